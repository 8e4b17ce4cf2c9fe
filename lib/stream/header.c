#include "stream/header.h"

#include "physics/options.h"

#include <string.h>

static const char *const CONTENTS[] = {"grid", "hard-events", "cascades", "whole-events", NULL};
static const char *const ORIGINS[] = {"solved", "imported", NULL};

/* clang-format off */
static const Setting CONTENT[] = {{"content", FIELD_CHOICE, offsetof(Header, content), "grid", .syntax = CONTENTS, .stream = 1}, {0}};
static const Setting ORIGIN[] = {{"origin", FIELD_CHOICE, offsetof(SatGrid, origin), "solved", .syntax = ORIGINS, .stream = 1}, {0}};
static const Setting COLUMNS[] = {
    {"hard.reals", FIELD_COUNT, offsetof(HardHeader, reals), "8", {0, MAX_HARD_REALS}, .stream = 1, .flags = WRITTEN_IF_SET},
    {"hard.tags", FIELD_COUNT, offsetof(HardHeader, tags), "2", {0, MAX_HARD_TAGS}, .stream = 1, .flags = WRITTEN_IF_SET},
    {"hard.revision", FIELD_COUNT, offsetof(HardHeader, revision), "1", {1, HARD_REVISION}, .stream = 4},
    {0}};
static const Setting SAMPLE[] = {
    {"seed", FIELD_COUNT, offsetof(Header, range.seed), .stream = 1},
    {"total", FIELD_COUNT, offsetof(Header, range.total), .stream = 1},
    {"shard", FIELD_SHARD, offsetof(Header, range.shard), .stream = 1},
    {"shower.seed", FIELD_COUNT, offsetof(Header, shower.seed), .stream = 1},
    {0}};
/* clang-format on */

const char *sat_content_description(Content content)
{
    static const char *const DESCRIPTIONS[] = {"a grid", "hard events", "cascades", "whole events"};
    return DESCRIPTIONS[content];
}

bool sat_range_check(const EventRange *range, SatError *error)
{
    return sat_check_between("-n", (double)range->total, 1, (double)MAX_EVENTS, error) &&
           (range->shard.count <= range->total ||
            FAIL(error, "there are more shards than events; -n is the total over all shards"));
}

uint64_t sat_shard_start(uint64_t total, Shard shard)
{
    const uint64_t larger_shards = total % shard.count;
    return shard.index * (total / shard.count) +
           (shard.index < larger_shards ? shard.index : larger_shards);
}

static SettingList *bind_grid(SettingList *list, const Header *header)
{
    *list = (SettingList){.use = IN_STREAMS};
    sat_bind(sat_bind(list, CONTENT, header), ORIGIN, header->grid);
    return sat_bind(list, sat_glr_settings, &header->grid->glr);
}

static SettingList *bind_sample(SettingList *list, const Header *header)
{
    *list = (SettingList){.use = IN_STREAMS};
    sat_bind(list, SAMPLE, header)->count -= !(header->content & HOLDS_CASCADES);
    return list;
}

/* Returns the version that they need. */
static uint32_t write_settings(const Header *header, Buffer *lines)
{
    const SatGrid *grid = header->grid;
    SettingList list;
    uint32_t version = sat_write_settings(bind_grid(&list, header), "", lines);
    sat_buffer_puts(lines, grid->tune.lines);
    if (grid_is_resummed(grid))
        version = later_version(
            version, sat_write_settings(RECORDED(sat_csrg_settings, &grid->csrg), "csrg.", lines));
    if (header->content & HOLDS_HARD_EVENTS) {
        sat_buffer_puts(lines, header->hard.settings);
        version =
            later_version(version, sat_write_settings(RECORDED(COLUMNS, &header->hard), "", lines));
    }
    if (header->content & HOLDS_CASCADES)
        version = later_version(
            version,
            sat_write_settings(RECORDED(sat_shower_settings, &header->shower), "shower.", lines));
    return later_version(version, later_version(grid->tune.version, header->hard.version));
}

