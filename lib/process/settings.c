#include "process/settings.h"

#include "base/number.h"
#include "physics/isotope.h"

#include <stdio.h>
#include <stdlib.h>

/* clang-format off */
#define AT(member) offsetof(ProcessOptions, member)
const Setting sat_sample_settings[] = {
    {"--beams", FIELD_CUSTOM, AT(collision.beams), "18x110", {0, 0}, "ExN", "the lepton's and the nucleon's energy in GeV", &sat_beams_syntax, .stream = 1, .tune = 3, .flags = NOT_OF_FIT},
    {"--lepton", FIELD_CHOICE, AT(collision.lepton), "e-", {0, 0}, "e-|e+", "the lepton", sat_lepton_names, .stream = 1, .flags = NOT_OF_FIT | INCLUSIVE_ONLY},
    {"--nucleon", FIELD_CHOICE, AT(collision.nucleon), "p", {0, 0}, "p|n|mix", "the nucleon that is struck; mix has both at their rates", sat_nucleon_names, .stream = 3, .tune = 3, .flags = NOT_OF_FIT, .newer = {"mix", 4}},
    {"--mass-number", FIELD_REAL, AT(mass_number), "197", {1, HEAVIEST_NUCLEUS}, "A", "sets the area, if the grid has none", .stream = 1, .flags = NOT_OF_FIT},
    {"--q2", FIELD_RANGE, AT(q2), "2:100", {0, 1e9}, "LO:HI", "the photon's Q^2 in GeV^2", .stream = 1, .tune = 3, .flags = NOT_OF_FIT},
    {"--y", FIELD_RANGE, AT(y), "0.01:0.95", {0, 1}, "LO:HI", "the inelasticity", .stream = 1, .flags = NOT_OF_FIT},
    {"--x", FIELD_RANGE, AT(x), "0:0.01", {0, 1}, "LO:HI", "Bjorken's x", .stream = 1, .tune = 3, .flags = NOT_OF_FIT | INCLUSIVE_ONLY},
    {"--pt", FIELD_RANGE, AT(pt), "0:1000000000", {0, 1e9}, "LO:HI", "the quarks' relative momentum P in GeV (any)", .stream = 1, .flags = NOT_OF_FIT},
    {"--qt", FIELD_RANGE, AT(qt), "0:1000000000", {0, 1e9}, "LO:HI", "their imbalance in GeV (any)", .stream = 1, .flags = NOT_OF_FIT},
    {"--softest-gluon", FIELD_REAL, AT(softest_gluon), "0", {0, 2}, "GEV", "a gluon with less transverse momentum stays in the remnant (0.5, but 0 with the hera tunes)", .stream = 4, .flags = NOT_OF_FIT},
    {"cross-section", FIELD_REAL, AT(total.value), "0", .stream = 1},
    {"cross-section-error", FIELD_REAL, AT(total.error), "0", .stream = 1},
    {"gluon-revision", FIELD_COUNT, AT(gluon_revision), "0", .stream = 1, .flags = WRITTEN_IF_SET},
    {"share-above-x0", FIELD_REAL, AT(share_above_x0), "0", .stream = 1, .flags = WRITTEN_IF_SET},
    {0}};
/* clang-format on */

/* Released streams have these first, in this order. */
static const char RELEASED_ORDER[] =
    "beams mass-number q2 y pt qt scale-factor lepton x light-mass charm-mass flavours "
    "cross-section cross-section-error gluon-revision share-above-x0 nucleon";

const Process *sat_process_named(const char *name)
{
    const Process *const *process = sat_processes;
    while (*process && strcmp(name, (*process)->name) != 0)
        process++;
    return *process;
}

DisOptions sat_dis_defaults(void)
{
    DisOptions dis = {0};
    sat_reset_settings(sat_dis_settings, &dis);
    for (const Process *const *process = sat_processes; *process; process++) {
        OwnOptions *own = dis.own;
        while (own->rows && own->rows != (*process)->settings)
            if (++own == dis.own + MAX_OWNERS)
                abort();
        if ((own->rows = (*process)->settings))
            sat_reset_settings(own->rows, &own->values);
    }
    return dis;
}

static void take_masses(ProcessOptions *options)
{
    options->collision.light_mass = options->dis.light_mass;
    options->collision.charm_mass = options->dis.charm_mass;
}

