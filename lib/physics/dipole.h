/* From a dipole amplitude D(r) to N(k) = integral of dr/r J0(kr) D(r). */
#ifndef SAT_PHYSICS_DIPOLE_H
#define SAT_PHYSICS_DIPOLE_H

#include "base/error.h"

/* A function of one variable, with its parameters. */
typedef struct {
    double (*at)(const void *context, double x);
    const void *context;
} Curve;

enum { MAX_HANKEL_NODES = 1024 };

/* The nodes are fixed in kr, so that one set of Bessel functions serves every k. */
typedef struct {
    int count;
    double kr[MAX_HANKEL_NODES], weight[MAX_HANKEL_NODES];
} DipoleTransform;

void sat_dipole_transform_init(DipoleTransform *transform, double smallest_k);
double sat_dipole_transform(const DipoleTransform *transform, Curve dipole, double k);

/* The models of McLerran and Venugopalan (MV), eq. (13), and of Golec-Biernat and Wuesthoff (GBW),
 * which lacks its logarithm. The context of each is a GlrOptions. */
double sat_mv_dipole(const void *options, double r);
double sat_gbw_amplitude(const void *options, double k);
double sat_gbw_dipole(const void *options, double r);

#endif
