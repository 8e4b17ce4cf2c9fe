/* Every process, and its options to and from a stream. */
#ifndef SAT_PROCESS_REGISTRY_H
#define SAT_PROCESS_REGISTRY_H

#include "process/process.h"

SAT_CHECKED bool sat_process_write(const ProcessOptions *options, HardHeader *hard,
                                   SatError *error);
/* Without hard events, options->process becomes NULL. */
SAT_CHECKED bool sat_process_read(const Header *header, ProcessOptions *options, SatError *error);

#endif
