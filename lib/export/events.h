/* Cascades and whole events as text, HepMC3 or Les Houches events. See formats/events.md. */
#ifndef SAT_EXPORT_EVENTS_H
#define SAT_EXPORT_EVENTS_H

#include "base/output.h"
#include "event/ion.h"
#include "pipeline/events.h"

typedef enum { EXPORT_TEXT, EXPORT_HEPMC3, EXPORT_LHE } ExportFormat;
extern const char *const sat_export_format_names[];

/* False, with the format left alone, if the ending names none. The path may be NULL. */
bool sat_export_format_of(const char *path, ExportFormat *format);

typedef struct {
    ExportFormat format;
    double beam_energy; /* NaN: the default */
    uint64_t threads;
    NucleusStyle nucleus;
} ExportOptions;

/* `command` joins the history. */
SAT_CHECKED bool sat_export(EventReader *events, ExportOptions options, const char *command,
                            Output *output, SatError *error);

#endif
