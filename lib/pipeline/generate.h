/* Runs a generator into a stream. The header says what to make. */
#ifndef SAT_PIPELINE_GENERATE_H
#define SAT_PIPELINE_GENERATE_H

#include "pipeline/checks.h"
#include "stream/writer.h"

typedef struct {
    Output *output;
    WriteOptions options;
    Buffer report;   /* lines for a user who asks */
    Buffer warnings; /* lines for every user */
} Generation;

/* Each completes the header: its content, its defaults, and the cross section. */
SAT_CHECKED bool sat_generate_cascades(Generation *generation, Header *header, SatError *error);
SAT_CHECKED bool sat_generate_hard_events(Generation *generation, Header *header,
                                          const ProcessOptions *options, SatError *error);
/* From a reader that has just read the header of a part with hard events. */
SAT_CHECKED bool sat_generate_whole_events(Generation *generation, Header *header,
                                           StreamReader *reader, SatError *error);

#endif
