/* e A -> e q qbar X at any P and imbalance: the events that add up to F2. See satshower-physics(7).
 */
#ifndef SAT_PROCESS_DIS_H
#define SAT_PROCESS_DIS_H

#include "process/process.h"

extern const Process sat_dis_process;

#endif
