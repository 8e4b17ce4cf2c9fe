/* Whether the events of a stream make physical sense. */
#ifndef SAT_PIPELINE_CHECKS_H
#define SAT_PIPELINE_CHECKS_H

#include "process/registry.h"
#include "stream/reader.h"

extern const StreamChecks sat_event_checks;

/* Adds a line for each known fault of such events. */
void sat_known_fault_warnings(const Header *header, const ProcessOptions *hard, Buffer *lines);

#endif
