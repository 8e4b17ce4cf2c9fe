/* What the machine, and whoever schedules it, lets this process use. */
#ifndef SAT_BASE_CPUS_H
#define SAT_BASE_CPUS_H

/* The least of the CPU affinity, the container's quota and a batch system's allotment. */
int sat_allowed_cpus(void);

typedef enum { VECTORS_PORTABLE, VECTORS_AVX2, VECTORS_AVX512 } VectorSet;

/* The widest that the CPU has and the environment allows: SATSHOWER_PORTABLE=1 forbids both, and
 * SATSHOWER_PORTABLE=avx2 forbids AVX-512. Worked out once. */
VectorSet sat_vector_set(void);

#endif
