#include "pipeline/summary.h"

#include "pipeline/checks.h"

#include <inttypes.h>

static void put_solution(const char *name, const Solution *solution, Buffer *text)
{
    if (solution->values)
        sat_buffer_printf(text, "%s: %d nodes in Q, %d in eta, %d in k\n", name,
                          solution->time.count, solution->eta.count, solution->mesh.count);
}

static void put_header(const StreamReader *reader, Buffer *text)
{
    const Header *header = &reader->header;
    sat_buffer_printf(text, "%sholds: %s\nformat version: %u\n", reader->parts > 1 ? "\n" : "",
                      sat_content_description(header->content), reader->version);
    sat_buffer_add_lines(text, HISTORY_TAG, sat_buffer_text(&header->grid->history));
    sat_buffer_add_lines(text, SETTING_TAG, sat_buffer_text(&reader->settings));
    put_solution("GLR grid", &header->grid->small_x, text);
    if (grid_is_nuclear(header->grid))
        sat_buffer_printf(text, "nucleus: overlaps 1 to %d, which cover %.7g mb\n",
                          header->grid->overlaps.count, sat_covered_area(&header->grid->overlaps));
    put_solution("CS-RG grid", &header->grid->resummed, text);
    sat_buffer_add_lines(text, "warning: ", sat_buffer_text(&header->grid->warnings));
    ProcessOptions hard;
    SatError checked_already;
    if (sat_process_read(header, &hard, &checked_already) && hard.process)
        sat_describe_cross_section(&hard, text);
    Buffer sample = {0};
    if (header->content != HOLDS_GRID)
        sat_header_write_sample(header, &sample);
    sat_buffer_add_lines(text, "sample: ", sat_buffer_text(&sample));
    sat_buffer_free(&sample);
}

static bool put_part(StreamReader *reader, Block *block, Buffer *text, SatError *error)
{
    put_header(reader, text);
    uint64_t flagged = 0, unshowered = 0;
    Next next;
    while ((next = sat_reader_next_block(reader, block, error)) == NEXT_READY)
        for (int i = 0; i < block->count; i++) {
            flagged += (block->flags[i] & FLAGS_NO_EVENT) != 0;
            unshowered += (block->flags[i] & FLAG_UNSHOWERED) != 0;
        }
    const StreamTotals *totals = &reader->totals;
    const Content content = reader->header.content;
    if (content != HOLDS_GRID)
        sat_buffer_printf(text, "%s: %" PRIu64 "\nblocks: %" PRIu64 "\n",
                          content == HOLDS_CASCADES ? "cascades" : "events", totals->events,
                          totals->blocks);
    if (content & HOLDS_CASCADES)
        sat_buffer_printf(text, "emissions: %" PRIu64 "\nflagged as no event: %" PRIu64 "\n",
                          totals->emissions, flagged);
    if (content == HOLDS_WHOLE_EVENTS)
        sat_buffer_printf(text, "left without emissions: %" PRIu64 "\n", unshowered);
    if (content != HOLDS_GRID && next == NEXT_NONE)
        sat_buffer_printf(text, "overestimates exceeded: %" PRIu64 "\n",
                          totals->overestimates_exceeded);
    if (reader->bias.abandoned > 0)
        sat_buffer_printf(text, "branchings abandoned: %" PRIu64 "\n", reader->bias.abandoned);
    return next == NEXT_NONE;
}

bool sat_stream_summary(const char *path, Buffer *text, SatError *error)
{
    Pool pool = {0};
    Block *block = POOL_NEW(&pool, Block, 1);
    if (!sat_pool_ok(&pool, error))
        return false;
    StreamReader reader;
    Next next = NEXT_FAILED;
    bool ok = sat_reader_open(&reader, path, &sat_event_checks, error);
    while (ok && (next = sat_reader_next_part(&reader, error)) == NEXT_READY)
        ok = put_part(&reader, block, text, error);
    if (reader.parts > 0)
        sat_buffer_printf(text, "whole: %s\n", next == NEXT_NONE ? "yes" : "no");
    sat_reader_close(&reader);
    sat_block_free(block);
    sat_pool_free(&pool);
    return next == NEXT_NONE;
}
