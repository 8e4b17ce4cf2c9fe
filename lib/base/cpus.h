/* What the machine, and whoever schedules it, lets this process use. */
#ifndef SAT_BASE_CPUS_H
#define SAT_BASE_CPUS_H

#include <stdbool.h>

/* The least of the CPU affinity, the container's quota and a batch system's allotment. */
int sat_allowed_cpus(void);

/* Whether to take the AVX2 path. SATSHOWER_PORTABLE=1 in the environment forbids it. */
bool sat_use_avx2(void);

#endif
