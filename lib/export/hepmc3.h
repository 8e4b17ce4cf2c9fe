/* HepMC3's ASCII format. */
#ifndef SAT_EXPORT_HEPMC3_H
#define SAT_EXPORT_HEPMC3_H

#include "export/exporter.h"

extern const Exporter sat_hepmc3_exporter;

#endif
