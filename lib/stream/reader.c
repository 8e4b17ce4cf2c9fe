#include "stream/reader.h"

#include "stream/solution_record.h"

#include <inttypes.h>

/* How far the reading of a header has come. */
typedef struct {
    bool history, settings, resummed, sample;
} HeaderProgress;

void sat_reader_start(StreamReader *reader, Input *input, const char *name,
                      const StreamChecks *checks)
{
    *reader = (StreamReader){.input = input, .checks = checks, .name = name};
    if (input)
        sat_input_skip_checksums(input);
}

bool sat_reader_open(StreamReader *reader, const char *path, const StreamChecks *checks,
                     SatError *error)
{
    sat_reader_start(reader, sat_input_open(path, error), sat_input_name(path), checks);
    return reader->input != NULL;
}

static void release_grid(StreamReader *reader)
{
    if (!reader->grid_taken)
        sat_grid_free(reader->header.grid);
    reader->grid_taken = false;
}

void sat_reader_close(StreamReader *reader)
{
    sat_input_close(reader->input);
    sat_buffer_free(&reader->record.payload);
    sat_buffer_free(&reader->settings);
    release_grid(reader);
    *reader = (StreamReader){0};
}

/* Turns "is cut off" into a whole message. */
static Next fail(StreamReader *reader, SatError *error)
{
    const SatError cause = *error;
    const bool stray = cause.code == SAT_ERROR_FOREIGN && reader->parts > 0;
    if (stray)
        sat_error_raise(&reader->damage, SAT_ERROR_DAMAGED,
                        "%s has stray bytes after its end; make it again", reader->name);
    else if (cause.code == SAT_ERROR_DAMAGED)
        sat_error_raise(&reader->damage, cause.code, "%s %s", reader->name, cause.message);
    if (stray)
        *error = reader->damage;
    else if (cause.code == SAT_ERROR_FOREIGN)
        sat_error_raise(error, cause.code,
                        "%s %s; give the output of a solver, a shower or a generator", reader->name,
                        cause.message);
    else if (cause.code == SAT_ERROR_DAMAGED)
        sat_error_raise(error, cause.code,
                        "%s; see whether the program that wrote it failed, and make it again%s",
                        reader->damage.message,
                        reader->totals.events > 0 ? ", or use kt-hist --salvage" : "");
    else
        sat_error_prefix(error, "%s", reader->name);
    return NEXT_FAILED;
}

static bool next_record(StreamReader *reader, SatError *error)
{
    if (reader->record_waiting) {
        reader->record_waiting = false;
        return true;
    }
    const Next next = sat_record_read(reader->input, false, &reader->record, error);
    if (next == NEXT_NONE || (next == NEXT_READY && record_is(&reader->record, RECORD_START)))
        return FAIL_DAMAGED(error, "is cut off before its end record");
    return next == NEXT_READY;
}

static bool check_start(StreamReader *reader, SatError *error)
{
    StreamStart start;
    Cursor cursor = record_cursor(&reader->record);
    if (!sat_cursor_take(&cursor, &start, sizeof start, error) ||
        memcmp(start.name, stream_start(0).name, sizeof start.name) != 0)
        return FAIL_AS(error, SAT_ERROR_FOREIGN, "is not a satshower stream");
    reader->version = start.version;
    return (start.version >= 1 && start.version <= NEWEST_VERSION) ||
           FAIL_AS(error, SAT_ERROR_VERSION,
                   "it has format version %u, and satshower %s reads up to version %d; use a "
                   "newer satshower",
                   start.version, SAT_VERSION, NEWEST_VERSION);
}

static bool read_text_record(StreamReader *reader, HeaderProgress *progress, SatError *error)
{
    const Record *record = &reader->record;
    const char *text = sat_buffer_text(&record->payload);
    if (record_is(record, RECORD_HISTORY)) {
        progress->history = true;
        sat_buffer_clear(&reader->header.grid->history);
        sat_buffer_add_lines(&reader->header.grid->history, "", text);
        return sat_buffer_ok(&reader->header.grid->history, error);
    }
    if (record_is(record, RECORD_WARNINGS)) {
        SatGrid *grid = reader->header.grid;
        sat_buffer_add_lines(&grid->warnings, "", text);
        grid->inherited_warnings = grid->warnings.size;
        return sat_buffer_ok(&grid->warnings, error);
    }
    if (progress->settings != record_is(record, RECORD_SAMPLE))
        return FAIL_DAMAGED(error, "is damaged: its header is out of order");
    if (progress->settings)
        return progress->sample = sat_header_read_sample(text, &reader->header, error);
    sat_buffer_clear(&reader->settings);
    sat_buffer_add_lines(&reader->settings, "", text);
    progress->settings = true;
    return sat_header_read_settings(text, &reader->header, &progress->resummed, error);
}

static bool read_header_record(StreamReader *reader, HeaderProgress *progress, SatError *error)
{
    const Record *record = &reader->record;
    if (record_is_text(record))
        return read_text_record(reader, progress, error);
    if (record_is(record, RECORD_AREAS))
        return sat_areas_decode(record, &reader->header.grid->overlaps, error);
    if (!record_is(record, RECORD_SMALL_X) && !record_is(record, RECORD_BY_OVERLAP) &&
        !record_is(record, RECORD_RESUMMED))
        return true;
    if (!progress->settings || (record_is(record, RECORD_RESUMMED) && !progress->resummed))
        return FAIL_DAMAGED(error, "is damaged: its header is out of order");
    return sat_solution_decode(record, reader->header.grid, error);
}

