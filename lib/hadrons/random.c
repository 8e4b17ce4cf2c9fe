#include "hadrons/random.h"

#include "base/random.h"

#include <string.h>

/* A draw has four words, and a number takes two. */
enum { DRAWS = HADRON_RANDOM_COUNT / 2 };

void sat_hadron_random_absorb(HadronRandom *random, double value)
{
    uint32_t halves[2];
    memcpy(halves, &value, sizeof halves);
    const RandomWords words = random_words(random->key, random->index, halves[0], halves[1]);
    random->key = (uint64_t)words.v[0] << 32 | words.v[1];
    random->index = (uint64_t)words.v[2] << 32 | words.v[3];
}

/* With 52 bits, since PYTHIA's vetoes compare with very small probabilities. */
static double fine_uniform(uint32_t high, uint32_t low)
{
    const uint64_t bits = 0x3ff0000000000000 | (uint64_t)high << 20 | low >> 12;
    double from_one_to_two;
    memcpy(&from_one_to_two, &bits, sizeof bits);
    return from_one_to_two - (1 - 0x1p-53);
}

void sat_hadron_random_refill(HadronRandom *random)
{
    uint32_t counter[4][DRAWS], words[4][DRAWS];
    for (uint32_t i = 0; i < DRAWS; i++) {
        counter[0][i] = (uint32_t)random->index;
        counter[1][i] = (uint32_t)(random->index >> 32);
        counter[2][i] = 0;
        counter[3][i] = random->draws + i;
    }
    sat_random_batch()(random->key,
                       (const uint32_t *const[]){counter[0], counter[1], counter[2], counter[3]},
                       DRAWS, (uint32_t *const[]){words[0], words[1], words[2], words[3]});
    for (int i = 0; i < DRAWS; i++) {
        random->values[i] = fine_uniform(words[0][i], words[1][i]);
        random->values[DRAWS + i] = fine_uniform(words[2][i], words[3][i]);
    }
    random->draws += DRAWS;
    random->left = HADRON_RANDOM_COUNT;
}
