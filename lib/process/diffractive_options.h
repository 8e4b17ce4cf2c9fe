/* The settings of diffraction, which its two processes share. */
#ifndef SAT_PROCESS_DIFFRACTIVE_OPTIONS_H
#define SAT_PROCESS_DIFFRACTIVE_OPTIONS_H

#include "process/process.h"

/* Whether the gluon of diffraction has the coupling of the hard scale, or that of 3 GeV. */
typedef enum { QQG_RUNNING, QQG_FIXED } QqgCoupling;

typedef struct {
    Mixing mixing;
    SatRange xpom;            /* the x_P that count as diffraction */
    double qq_norm, qqg_norm; /* factors on its two parts */
    QqgCoupling qqg_coupling;
    double least_light_mx, least_charm_mx; /* the events of other processes stand for lower M_X */
} DiffractiveOptions;

extern const Setting sat_diffractive_settings[];

static inline const DiffractiveOptions *diffractive_options(const DisOptions *dis)
{
    return own_options(dis, sat_diffractive_settings);
}

static inline double least_mx(const DisOptions *dis, bool charm)
{
    return charm ? diffractive_options(dis)->least_charm_mx
                 : diffractive_options(dis)->least_light_mx;
}

Mixing sat_diffractive_mixing(const Process *process, const ProcessOptions *options);

#endif
