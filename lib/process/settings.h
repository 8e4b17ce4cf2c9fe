/* A sample's options: their defaults, their checks, and their way to and from a stream. */
#ifndef SAT_PROCESS_SETTINGS_H
#define SAT_PROCESS_SETTINGS_H

#include "process/process.h"

/* The beams and the cuts, and what the sampler finds. */
extern const Setting sat_sample_settings[];

/* NULL if there is none. */
const Process *sat_process_named(const char *name);
/* For a sample of this process alone. NULL gives the usual settings. */
ProcessOptions sat_process_defaults(const Process *process);
DisOptions sat_dis_defaults(void);
/* Those that a generator of this process takes. Returns the list. */
SettingList *sat_bind_process(SettingList *list, const ProcessOptions *options);
/* Once they are set: lists the processes that they bring in. */
void sat_process_settle(ProcessOptions *options);
/* False if others have taken its place. */
static inline bool has_own_process(const ProcessOptions *options)
{
    return options->mixed[0] == options->process;
}

/* Whether a process of that table is asked for. */
bool sat_asks_for(const ProcessOptions *options, const Setting *rows);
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
