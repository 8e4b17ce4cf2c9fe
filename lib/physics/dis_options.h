/* How structure functions are made from a gluon. */
#ifndef SAT_PHYSICS_DIS_OPTIONS_H
#define SAT_PHYSICS_DIS_OPTIONS_H

#include "base/error.h"

typedef enum { MODEL_KT, MODEL_DIPOLE } DisModel;
extern const char *const sat_model_names[];

typedef struct {
    DisModel model;
    double scale_factor; /* mu, over the root of M^2 + Q^2 */
    double light_mass, charm_mass;
    uint64_t flavours;
} DisOptions;

DisOptions sat_dis_defaults(void);
SAT_CHECKED bool sat_dis_check(const DisOptions *dis, SatError *error);

#endif
