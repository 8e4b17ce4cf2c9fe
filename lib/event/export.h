/* Cascades and whole events as text, HepMC3 or Les Houches events. See formats/events.md. */
#ifndef SAT_EVENT_EXPORT_H
#define SAT_EVENT_EXPORT_H

#include "base/output.h"
#include "event/particles.h"
#include "stream/events.h"

typedef enum { EXPORT_TEXT, EXPORT_HEPMC3, EXPORT_LHE } ExportFormat;
extern const char *const sat_export_format_names[];

/* `command` joins the history. `beam_energy` may be NaN, for the default. */
SAT_CHECKED bool sat_export(EventReader *events, ExportFormat format, double beam_energy,
                            const char *command, Output *output, SatError *error);

/* What each format is given. */
typedef struct {
    const Header *header;
    const char *history, *settings; /* lines */
    double beam_energy;
    uint64_t number, written; /* this event's number, and how many came before it */
    double weight;
    const SatLink *links;
    int link_count;
    const WholeEvent *whole; /* NULL for a bare cascade */
} ExportState;

typedef struct {
    void (*begin)(const ExportState *state, Buffer *text);
    void (*event)(const ExportState *state, Buffer *text);
    const char *end;
} Exporter;

extern const Exporter sat_text_exporter, sat_hepmc3_exporter, sat_lhe_exporter;

#endif