ProcessOptions sat_process_defaults(const Process *process)
{
    ProcessOptions options = {process, 1, {process}, .dis = sat_dis_defaults()};
    sat_reset_settings(sat_sample_settings, &options);
    if (process &&
        !sat_read_settings(sat_bind_dis(RECORDED(sat_sample_settings, &options), &options.dis), "",
                           process->defaults, false, &(SatError){0}))
        abort(); /* the defaults are wrong */
    take_masses(&options);
    return options;
}

static Mixing mixing_of(const Process *process, const ProcessOptions *options)
{
    return options->process->inclusive && process->mixing ? process->mixing(process, options)
                                                          : LEFT_OUT;
}

bool sat_asks_for(const ProcessOptions *options, const Setting *rows)
{
    bool asked = rows == options->process->settings;
    for (const Process *const *process = sat_processes; *process; process++)
        asked |= rows && (rows == (*process)->settings || rows == (*process)->borrowed) &&
                 mixing_of(*process, options) != LEFT_OUT;
    return asked;
}

static SettingList *bind_common(SettingList *list, const ProcessOptions *options)
{
    list->without = NOT_FOR_EVENTS | (options->process->inclusive ? 0 : INCLUSIVE_ONLY);
    return sat_bind(sat_bind(list, sat_sample_settings, options), sat_dis_settings, &options->dis);
}

static SettingList *bind_own(SettingList *list, const ProcessOptions *options, bool unasked_too)
{
    for (const OwnOptions *own = options->dis.own; own < options->dis.own + MAX_OWNERS; own++)
        if ((unasked_too && options->process->inclusive) || sat_asks_for(options, own->rows))
            sat_bind(list, own->rows, &own->values);
    return list;
}

SettingList *sat_bind_process(SettingList *list, const ProcessOptions *options)
{
    return bind_own(bind_common(list, options), options, true);
}

void sat_process_settle(ProcessOptions *options)
{
    take_masses(options);
    Mixing strongest = MIXED_IN;
    for (const Process *const *process = sat_processes; *process; process++)
        if (mixing_of(*process, options) == MIXED_ALONE)
            strongest = MIXED_ALONE, options->process_count = 0;
    for (const Process *const *process = sat_processes; *process; process++)
        if (mixing_of(*process, options) == strongest)
            options->mixed[options->process_count++] = *process;
}

bool sat_process_check(const ProcessOptions *options, SatError *error)
{
    bool ok =
        sat_beams_check(options->collision.beams, error) &&
        sat_check_settings(sat_bind_process(&(SettingList){.use = IN_STREAMS}, options), error);
    for (uint64_t i = 0; ok && i < options->process_count; i++) {
        const Process *process = options->mixed[i];
        ok = (process->inclusive == options->process->inclusive ||
              FAIL(error, "%s and %s cannot be mixed: only one counts for each nucleon",
                   process->name, options->process->name)) &&
             (!process->check || process->check(process, options, error));
    }
    return ok;
}

HardColumns sat_hard_columns(const ProcessOptions *options)
{
    HardColumns most = {0, 0};
    for (uint64_t i = 0; i < options->process_count; i++)
        most = (HardColumns){max_int(most.reals, options->mixed[i]->reals),
                             max_int(most.tags, options->mixed[i]->tags)};
    most.tags += options->process_count > 1;
    return most;
}

void sat_describe_cross_section(const ProcessOptions *options, Buffer *lines)
{
    sat_buffer_printf(lines, "cross section: %.7g +- %.4g pb", options->total.value,
                      options->total.error);
    if (options->process->inclusive)
        sat_buffer_puts(lines, " for each nucleon\n");
    else
        sat_buffer_printf(lines, " for the whole nucleus, A = %g\n", options->mass_number);
    for (uint64_t i = 0; options->process_count > 1 && i < options->process_count; i++)
        sat_buffer_printf(lines, "of which %s: %.7g +- %.4g pb\n", options->mixed[i]->name,
                          options->cross_sections[i].value, options->cross_sections[i].error);
}

const char *sat_cross_section_scope(const Process *process)
{
    return process->inclusive ? "cross-section-for=each-nucleon\n"
                              : "cross-section-for=whole-nucleus\n";
}

static bool parse_process(const char *text, void *value, Buffer *wanted)
{
    sat_buffer_puts(wanted, "the stream to a newer satshower, which knows that process");
    return (*(const Process **)value = sat_process_named(text)) != NULL;
}

static void write_process(Buffer *text, const void *value)
{
    sat_buffer_puts(text, (*(const Process *const *)value)->name);
}

typedef struct {
    const Process *process;
    CrossSection cross_section;
} Part;

static const FieldSyntax PROCESS_SYNTAX = {parse_process, write_process};

