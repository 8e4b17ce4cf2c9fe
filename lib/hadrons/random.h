/* PYTHIA's random numbers, keyed by the seed and by the event's own momenta. An event's place in
 * its file would repeat from one shard or run to the next. */
#ifndef SAT_HADRONS_RANDOM_H
#define SAT_HADRONS_RANDOM_H

#include <stdint.h>

enum { HADRON_RANDOM_COUNT = 128 };

typedef struct {
    uint64_t key, index; /* 128 bits, so that no two events share their numbers */
    uint32_t draws;
    int left;
    double values[HADRON_RANDOM_COUNT];
} HadronRandom;

static inline void hadron_random_start(HadronRandom *random, uint64_t seed)
{
    random->key = seed;
    random->index = random->draws = 0;
    random->left = 0;
}

/* Makes all later numbers depend on every bit of this one. */
void sat_hadron_random_absorb(HadronRandom *random, double value);
void sat_hadron_random_refill(HadronRandom *random);

/* Strictly between 0 and 1. */
static inline double hadron_random_next(HadronRandom *random)
{
    if (random->left == 0)
        sat_hadron_random_refill(random);
    return random->values[--random->left];
}

#endif
