/* Cascades as a table, one row for each link. */
#ifndef SAT_EXPORT_CASCADE_TEXT_H
#define SAT_EXPORT_CASCADE_TEXT_H

#include "export/exporter.h"

extern const Exporter sat_text_exporter;

#endif
