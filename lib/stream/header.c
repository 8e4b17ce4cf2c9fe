#include "stream/header.h"

#include "physics/options.h"

#include <math.h>

enum { MAX_FIELDS = 48 };

const char *const sat_content_names[] = {"grid", "hard-events", "cascades", "whole-events", NULL};
static const char *const ORIGIN_NAMES[] = {"solved", "imported", NULL};

const char *sat_content_description(Content content)
{
    static const char *const DESCRIPTIONS[] = {"a grid", "hard events", "cascades", "whole events"};
    return DESCRIPTIONS[content];
}

bool sat_sample_check(const Sample *sample, SatError *error)
{
    return sat_check_between("-n", (double)sample->total, 1, (double)MAX_EVENTS, error) &&
           (sample->shard.count <= sample->total ||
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
    return glr->amplitude == SAT_AMPLITUDE_QUARK || !isnan(glr->area) ||
                   ((header->content & HOLDS_CASCADES) && matches_by_angle(&header->shower))
               ? 2
               : 1;
}

void sat_header_warnings(const Header *header, Buffer *lines)
{
    if ((header->content & HOLDS_HARD_EVENTS) && grid_is_resummed(header->grid) &&
        header->gluon_revision < GLUON_REVISION)
        sat_buffer_puts(lines, "satshower 1.0.0 made these hard events, and their cross section is "
                               "too large, by more the lower Q0 is; make them again\n");
    if (header->content == HOLDS_WHOLE_EVENTS && matches_by_virtuality(&header->shower))
        sat_buffer_puts(
            lines,
            "with --match virtuality soft gluons take much of the photon's energy, so the jets' "
            "rapidities depend on --cutoff; shower with --match angle\n");
}

typedef struct {
    const char *lines; /* that are being read; NULL in writing */
    int count;
    Field fields[MAX_FIELDS];
} FieldList;

static void add(FieldList *list, const char *name, FieldKind kind, void *value)
{
    list->fields[list->count++] = (Field){name, kind, value, NULL};
}

static void add_choice(FieldList *list, const char *name, void *value, const char *const *choices)
{
    list->fields[list->count++] = (Field){name, FIELD_CHOICE, value, choices};
}

/* Settings that came after the first release are written only where they are in use, so that
 * samples of the same physics still merge. */
static void keep_last_if(FieldList *list, bool in_use)
{
    if (!(list->lines ? sat_lines_have(list->lines, list->fields[list->count - 1].name) : in_use))
        list->count--;
}

static void add_grid(FieldList *list, SatGrid *grid, bool resummed)
{
    SatGlrOptions *glr = &grid->glr;
    add_choice(list, "origin", &grid->origin, ORIGIN_NAMES);
    add(list, "eta-max", FIELD_REAL, &glr->eta_max);
    add_choice(list, "constraint", &glr->constraint, sat_constraint_names);
    add(list, "alphabar", FIELD_COUPLING, &glr->alphabar);
    add_choice(list, "initial", &glr->initial, sat_initial_names);
    add(list, "initial-checksum", FIELD_COUNT, &grid->table_checksum);
    add(list, "qs2", FIELD_REAL, &glr->qs2);
    add(list, "lambda", FIELD_REAL, &glr->lambda);
    add(list, "gamma", FIELD_REAL, &glr->gamma);
    add(list, "ec", FIELD_REAL, &glr->ec);
    add(list, "x0", FIELD_REAL, &glr->x0);
    add(list, "cutoff", FIELD_REAL, &glr->cutoff);
    add(list, "uv-cutoff", FIELD_REAL, &glr->uv_cutoff);
    add(list, "accuracy", FIELD_REAL, &glr->accuracy);
    add_choice(list, "amplitude", &glr->amplitude, sat_amplitude_names);
    keep_last_if(list, glr->amplitude != SAT_AMPLITUDE_DEFAULT);
    add(list, "area", FIELD_REAL, &glr->area);
    keep_last_if(list, !isnan(glr->area));
    if (!resummed)
        return;
    add(list, "csrg.q0", FIELD_REAL, &grid->csrg.q0);
    add(list, "csrg.q-max", FIELD_REAL, &grid->csrg.q_max);
    add(list, "csrg.alphabar", FIELD_COUPLING, &grid->csrg.alphabar);
    add_choice(list, "csrg.method", &grid->csrg.method, sat_method_names);
}

static void add_events(FieldList *list, Header *header)
{
    if (header->content & HOLDS_HARD_EVENTS) {
        DijetOptions *dijet = &header->dijet;
        add(list, "dijet.beams", FIELD_BEAMS, &dijet->beams);
        add(list, "dijet.mass-number", FIELD_REAL, &dijet->mass_number);
        add(list, "dijet.q2", FIELD_RANGE, &dijet->q2);
        add(list, "dijet.y", FIELD_RANGE, &dijet->y);
        add(list, "dijet.pt", FIELD_RANGE, &dijet->pt);
        add(list, "dijet.qt", FIELD_RANGE, &dijet->qt);
        add(list, "dijet.scale-factor", FIELD_REAL, &dijet->scale_factor);
        add(list, "dijet.cross-section", FIELD_REAL, &header->cross_section);
        add(list, "dijet.cross-section-error", FIELD_REAL, &header->cross_section_error);
        add(list, "dijet.gluon-revision", FIELD_COUNT, &header->gluon_revision);
        keep_last_if(list, header->gluon_revision != 0);
    }
    if (header->content & HOLDS_CASCADES) {
        SatShowerOptions *shower = &header->shower;
        add_choice(list, "shower.direction", &shower->direction, sat_direction_names);
        add_choice(list, "shower.scheme", &shower->scheme, sat_scheme_names);
        add_choice(list, "shower.stage", &shower->stage, sat_stage_names);
        add_choice(list, "shower.match", &shower->match, sat_match_names);
        add(list, "shower.eta", FIELD_REAL, &shower->eta);
        add(list, "shower.q", FIELD_REAL, &shower->q);
        add(list, "shower.kt", FIELD_RANGE, &shower->kt);
    }
}

static FieldList sample_fields(Header *header)
{
    FieldList list = {0};
    add(&list, "seed", FIELD_COUNT, &header->sample.seed);
    add(&list, "total", FIELD_COUNT, &header->sample.total);
    add(&list, "shard", FIELD_SHARD, &header->sample.shard);
    if (header->content & HOLDS_CASCADES)
        add(&list, "shower.seed", FIELD_COUNT, &header->shower.seed);
    return list;
}

void sat_header_write_settings(const Header *header, Buffer *lines)
{
    Header copy = *header;
    FieldList list = {0};
    add_choice(&list, "content", &copy.content, sat_content_names);
    add_grid(&list, copy.grid, grid_is_resummed(copy.grid));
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

bool sat_header_read_settings(const char *lines, Header *header, bool *resummed, SatError *error)
{
    const Field content = {"content", FIELD_CHOICE, &header->content, sat_content_names};
    if (!sat_fields_read(lines, &content, 1, error))
        return false;
    *resummed = sat_lines_have(lines, "csrg.q0");
    header->grid->glr = sat_glr_defaults();
    FieldList list = {.lines = lines};
    add_grid(&list, header->grid, *resummed);
    add_events(&list, header);
    return sat_fields_read(lines, list.fields, list.count, error) &&
           sat_glr_check(&header->grid->glr, error) &&
           (!*resummed || sat_csrg_check(&header->grid->csrg, &header->grid->glr, error)) &&
           (!(header->content & HOLDS_HARD_EVENTS) || sat_dijet_check(&header->dijet, error));
}

bool sat_header_read_sample(const char *lines, Header *header, SatError *error)
{
    const FieldList list = sample_fields(header);
    return sat_fields_read(lines, list.fields, list.count, error) &&
           sat_sample_check(&header->sample, error);
}
