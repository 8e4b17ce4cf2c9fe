#include "hadrons/variations.h"

#include "base/number.h"

#include <inttypes.h>
#include <string.h>

/* Weights are skewed, so their mean is far from normal, and most so with few events. */
static const double SIGNIFICANT = 5;
enum { EVENTS_FOR_A_MEAN = 30 };

/* A single factor, which is judged with the variation that has it. */
static const char AUXILIARY[] = "AUX_";

typedef struct {
    double sum, squares;
} Excess;

bool sat_variations_add(VariationSums *sums, const Event *event, SatError *error)
{
    const int count = BUFFER_COUNT(&event->variations, double);
    for (int i = BUFFER_COUNT(&sums->excesses, Excess); i < count; i++)
        sat_buffer_add(&sums->excesses, &(Excess){0, 0}, sizeof(Excess));
    if (!sat_buffer_ok(&sums->excesses, error))
        return false;
    sums->events++;
    sums->weight += event->weight;
    for (int i = 0; i < count; i++) {
        const double excess = BUFFER_ITEMS(&event->variations, const double)[i] - event->weight;
        BUFFER_ITEMS(&sums->excesses, Excess)[i].sum += excess;
        BUFFER_ITEMS(&sums->excesses, Excess)[i].squares += square(excess);
    }
    return true;
}

static void judge(const VariationSums *sums, Excess excess, const char *name, int length,
                  Buffer *warnings)
{
    const double error = sqrt(fmax(excess.squares - square(excess.sum) / (double)sums->events, 0));
    if (excess.squares == 0)
        sat_buffer_printf(warnings,
                          "the variation '%.*s' changes the weight of none of the %" PRIu64
                          " events, so its band has no width; check its factors\n",
                          length, name, sums->events);
    else if (sums->events >= EVENTS_FOR_A_MEAN && fabs(excess.sum) > SIGNIFICANT * error)
        sat_buffer_printf(warnings,
                          "the variation '%.*s' has a mean weight of %.4g +- %.2g, and not 1; do "
                          "not use it, but run again with the varied setting itself\n",
                          length, name, 1 + excess.sum / sums->weight, error / sums->weight);
}

void sat_variations_warn(const VariationSums *sums, const char *names, Buffer *warnings)
{
    for (int i = 0; i < BUFFER_COUNT(&sums->excesses, Excess) && *names; i++) {
        const int length = (int)strcspn(names, "\n");
        if (strncmp(names, AUXILIARY, strlen(AUXILIARY)) != 0)
            judge(sums, BUFFER_ITEMS(&sums->excesses, const Excess)[i], names, length, warnings);
        names += length + 1;
    }
}

void sat_variations_free(VariationSums *sums)
{
    sat_buffer_free(&sums->excesses);
}
