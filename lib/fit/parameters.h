/* The parameters that a fit may move. */
#ifndef SAT_FIT_PARAMETERS_H
#define SAT_FIT_PARAMETERS_H

#include "fit/tune.h"

enum { MAX_FREE = 24 };

typedef struct {
    const char *name;
    size_t offset;   /* of its double, in a Tune */
    SatRange limits; /* within which the solvers work well */
} Parameter;

typedef struct {
    int count;
    Parameter parameters[MAX_FREE];
} FreeList;

static inline double *parameter_in(Tune *tune, const Parameter *parameter)
{
    return (double *)(void *)((char *)tune + parameter->offset);
}

/* From names parted by commas, or "none". Fails for one that starts beyond its limits. */
SAT_CHECKED bool sat_free_list(const char *names, const Tune *start, FreeList *list,
                               SatError *error);

#endif
