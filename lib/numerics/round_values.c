#include "numerics/round_values.h"

#include <math.h>

/* A value typed from ten printed digits still counts as the same. */
static const double SAME = 1e-9;

void sat_round_values(double top, int intervals, RealList *list)
{
    static const double STEPS[] = {1, 2, 2.5, 5, 10};
    list->count = 0;
    const double decade = top > 1e-6 ? pow(10, floor(log10(top / intervals))) : 1;
    int choice = 0;
    while (choice < COUNT_OF(STEPS) - 1 && STEPS[choice] * decade * intervals < top * (1 - SAME))
        choice++;
    for (int i = 0; i * STEPS[choice] * decade < top * (1 - SAME); i++)
        list->values[list->count++] = round(i * STEPS[choice] * decade * 1e12) / 1e12;
    list->values[list->count++] = top;
}
