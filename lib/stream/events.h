/* The blocks of several files and parts, read as one sample. */
#ifndef SAT_STREAM_EVENTS_H
#define SAT_STREAM_EVENTS_H

#include "stream/provenance.h"
#include "stream/reader.h"

typedef struct {
    const char *const *paths; /* none: standard input */
    int path_count;
    bool salvage; /* go on after a cut or damage, with the whole blocks before it */
} EventFiles;

typedef struct {
    Header header; /* of the first part; the others agree with it */
    Block *block;
    Provenance provenance;
    Buffer warnings;
    /* Added to an event's number, so that those of different seeds stay apart. */
    uint64_t number_offset;

    EventFiles files;
    int next_file;
    StreamReader reader;
    bool inside_part;
    int salvages;
    size_t first_salvage; /* where its line starts, among the warnings */
    Buffer seeds;
    Pool pool;
} EventReader;

/* Reads the first header. Call sat_events_close whether or not this succeeds. */
SAT_CHECKED bool sat_events_open(EventReader *events, EventFiles files, SatError *error);
/* Fills events->block. NEXT_NONE only when every file has been read to its end. */
SAT_CHECKED Next sat_events_next(EventReader *events, SatError *error);
void sat_events_close(EventReader *events);

#endif
