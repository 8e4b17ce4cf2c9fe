/* Whole events for PYTHIA, from a stream or from a Les Houches file. */
#ifndef SAT_HADRONS_SOURCE_H
#define SAT_HADRONS_SOURCE_H

#include "export/lhe_reader.h"
#include "pipeline/records.h"

typedef struct {
    RunInfo run;
    bool is_stream, ended;
    LheReader lhe;
    EventReader events;
    EventBuilder builder;
    CascadeRef next; /* in the reader's block */
} EventSource;

/* A zeroed one is ready. */
typedef struct {
    Event event;
    LheEvent text;
} SourcedEvent;

/* Into a zeroed source. NULL is standard input. Call sat_source_close whether or not this succeeds.
 */
SAT_CHECKED bool sat_source_open(EventSource *source, const char *path, SatError *error);
/* After NEXT_NONE the run is complete, and its warnings are all that the user should see. */
SAT_CHECKED Next sat_source_next(EventSource *source, SourcedEvent *next, SatError *error);
/* Does the rest of the work, which any thread may. */
SAT_CHECKED bool sat_source_complete(const EventSource *source, SourcedEvent *next,
                                     SatError *error);
void sat_source_close(EventSource *source);

#endif
