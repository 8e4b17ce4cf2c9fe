#include "process/settings.h"

#include "base/number.h"
#include "physics/isotope.h"

#include <stdio.h>

enum { NAME_SIZE = 80 };
/* The first format with neutrons, and with mixed processes. */
enum { MIXING_VERSION = 3 };

typedef struct {
    FieldList list;
    char names[MAX_FIELDS][NAME_SIZE];
} Settings;

const char *const sat_diffraction_names[] = {"off", "on", "only", NULL};

const Process *sat_process_named(const char *name)
{
    const Process *const *process = sat_processes;
    while (*process && strcmp(name, (*process)->name) != 0)
        process++;
    return *process;
}

ProcessOptions sat_process_defaults(const Process *process)
{
    ProcessOptions options = process->defaults();
    options.process = options.mixed[0] = process;
    options.process_count = 1;
    return options;
}

void sat_mix_in_diffraction(ProcessOptions *options)
{
    if (options->diffraction == DIFFRACTION_OFF)
        return;
    options->process_count = options->diffraction == DIFFRACTION_ON;
    options->mixed[options->process_count++] = sat_process_named("diffractive-qq");
    options->mixed[options->process_count++] = sat_process_named("diffractive-qqg");
}

static bool check_cut(const char *name, SatRange cut, double low, double high, SatError *error)
{
    return sat_check_between(name, cut.low, low, high, error) &&
           sat_check_between(name, cut.high, low, high, error) &&
           (cut.low < cut.high || FAIL(error, "%s needs LO:HI with LO below HI", name));
}

/* The other events have no x_P, so its slices would each hold all of them. */
static bool check_diffraction(const ProcessOptions *options, SatError *error)
{
    const DisOptions dis = process_dis_options(options);
    return options->diffraction == DIFFRACTION_OFF ||
           (check_cut("--xpom", options->xpom, 0, 1, error) && sat_dis_check(&dis, error) &&
            (options->xpom.low == 0 || options->diffraction == DIFFRACTION_ONLY ||
             FAIL(error, "with --diffraction on, --xpom says where diffraction ends, and starts "
                         "from 0; for a slice in x_P, give --diffraction only")));
}

