/* e A -> e q qbar X at leading order, back to back. See satshower-physics(7). */
#ifndef SAT_PROCESS_DIJET_H
#define SAT_PROCESS_DIJET_H

#include "process/process.h"

extern const Process sat_dijet_process;

#endif
