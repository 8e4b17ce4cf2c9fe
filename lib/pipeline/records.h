/* From a stream's rows and cascades to the event record. */
#ifndef SAT_PIPELINE_RECORDS_H
#define SAT_PIPELINE_RECORDS_H

#include "pipeline/events.h"

/* One thread's memory, and what all its events share. */
typedef struct {
    const EventReader *events; /* only its header and options are used */
    double beam_energy;
    uint64_t number_offset; /* the reader's, for the block at hand */
    bool skips_cascades;    /* of hard events, which then need not have been showered */
    int link_count;         /* 0 for an event without a cascade */
    SatLink links[MAX_LINKS];
} EventBuilder;

/* Fills the builder's links, and all of the event but its particles. */
SAT_CHECKED bool sat_begin_event(EventBuilder *builder, CascadeRef at, Event *event,
                                 SatError *error);
/* The same with the particles: a whole event, or else a bare cascade. */
SAT_CHECKED bool sat_build_event(EventBuilder *builder, CascadeRef at, Event *event,
                                 SatError *error);

/* Fails unless the stream's cascades have four-momenta. */
SAT_CHECKED bool sat_run_info_begin(RunInfo *run, const EventReader *events, SatError *error);
/* Once all the events have been read. */
void sat_run_info_end(RunInfo *run, const EventReader *events);

#endif