void sat_header_write_settings(const Header *header, Buffer *lines)
{
    write_settings(header, lines);
}

uint32_t sat_header_version(const Header *header)
{
    Buffer lines = {0};
    const uint32_t version = write_settings(header, &lines);
    sat_buffer_free(&lines);
    return version;
}

void sat_header_write_sample(const Header *header, Buffer *lines)
{
    SettingList list;
    sat_write_settings(bind_sample(&list, header), "", lines);
}

void sat_put_origin(Buffer *text, const char *history, const char *settings)
{
    sat_buffer_add_lines(text, "# " HISTORY_TAG, history);
    sat_buffer_add_lines(text, "# " SETTING_TAG, settings);
}

/* The process is the one that has a cross section. */
bool sat_hard_process_name(const char *settings, char name[PROCESS_NAME_SIZE])
{
    static const char MARK[] = ".cross-section=";
    for (const char *line = settings; *line; line = sat_next_line(line)) {
        const size_t length = strcspn(line, ".=\n");
        if (length < PROCESS_NAME_SIZE && strncmp(line + length, MARK, strlen(MARK)) == 0) {
            memcpy(name, line, length);
            name[length] = '\0';
            return true;
        }
    }
    return false;
}

bool sat_keep_lines(const char *lines, const char *name, char kept[SETTING_LINES_SIZE],
                    SatError *error)
{
    const size_t name_length = strlen(name);
    size_t size = 0;
    for (const char *line = lines; *line; line = sat_next_line(line)) {
        if (strncmp(line, name, name_length) != 0 || line[name_length] != '.')
            continue;
        const size_t length = strcspn(line, "\n");
        if (size + length + 1 >= SETTING_LINES_SIZE)
            return FAIL(error, "the settings of '%s' are beyond the limit of %d bytes", name,
                        SETTING_LINES_SIZE);
        memcpy(kept + size, line, length);
        size += length;
        kept[size++] = '\n';
    }
    kept[size] = '\0';
    return true;
}

static bool read_hard_header(const char *lines, HardHeader *hard, SatError *error)
{
    const SettingList *columns = RECORDED(COLUMNS, hard);
    sat_reset_settings(COLUMNS, hard);
    return (sat_hard_process_name(lines, hard->process) ||
            FAIL(error, "the hard events' cross section is missing")) &&
           sat_keep_lines(lines, hard->process, hard->settings, error) &&
           sat_read_settings(columns, "", lines, true, error) && sat_check_settings(columns, error);
}

bool sat_header_read_settings(const char *lines, Header *header, bool *resummed, SatError *error)
{
    SatGrid *grid = header->grid;
    SettingList list;
    *resummed = sat_find_value(lines, "csrg.q0", &(Word){0});
    grid->glr = sat_usual_glr();
    if (*resummed)
        grid->csrg = sat_usual_csrg();
    header->hard = (HardHeader){0};
    return sat_read_settings(bind_grid(&list, header), "", lines, true, error) &&
           sat_glr_check(&grid->glr, error) &&
           sat_keep_lines(lines, "tune", grid->tune.lines, error) &&
           (!*resummed || (sat_read_settings(RECORDED(sat_csrg_settings, &grid->csrg), "csrg.",
                                             lines, true, error) &&
                           sat_csrg_check(&grid->csrg, &grid->glr, error))) &&
           (!(header->content & HOLDS_HARD_EVENTS) ||
            read_hard_header(lines, &header->hard, error)) &&
           (!(header->content & HOLDS_CASCADES) ||
            sat_read_settings(RECORDED(sat_shower_settings, &header->shower), "shower.", lines,
                              true, error));
}

bool sat_header_read_sample(const char *lines, Header *header, SatError *error)
{
    SettingList list;
    return sat_read_settings(bind_sample(&list, header), "", lines, true, error) &&
           sat_range_check(&header->range, error);
}
