/* The blocks of several files and parts, read as one sample. */
#ifndef SAT_PIPELINE_EVENTS_H
#define SAT_PIPELINE_EVENTS_H

#include "pipeline/checks.h"
#include "stream/provenance.h"

typedef struct {
    const char *const *paths; /* none: standard input */
    int path_count;
    bool salvage; /* go on after a cut or damage, with the whole blocks before it */
} EventFiles;

/* The parts that have one seed and one history. */
typedef struct {
    uint64_t seed, first_number, total;
    Buffer history;
} SeedRun;

typedef struct {
    Header header;       /* of the first part; the others agree with it */
    ProcessOptions hard; /* its process is NULL without hard events */
    Block *block;
    Provenance provenance;
    Buffer warnings;
    /* Added to an event's number, so that those of different seeds stay apart. */
    uint64_t number_offset;
    Buffer runs; /* SeedRuns, in the order of their first parts */

    EventFiles files;
    int next_file;
    StreamReader reader;
    bool inside_part;
    SatError first_damage;
    uint64_t numbers_taken;
    Pool pool;
} EventReader;

static inline const Collision *events_collision(const EventReader *events)
{
    return events->hard.process ? &events->hard.collision : NULL;
}

/* Reads the first header. Call sat_events_close whether or not this succeeds. */
SAT_CHECKED bool sat_events_open(EventReader *events, EventFiles files, SatError *error);
/* The same for one input that is open already, which the reader takes over. */
SAT_CHECKED bool sat_events_open_input(EventReader *events, Input *input, const char *name,
                                       SatError *error);
/* Fills events->block. NEXT_NONE only when every file has been read to its end. */
SAT_CHECKED Next sat_events_next(EventReader *events, SatError *error);
void sat_events_close(EventReader *events);

#endif
