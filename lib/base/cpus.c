#include "base/cpus.h"

#include "base/number.h"
#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Slurm, Grid Engine, PBS, Torque and LSF; HTCondor sets the last. */
static const char *const ALLOTMENTS[] = {
    "SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE", "NSLOTS",         "NCPUS",
    "PBS_NUM_PPN",         "LSB_DJOB_NUMPROC",   "OMP_NUM_THREADS"};

static int affinity(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    return (int)sysconf(_SC_NPROCESSORS_ONLN);
}

static int at_most(int cpus, uint64_t limit)
{
    return limit > 0 && limit < (uint64_t)cpus ? (int)limit : cpus;
}

/* 0 if there is none. */
static uint64_t container_quota(void)
{
    FILE *file = fopen("/sys/fs/cgroup/cpu.max", "r");
    if (!file)
        return 0;
    char first[32], second[32];
    uint64_t quota, period;
    const bool limited = fscanf(file, "%31s %31s", first, second) == 2 &&
                         sat_parse_count(first, &quota) && sat_parse_count(second, &period) &&
                         period > 0;
    fclose(file);
    return limited ? (quota + period - 1) / period : 0;
}

int sat_allowed_cpus(void)
{
    int cpus = at_most(clamp_int(affinity(), 1, MAX_THREADS), container_quota());
    for (int i = 0; i < COUNT_OF(ALLOTMENTS); i++) {
        const char *text = getenv(ALLOTMENTS[i]);
        uint64_t allotted;
        if (text && sat_parse_count(text, &allotted))
            cpus = at_most(cpus, allotted);
    }
    return cpus;
}

static VectorSet vector_set = VECTORS_PORTABLE;

static void choose_vector_set(void)
{
#ifdef __x86_64__
    const char *portable = getenv("SATSHOWER_PORTABLE");
    if (!__builtin_cpu_supports("avx2") || (portable && strcmp(portable, "1") == 0))
        return;
    const bool wide = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                      __builtin_cpu_supports("avx512bw") && __builtin_cpu_supports("avx512dq");
    vector_set =
        wide && !(portable && strcmp(portable, "avx2") == 0) ? VECTORS_AVX512 : VECTORS_AVX2;
#endif
}

VectorSet sat_vector_set(void)
{
    static pthread_once_t chosen = PTHREAD_ONCE_INIT;
    pthread_once(&chosen, choose_vector_set);
    return vector_set;
}