/* Unless a sample's own process is alone: "dis.processes=2", "dis.2.process=toy" and so on. */
/* clang-format off */
static const Setting MIXTURE[] = {{"processes", FIELD_COUNT, AT(process_count), .stream = 3, .flags = WRITTEN_ALWAYS}, {0}};
static const Setting PART[] = {
    {"process", FIELD_CUSTOM, offsetof(Part, process), .syntax = &PROCESS_SYNTAX, .stream = 1},
    {"cross-section", FIELD_REAL, offsetof(Part, cross_section.value), .stream = 1},
    {"cross-section-error", FIELD_REAL, offsetof(Part, cross_section.error), .stream = 1},
    {0}};
/* clang-format on */

/* For the whole sample, or from 1 on for a part. */
static Word prefix_of(const ProcessOptions *options, int part)
{
    Word prefix;
    snprintf(prefix.text, sizeof prefix.text, part ? "%s.%d." : "%s.", options->process->name,
             part);
    return prefix;
}

bool sat_process_write(const ProcessOptions *options, HardHeader *hard, SatError *error)
{
    const bool alone = options->process_count == 1 && has_own_process(options);
    const HardColumns columns = sat_hard_columns(options);
    const Word prefix = prefix_of(options, 0);
    SettingList list = {.use = IN_STREAMS};
    Buffer lines = {0};
    sat_put_first(bind_common(&list, options), RELEASED_ORDER);
    sat_bind(bind_own(&list, options, false), alone ? NULL : MIXTURE, options);
    *hard = (HardHeader){.reals = (uint64_t)columns.reals,
                         .tags = (uint64_t)columns.tags,
                         .revision = HARD_REVISION,
                         .version = later_version(sat_write_settings(&list, prefix.text, &lines),
                                                  options->process->format_version)};
    for (int i = 0; !alone && i < (int)options->process_count; i++) {
        const Part part = {options->mixed[i], options->cross_sections[i]};
        const Word numbered = prefix_of(options, i + 1);
        sat_write_settings(RECORDED(PART, &part), numbered.text, &lines);
        hard->version = later_version(hard->version, part.process->format_version);
    }
    snprintf(hard->process, sizeof hard->process, "%s", options->process->name);
    const bool ok = sat_buffer_ok(&lines, error) &&
                    sat_keep_lines(sat_buffer_text(&lines), hard->process, hard->settings, error);
    sat_buffer_free(&lines);
    return ok;
}

static bool read_settings(const char *lines, ProcessOptions *options, SatError *error)
{
    const Word prefix = prefix_of(options, 0);
    SettingList common = {.use = IN_STREAMS}, optional = {.use = IN_STREAMS};
    sat_bind(bind_own(&optional, options, true), MIXTURE, options);
    options->process_count = UINT64_MAX;
    if (!sat_read_settings(bind_common(&common, options), prefix.text, lines, true, error) ||
        !sat_read_settings(&optional, prefix.text, lines, false, error))
        return false;
    const bool alone = options->process_count == UINT64_MAX;
    options->process_count = alone ? 1 : options->process_count;
    options->cross_sections[0] = options->total;
    take_masses(options);
    if (!sat_check_between("the number of processes", (double)options->process_count, 1,
                           MAX_PROCESSES, error))
        return false;
    for (int i = 0; !alone && i < (int)options->process_count; i++) {
        Part part = {0};
        const Word numbered = prefix_of(options, i + 1);
        if (!sat_read_settings(RECORDED(PART, &part), numbered.text, lines, true, error))
            return false;
        options->mixed[i] = part.process;
        options->cross_sections[i] = part.cross_section;
    }
    return sat_process_check(options, error);
}

bool sat_process_read(const Header *header, ProcessOptions *options, SatError *error)
{
    const HardHeader *hard = &header->hard;
    *options = (ProcessOptions){0};
    if (!(header->content & HOLDS_HARD_EVENTS))
        return true;
    const Process *process = sat_process_named(hard->process);
    if (process && process->defaults) {
        *options = sat_process_defaults(process);
        if (!read_settings(hard->settings, options, error))
            return false;
    }
    const HardColumns columns = sat_hard_columns(options);
    return (options->process && (uint64_t)columns.reals == hard->reals &&
            (uint64_t)columns.tags == hard->tags) ||
           FAIL_AS(
               error, SAT_ERROR_VERSION,
               "satshower %s does not know these events of the process '%s'; use a newer satshower",
               SAT_VERSION, hard->process);
}