bool sat_process_check(const ProcessOptions *options, SatError *error)
{
    /* Below Q^2 = 0.01 the flux would need the electron's mass. */
    bool ok =
        sat_beams_check(options->collision.beams, error) &&
        sat_check_between("--mass-number", options->mass_number, 1, HEAVIEST_NUCLEUS, error) &&
        check_cut("--q2", options->q2, 0.01, 1e9, error) &&
        check_cut("--y", options->y, 0, 1, error) && check_cut("--x", options->x, 0, 1, error) &&
        check_cut("--pt", options->pt, 0, 1e9, error) &&
        check_cut("--qt", options->qt, 0, 1e9, error) && check_diffraction(options, error);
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

static bool is_alone(const ProcessOptions *options)
{
    return options->process_count == 1 && options->mixed[0] == options->process;
}

static void start_names_with(const char *prefix, Settings *settings, int first)
{
    for (int i = first; i < settings->list.count; i++) {
        char name[NAME_SIZE];
        snprintf(name, NAME_SIZE, "%s.%s", prefix, settings->list.fields[i].name);
        settings->list.fields[i].name = memcpy(settings->names[i], name, NAME_SIZE);
    }
}

static void add_cross_section(FieldList *list, CrossSection *cross_section)
{
    add_field(list, "cross-section", FIELD_REAL, &cross_section->value);
    add_field(list, "cross-section-error", FIELD_REAL, &cross_section->error);
}

/* The last field is written only if it is in use, and read only if it is there. */
static void make_optional(const Process *process, Settings *settings, bool in_use)
{
    start_names_with(process->name, settings, settings->list.count - 1);
    sat_keep_last_if(&settings->list, in_use);
}

static void list_settings(ProcessOptions *options, const char *lines, Settings *settings)
{
    const Process *process = options->process;
    FieldList *list = &settings->list;
    *list = (FieldList){
        lines, 1, {{"beams", FIELD_CUSTOM, &options->collision.beams, &sat_beams_syntax}}};
    add_field(list, "mass-number", FIELD_REAL, &options->mass_number);
    add_field(list, "q2", FIELD_RANGE, &options->q2);
    add_field(list, "y", FIELD_RANGE, &options->y);
    add_field(list, "pt", FIELD_RANGE, &options->pt);
    add_field(list, "qt", FIELD_RANGE, &options->qt);
    add_field(list, "scale-factor", FIELD_REAL, &options->scale_factor);
    if (process->more_settings)
        process->more_settings(options, list);
    add_cross_section(list, &options->total);
    start_names_with(process->name, settings, 0);
    add_field(list, "gluon-revision", FIELD_COUNT, &options->gluon_revision);
    make_optional(process, settings, true);
    add_field(list, "share-above-x0", FIELD_REAL, &options->share_above_x0);
    make_optional(process, settings, options->share_above_x0 > 0);
    add_choice(list, "nucleon", &options->collision.nucleon, sat_nucleon_names);
    make_optional(process, settings, options->collision.nucleon != NUCLEON_PROTON);
    const bool diffractive = options->diffraction != DIFFRACTION_OFF;
    add_choice(list, "diffraction", &options->diffraction, sat_diffraction_names);
    make_optional(process, settings, diffractive);
    add_field(list, "xpom", FIELD_RANGE, &options->xpom);
    make_optional(process, settings, diffractive);
    add_field(list, "qq-norm", FIELD_REAL, &options->qq_norm);
    make_optional(process, settings, diffractive);
    add_field(list, "qqg-norm", FIELD_REAL, &options->qqg_norm);
    make_optional(process, settings, diffractive);
    add_choice(list, "qqg-coupling", &options->qqg_coupling, sat_qqg_coupling_names);
    make_optional(process, settings, diffractive);
    add_field(list, "processes", FIELD_COUNT, &options->process_count);
    make_optional(process, settings, !is_alone(options));
}

/* "dis.2.process=toy", with its cross section. */
static void list_mixed(ProcessOptions *options, Settings *settings)
{
    static const FieldSyntax PROCESS_SYNTAX = {parse_process, write_process};
    FieldList *list = &settings->list;
    list->count = 0;
    for (int i = 0; i < (int)options->process_count; i++) {
        const int first = list->count;
        char prefix[NAME_SIZE / 2];
        snprintf(prefix, sizeof prefix, "%s.%d", options->process->name, i + 1);
        list->fields[list->count++] =
            (Field){"process", FIELD_CUSTOM, (void *)&options->mixed[i], &PROCESS_SYNTAX};
        add_cross_section(list, &options->cross_sections[i]);
        start_names_with(prefix, settings, first);
    }
}

bool sat_process_write(const ProcessOptions *options, HardHeader *hard, SatError *error)
{
    ProcessOptions copy = *options;
    Settings settings;
    Buffer lines = {0};
    list_settings(&copy, NULL, &settings);
    sat_fields_write(&lines, settings.list.fields, settings.list.count);
    if (!is_alone(options)) {
        list_mixed(&copy, &settings);
        sat_fields_write(&lines, settings.list.fields, settings.list.count);
    }
    const HardColumns columns = sat_hard_columns(options);
    const bool as_released = is_alone(options) && options->collision.nucleon == NUCLEON_PROTON &&
                             options->diffraction == DIFFRACTION_OFF;
    *hard =
        (HardHeader){.reals = (uint64_t)columns.reals,
                     .tags = (uint64_t)columns.tags,
                     .version = as_released ? options->process->format_version : MIXING_VERSION};
    snprintf(hard->process, sizeof hard->process, "%s", options->process->name);
    snprintf(hard->settings, sizeof hard->settings, "%s", sat_buffer_text(&lines));
    const bool ok =
        sat_buffer_ok(&lines, error) && sat_check_between("the settings' size", (double)lines.size,
                                                          0, PROCESS_SETTINGS_SIZE - 2, error);
    sat_buffer_free(&lines);
    return ok;
}

static bool read_settings(const char *lines, ProcessOptions *options, SatError *error)
{
    Settings settings;
    list_settings(options, lines, &settings);
    const bool mixed =
        settings.list.fields[settings.list.count - 1].value == &options->process_count;
    if (!sat_fields_read(lines, settings.list.fields, settings.list.count, error) ||
        !sat_check_between("the number of processes", (double)options->process_count, 1,
                           MAX_PROCESSES, error))
        return false;
    options->cross_sections[0] = options->total;
    list_mixed(options, &settings);
    return (!mixed || sat_fields_read(lines, settings.list.fields, settings.list.count, error)) &&
           sat_process_check(options, error);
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
