/* The proton's valence quarks, with their evolution in Q^2 at leading order. See
 * satshower-physics(7). */
#ifndef SAT_PHYSICS_VALENCE_H
#define SAT_PHYSICS_VALENCE_H

#include <stdbool.h>

/* In GeV^2. Below it the quarks stay as they are. */
static const double VALENCE_START2 = 2.25;

/* There, xu goes as sqrt(x) (1 - x)^power (1 + slope x), and xd has one more power of 1 - x. */
typedef struct {
    double power, slope;
} ValenceShape;

/* x times their densities. */
typedef struct {
    double up, down;
} Valence;

/* ln of alpha_s at the start over alpha_s at this Q^2: all that the evolution knows of Q^2. */
double sat_valence_time(double q2);
/* For x above 0. */
Valence sat_valence_quarks(ValenceShape shape, double x, double time);

/* The parts of F2 from the u and the d of a proton, or of a neutron. */
static inline Valence valence_parts(Valence of_proton, bool neutron)
{
    return (Valence){4 * (neutron ? of_proton.down : of_proton.up) / 9,
                     (neutron ? of_proton.up : of_proton.down) / 9};
}

static inline double valence_f2(Valence of_proton, double proton_share)
{
    const Valence proton = valence_parts(of_proton, false),
                  neutron = valence_parts(of_proton, true);
    return proton_share * (proton.up + proton.down) +
           (1 - proton_share) * (neutron.up + neutron.down);
}

#endif
