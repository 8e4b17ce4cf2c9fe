/* A variation moves events and adds none, so its weights must add up to those of the default. */
#ifndef SAT_HADRONS_VARIATIONS_H
#define SAT_HADRONS_VARIATIONS_H

#include "event/event.h"

/* A zeroed one is empty. */
typedef struct {
    uint64_t events;
    double weight;
    Buffer excesses; /* for each variation, sums of its excess over the default */
} VariationSums;

SAT_CHECKED bool sat_variations_add(VariationSums *sums, const Event *event, SatError *error);
/* `names` has a line for each variation. */
void sat_variations_warn(const VariationSums *sums, const char *names, Buffer *warnings);
void sat_variations_free(VariationSums *sums);

#endif
