/* What each format of events is given, and what it provides. */
#ifndef SAT_EXPORT_EXPORTER_H
#define SAT_EXPORT_EXPORTER_H

#include "event/particles.h"
#include "pipeline/events.h"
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

/* What is known only when all the input has been read. */
typedef struct {
    const char *warnings; /* lines */
    const Run *runs;
    int run_count; /* 0 for a single run, which the start of the file describes */
} ExportEnding;

typedef struct {
    void (*begin)(const ExportState *state, Buffer *text);
    void (*event)(const ExportState *state, Buffer *text);
    void (*end)(const ExportEnding *ending, Buffer *text);
} Exporter;

/* Appends " px py pz E mass", with 17 digits. */
void sat_put_momentum(Buffer *text, const Particle *particle);
/* Lines with its seed, its event numbers and its history. */
void sat_describe_run(const Run *run, Buffer *lines);

#endif
