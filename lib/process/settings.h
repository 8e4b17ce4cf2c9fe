/* A sample's options: their defaults, their checks, and their way to and from a stream. */
#ifndef SAT_PROCESS_SETTINGS_H
#define SAT_PROCESS_SETTINGS_H

#include "process/process.h"

extern const char *const sat_diffraction_names[];

/* NULL if there is none. */
const Process *sat_process_named(const char *name);
/* For a sample of this process alone. */
ProcessOptions sat_process_defaults(const Process *process);
/* Lists the processes that options->diffraction asks for. */
void sat_mix_in_diffraction(ProcessOptions *options);
SAT_CHECKED bool sat_process_check(const ProcessOptions *options, SatError *error);

SAT_CHECKED bool sat_process_write(const ProcessOptions *options, HardHeader *hard,
                                   SatError *error);
/* Without hard events, options->process becomes NULL. */
SAT_CHECKED bool sat_process_read(const Header *header, ProcessOptions *options, SatError *error);

/* The processes of a sample share the columns. If there are several, one more tag holds each
 * event's place among them. */
typedef struct {
    int reals, tags;
} HardColumns;

HardColumns sat_hard_columns(const ProcessOptions *options);

static inline int process_index(const ProcessOptions *options, const Block *block, int event)
{
    return options->process_count > 1 ? block->hard_tags[sat_hard_columns(options).tags - 1][event]
                                      : 0;
}

/* Lines with the cross section, whom it is for, and its parts. */
void sat_describe_cross_section(const ProcessOptions *options, Buffer *lines);
/* The line by which a file says whether its cross section is a nucleon's or the nucleus's. */
const char *sat_cross_section_scope(const Process *process);

#endif
