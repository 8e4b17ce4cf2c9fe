/* What each format of events is given, and what it provides. */
#ifndef SAT_EXPORT_EXPORTER_H
#define SAT_EXPORT_EXPORTER_H

#include "event/particles.h"
#include "process/process.h"

typedef struct {
    const Header *header;
    const ProcessOptions *hard;     /* NULL without hard events */
    const char *history, *settings; /* lines */
    double beam_energy;
    uint64_t number, written; /* this event's number, and how many came before it */
    double weight;
    int overlap; /* 0 outside a nucleus */
    double impact_parameter;
    const SatLink *links;
    int link_count;
    const WholeEvent *whole; /* NULL for a bare cascade */
} ExportState;

typedef struct {
    void (*begin)(const ExportState *state, Buffer *text);
    void (*event)(const ExportState *state, Buffer *text);
    /* `warnings` are lines. */
    void (*end)(const char *warnings, Buffer *text);
} Exporter;

/* Appends " px py pz E mass", with 17 digits. */
void sat_put_momentum(Buffer *text, const Particle *particle);

#endif
