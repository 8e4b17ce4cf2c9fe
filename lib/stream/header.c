#include "stream/header.h"

#include "physics/options.h"

#include <math.h>
#include <string.h>

/* The columns of hard events, unless the settings count them. */
enum { USUAL_REALS = 8, USUAL_TAGS = 2 };

static const char *const CONTENT_NAMES[] = {"grid", "hard-events", "cascades", "whole-events",
                                            NULL};
static const char *const ORIGIN_NAMES[] = {"solved", "imported", NULL};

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

uint32_t sat_header_version(const Header *header)
{
    const SatGlrOptions *glr = &header->grid->glr;
    if (header->hard.version >= 3 || uses_options_after_1_1(glr, &header->grid->csrg) ||
        header->grid->tune.csrg.momentum_loss ||
        (header->grid->tune.present && sets_diffraction(&header->grid->tune.dis)))
        return 3;
    if (header->hard.version == 2 || glr->amplitude == SAT_AMPLITUDE_QUARK || !isnan(glr->area) ||
        has_large_x(header->grid) || header->grid->tune.present ||
        ((header->content & HOLDS_CASCADES) && matches_by_angle(&header->shower)))
        return 2;
    return 1;
}

static void add_tune(FieldList *list, TuneDefaults *tune)
{
    add_field(list, "tune.q0", FIELD_REAL, &tune->csrg.q0);
    add_field(list, "tune.q-max", FIELD_REAL, &tune->csrg.q_max);
    add_field(list, "tune.csrg-alphabar", FIELD_COUPLING, &tune->csrg.alphabar);
    ADD_DIS_FIELDS(list, "tune.", tune->dis);
    add_switch(list, "tune.momentum-loss", &tune->csrg.momentum_loss, &sat_true_if_on);
    sat_keep_last_if(list, tune->csrg.momentum_loss);
    add_field(list, "tune.qq-norm", FIELD_REAL, &tune->dis.qq_norm);
    sat_keep_last_if(list, tune->dis.qq_norm != 1);
    add_field(list, "tune.qqg-norm", FIELD_REAL, &tune->dis.qqg_norm);
    sat_keep_last_if(list, tune->dis.qqg_norm != 1);
    add_choice(list, "tune.qqg-coupling", &tune->dis.qqg_coupling, sat_qqg_coupling_names);
    sat_keep_last_if(list, tune->dis.qqg_coupling != QQG_RUNNING);
    add_switch(list, "tune.diffraction", &tune->dis.diffraction, &sat_true_if_on);
    sat_keep_last_if(list, tune->dis.diffraction);
}

/* Settings that came after the first release are optional, so that samples of the same physics
 * still merge. */
static void add_grid(FieldList *list, SatGrid *grid, bool resummed)
{
    SatGlrOptions *glr = &grid->glr;
    add_choice(list, "origin", &grid->origin, ORIGIN_NAMES);
    add_field(list, "eta-max", FIELD_REAL, &glr->eta_max);
    add_choice(list, "constraint", &glr->constraint, sat_constraint_names);
    add_field(list, "alphabar", FIELD_COUPLING, &glr->alphabar);
    add_choice(list, "initial", &glr->initial, sat_initial_names);
    add_field(list, "initial-checksum", FIELD_COUNT, &grid->table_checksum);
    add_field(list, "qs2", FIELD_REAL, &glr->qs2);
    add_field(list, "lambda", FIELD_REAL, &glr->lambda);
    add_field(list, "gamma", FIELD_REAL, &glr->gamma);
    add_field(list, "ec", FIELD_REAL, &glr->ec);
    add_field(list, "x0", FIELD_REAL, &glr->x0);
    add_field(list, "cutoff", FIELD_REAL, &glr->cutoff);
    add_field(list, "uv-cutoff", FIELD_REAL, &glr->uv_cutoff);
    add_field(list, "accuracy", FIELD_REAL, &glr->accuracy);
    add_choice(list, "amplitude", &glr->amplitude, sat_amplitude_names);
    sat_keep_last_if(list, glr->amplitude != SAT_AMPLITUDE_DEFAULT);
    add_field(list, "area", FIELD_REAL, &glr->area);
    sat_keep_last_if(list, !isnan(glr->area));
    add_field(list, "large-x", FIELD_REAL, &glr->large_x);
    sat_keep_last_if(list, has_large_x(grid));
    list->fields[list->count++] = (Field){"target", FIELD_CUSTOM, &glr->target, &sat_target_syntax};
    sat_keep_last_if(list, grid_is_nuclear(grid));
    add_field(list, "damping", FIELD_REAL, &glr->damping);
    sat_keep_last_if(list, glr->damping > 0);
    add_switch(list, "fusion", &glr->no_fusion, &sat_true_if_off);
    sat_keep_last_if(list, glr->no_fusion);
    add_switch(list, "coherence", &glr->coherence, &sat_true_if_on);
    sat_keep_last_if(list, glr->coherence);
    if (grid->tune.present)
        add_tune(list, &grid->tune);
    if (!resummed)
        return;
    add_field(list, "csrg.q0", FIELD_REAL, &grid->csrg.q0);
    add_field(list, "csrg.q-max", FIELD_REAL, &grid->csrg.q_max);
    add_field(list, "csrg.alphabar", FIELD_COUPLING, &grid->csrg.alphabar);
    add_choice(list, "csrg.method", &grid->csrg.method, sat_method_names);
    add_switch(list, "csrg.momentum-loss", &grid->csrg.momentum_loss, &sat_true_if_on);
    sat_keep_last_if(list, grid->csrg.momentum_loss);
}

