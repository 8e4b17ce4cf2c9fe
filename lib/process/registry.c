#include "process/registry.h"

#include "process/cuts.h"
#include "process/dijet.h"
#include "process/dis.h"

#include <stdio.h>

static const Process *const PROCESSES[] = {&sat_dijet_process, &sat_dis_process};

enum { NAME_SIZE = 64 };

typedef struct {
    FieldList list;
    char names[MAX_FIELDS][NAME_SIZE];
} Settings;

static void start_names_with(const char *process, Settings *settings, int first)
{
    for (int i = first; i < settings->list.count; i++) {
        snprintf(settings->names[i], NAME_SIZE, "%s.%s", process, settings->list.fields[i].name);
        settings->list.fields[i].name = settings->names[i];
    }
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
    add_field(list, "cross-section", FIELD_REAL, &options->cross_section);
    add_field(list, "cross-section-error", FIELD_REAL, &options->cross_section_error);
    add_field(list, "gluon-revision", FIELD_COUNT, &options->gluon_revision);
    start_names_with(process->name, settings, 0);
    sat_keep_last_if(list, true);
    add_field(list, "share-above-x0", FIELD_REAL, &options->share_above_x0);
    start_names_with(process->name, settings, list->count - 1);
    sat_keep_last_if(list, options->share_above_x0 > 0);
    add_choice(list, "nucleon", &options->collision.nucleon, sat_nucleon_names);
    start_names_with(process->name, settings, list->count - 1);
    sat_keep_last_if(list, options->collision.nucleon != NUCLEON_PROTON);
}

bool sat_process_write(const ProcessOptions *options, HardHeader *hard, SatError *error)
{
    ProcessOptions copy = *options;
    Settings settings;
    Buffer lines = {0};
    list_settings(&copy, NULL, &settings);
    sat_fields_write(&lines, settings.list.fields, settings.list.count);
    *hard = (HardHeader){.reals = HARD_REALS,
                         .tags = HARD_TAGS,
                         .version = options->collision.nucleon == NUCLEON_PROTON
                                        ? options->process->format_version
                                        : 3};
    snprintf(hard->process, sizeof hard->process, "%s", options->process->name);
    snprintf(hard->settings, sizeof hard->settings, "%s", sat_buffer_text(&lines));
    const bool ok = sat_buffer_ok(&lines, error);
    sat_buffer_free(&lines);
    return ok;
}

bool sat_process_read(const Header *header, ProcessOptions *options, SatError *error)
{
    const HardHeader *hard = &header->hard;
    *options = (ProcessOptions){0};
    if (!(header->content & HOLDS_HARD_EVENTS))
        return true;
    for (int i = 0; i < COUNT_OF(PROCESSES); i++)
        if (strcmp(hard->process, PROCESSES[i]->name) == 0 && hard->reals == HARD_REALS &&
            hard->tags == HARD_TAGS)
            *options = PROCESSES[i]->defaults();
    if (!options->process)
        return FAIL_AS(
            error, SAT_ERROR_VERSION,
            "satshower %s does not know these events of the process '%s'; use a newer satshower",
            SAT_VERSION, hard->process);
    Settings settings;
    list_settings(options, hard->settings, &settings);
    return sat_fields_read(hard->settings, settings.list.fields, settings.list.count, error) &&
           sat_process_check(options, error);
}
