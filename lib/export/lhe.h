/* Les Houches events. */
#ifndef SAT_EXPORT_LHE_H
#define SAT_EXPORT_LHE_H

#include "export/exporter.h"

extern const Exporter sat_lhe_exporter;

#endif