static void add_events(FieldList *list, Header *header)
{
    if (header->content & HOLDS_HARD_EVENTS) {
        add_field(list, "hard.reals", FIELD_COUNT, &header->hard.reals);
        sat_keep_last_if(list, header->hard.reals != USUAL_REALS);
        add_field(list, "hard.tags", FIELD_COUNT, &header->hard.tags);
        sat_keep_last_if(list, header->hard.tags != USUAL_TAGS);
    }
    if (header->content & HOLDS_CASCADES) {
        SatShowerOptions *shower = &header->shower;
        add_choice(list, "shower.direction", &shower->direction, sat_direction_names);
        add_choice(list, "shower.scheme", &shower->scheme, sat_scheme_names);
        add_choice(list, "shower.stage", &shower->stage, sat_stage_names);
        add_choice(list, "shower.match", &shower->match, sat_match_names);
        add_field(list, "shower.eta", FIELD_REAL, &shower->eta);
        add_field(list, "shower.q", FIELD_REAL, &shower->q);
        add_field(list, "shower.kt", FIELD_RANGE, &shower->kt);
    }
}

static FieldList sample_fields(Header *header)
{
    FieldList list = {0};
    add_field(&list, "seed", FIELD_COUNT, &header->range.seed);
    add_field(&list, "total", FIELD_COUNT, &header->range.total);
    add_field(&list, "shard", FIELD_SHARD, &header->range.shard);
    if (header->content & HOLDS_CASCADES)
        add_field(&list, "shower.seed", FIELD_COUNT, &header->shower.seed);
    return list;
}

void sat_header_write_settings(const Header *header, Buffer *lines)
{
    Header copy = *header;
    FieldList list = {0};
    add_choice(&list, "content", &copy.content, CONTENT_NAMES);
    add_grid(&list, copy.grid, grid_is_resummed(copy.grid));
    sat_fields_write(lines, list.fields, list.count);
    if (header->content & HOLDS_HARD_EVENTS)
        sat_buffer_puts(lines, header->hard.settings);
    list.count = 0;
    add_events(&list, &copy);
    sat_fields_write(lines, list.fields, list.count);
}

void sat_header_write_sample(const Header *header, Buffer *lines)
{
    Header copy = *header;
    const FieldList list = sample_fields(&copy);
    sat_fields_write(lines, list.fields, list.count);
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

static bool read_hard_header(const char *lines, HardHeader *hard, SatError *error)
{
    if (!sat_hard_process_name(lines, hard->process))
        return FAIL(error, "the hard events' cross section is missing");
    const size_t name_length = strlen(hard->process);
    size_t size = 0;
    for (const char *line = lines; *line; line = sat_next_line(line)) {
        if (strncmp(line, hard->process, name_length) != 0 || line[name_length] != '.')
            continue;
        const size_t length = strcspn(line, "\n");
        if (size + length + 1 >= PROCESS_SETTINGS_SIZE)
            return FAIL(error, "the hard events' settings are beyond the limit of %d bytes",
                        PROCESS_SETTINGS_SIZE);
        memcpy(hard->settings + size, line, length);
        size += length;
        hard->settings[size++] = '\n';
    }
    return sat_check_between("hard.reals", (double)hard->reals, 0, MAX_HARD_REALS, error) &&
           sat_check_between("hard.tags", (double)hard->tags, 0, MAX_HARD_TAGS, error);
}

bool sat_header_read_settings(const char *lines, Header *header, bool *resummed, SatError *error)
{
    const Field content = {"content", FIELD_CHOICE, &header->content, CONTENT_NAMES};
    if (!sat_fields_read(lines, &content, 1, error))
        return false;
    *resummed = sat_lines_have(lines, "csrg.q0");
    header->grid->glr = sat_glr_defaults();
    header->grid->tune =
        (TuneDefaults){sat_lines_have(lines, "tune.q0"), sat_csrg_defaults(), sat_dis_defaults()};
    header->hard = (HardHeader){.reals = USUAL_REALS, .tags = USUAL_TAGS};
    FieldList list = {.lines = lines};
    add_grid(&list, header->grid, *resummed);
    add_events(&list, header);
    return sat_fields_read(lines, list.fields, list.count, error) &&
           sat_glr_check(&header->grid->glr, error) &&
           sat_dis_check(&header->grid->tune.dis, error) &&
           (!*resummed || sat_csrg_check(&header->grid->csrg, &header->grid->glr, error)) &&
           (!(header->content & HOLDS_HARD_EVENTS) ||
            read_hard_header(lines, &header->hard, error));
}

bool sat_header_read_sample(const char *lines, Header *header, SatError *error)
{
    const FieldList list = sample_fields(header);
    return sat_fields_read(lines, list.fields, list.count, error) &&
           sat_range_check(&header->range, error);
}
