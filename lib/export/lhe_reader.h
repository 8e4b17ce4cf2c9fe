/* Cuts a Les Houches file into its events, and makes sure that it is whole. */
#ifndef SAT_EXPORT_LHE_READER_H
#define SAT_EXPORT_LHE_READER_H

#include "base/input.h"
#include "export/lhe_parse.h"

typedef struct {
    Input *input;
    RunInfo *run;
    LhePlace place;
    char *line; /* trimmed, in `pending` */
    Buffer pending;
    size_t cursor;
    bool drained;
    uint64_t events;
} LheReader;

/* Takes the input over, and reads up to the first event into an empty `run`. Call sat_lhe_close
 * whether or not this succeeds. */
SAT_CHECKED bool sat_lhe_open(LheReader *reader, Input *input, const char *name, RunInfo *run,
                              SatError *error);
/* NEXT_NONE at the end of a whole file, after which the run is complete. */
SAT_CHECKED Next sat_lhe_next(LheReader *reader, LheEvent *event, SatError *error);
void sat_lhe_close(LheReader *reader);

#endif
