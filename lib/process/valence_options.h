/* The settings of the valence quarks. */
#ifndef SAT_PROCESS_VALENCE_OPTIONS_H
#define SAT_PROCESS_VALENCE_OPTIONS_H

#include "physics/options.h"
#include "physics/valence.h"

typedef struct {
    bool on;
    ValenceShape shape;
} ValenceOptions;

extern const Setting sat_valence_settings[];

#define WITHOUT_VALENCE "without --valence on"

static inline const ValenceOptions *valence_options(const DisOptions *dis)
{
    return own_options(dis, sat_valence_settings);
}

static inline bool has_valence(const DisOptions *dis)
{
    return valence_options(dis)->on;
}

#endif