static bool nucleus_is_whole(const SatGrid *grid)
{
    const Solution *layers = &grid->by_overlap;
    return !grid_is_nuclear(grid) ||
           (layers->values && layers->time.count == grid->overlaps.count &&
            layers->mesh.count == grid->small_x.mesh.count);
}

static bool header_is_whole(StreamReader *reader, const HeaderProgress *progress, SatError *error)
{
    Header *header = &reader->header;
    if (!progress->history || !header->grid->small_x.values || !nucleus_is_whole(header->grid) ||
        grid_is_resummed(header->grid) != progress->resummed ||
        progress->sample != (header->content != HOLDS_GRID))
        return FAIL_DAMAGED(error, "is damaged: its header lacks a record");
    header->hard.version = header->content & HOLDS_HARD_EVENTS ? reader->version : 0;
    header->grid->tune.version = *header->grid->tune.lines ? reader->version : 0;
    return !reader->checks || reader->checks->header(header, error);
}

static bool read_header(StreamReader *reader, SatError *error)
{
    release_grid(reader);
    reader->header = (Header){.grid = sat_grid_new(error)};
    if (!reader->header.grid)
        return false;
    HeaderProgress progress = {0};
    while (next_record(reader, error)) {
        if (record_is(&reader->record, RECORD_BLOCK) || record_is(&reader->record, RECORD_END)) {
            reader->record_waiting = true;
            return header_is_whole(reader, &progress, error);
        }
        if (!read_header_record(reader, &progress, error))
            break;
    }
    return false;
}

Next sat_reader_next_part(StreamReader *reader, SatError *error)
{
    const Next next = sat_record_read(reader->input, true, &reader->record, error);
    if (next == NEXT_NONE && reader->parts > 0)
        return NEXT_NONE;
    reader->totals = (StreamTotals){0};
    reader->bias = (Bias){0};
    if (next == NEXT_NONE)
        sat_error_raise(error, SAT_ERROR_DAMAGED, "is empty");
    if (next != NEXT_READY || !check_start(reader, error) || !read_header(reader, error))
        return fail(reader, error);
    reader->parts++;
    return NEXT_READY;
}

static bool read_block(StreamReader *reader, Block *block, SatError *error)
{
    const EventRange *range = &reader->header.range;
    if (reader->header.content == HOLDS_GRID || !block)
        return FAIL_DAMAGED(error, "is damaged: a grid is followed by events");
    if (!sat_block_decode(&reader->header, &reader->record, block, error) ||
        (reader->checks && !reader->checks->block(&reader->header, block, error)))
        return false;
    const uint64_t expected = range_first(range) + reader->totals.events;
    if (block->first != expected || expected + (uint64_t)block->count > range_end(range))
        return FAIL_DAMAGED(error, "is damaged: a block is missing or repeated at event %" PRIu64,
                            expected);
    reader->totals.blocks++;
    reader->totals.events += (uint64_t)block->count;
    reader->totals.emissions += (uint64_t)block->emissions;
    return true;
}

static bool read_end(StreamReader *reader, SatError *error)
{
    StreamTotals written;
    Cursor cursor = record_cursor(&reader->record);
    if (!sat_cursor_take(&cursor, &written, sizeof written, error))
        return false;
    const EventRange *range = &reader->header.range;
    const uint64_t promised =
        reader->header.content == HOLDS_GRID ? 0 : range_end(range) - range_first(range);
    reader->bias.overestimates_exceeded = reader->totals.overestimates_exceeded =
        written.overestimates_exceeded;
    return (memcmp(&written, &reader->totals, sizeof written) == 0 && written.events == promised) ||
           FAIL_DAMAGED(error,
                        "is damaged: it holds %" PRIu64
                        " events, which its end record or its header "
                        "contradicts",
                        reader->totals.events);
}

Next sat_reader_next_block(StreamReader *reader, Block *block, SatError *error)
{
    while (next_record(reader, error)) {
        if (record_is(&reader->record, RECORD_BLOCK))
            return read_block(reader, block, error) ? NEXT_READY : fail(reader, error);
        Cursor cursor = record_cursor(&reader->record);
        if (record_is(&reader->record, RECORD_ABANDONED) &&
            !sat_cursor_take(&cursor, &reader->bias.abandoned, sizeof reader->bias.abandoned,
                             error))
            break;
        if (record_is(&reader->record, RECORD_END))
            return read_end(reader, error) ? NEXT_NONE : fail(reader, error);
    }
    return fail(reader, error);
}

/* Fails unless the current part is the file's last. */
static bool expect_end(StreamReader *reader, SatError *error)
{
    const Next next = sat_record_read(reader->input, true, &reader->record, error);
    if (next == NEXT_FAILED)
        fail(reader, error);
    if (next == NEXT_READY)
        sat_error_set(error, "%s holds several streams; give them one at a time", reader->name);
    return next == NEXT_NONE;
}

SatGrid *sat_reader_take_grid(StreamReader *reader, SatError *error)
{
    if (reader->header.content != HOLDS_GRID) {
        sat_error_set(error,
                      "%s holds %s, not a grid; give the output of glr-solve, csrg-solve or "
                      "grid-import",
                      reader->name, sat_content_description(reader->header.content));
        return NULL;
    }
    if (sat_reader_next_block(reader, NULL, error) != NEXT_NONE || !expect_end(reader, error))
        return NULL;
    reader->grid_taken = true;
    return reader->header.grid;
}

SatGrid *sat_read_grid(const char *path, SatError *error)
{
    StreamReader reader;
    SatGrid *grid = sat_reader_open(&reader, path, NULL, error) &&
                            sat_reader_next_part(&reader, error) == NEXT_READY
                        ? sat_reader_take_grid(&reader, error)
                        : NULL;
    sat_reader_close(&reader);
    return grid;
}
