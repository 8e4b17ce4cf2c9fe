#include "meson/species.h"

#include "physics/equations.h"

static const double BOTTOM_MASS = 4.5;

const char *const sat_meson_names[] = {"rho", "omega", "phi", "jpsi", "upsilon", NULL};

const Daughter sat_daughters[DECAYS] = {[DECAY_PIONS] = {0.13957, 211, false},
                                        [DECAY_KAONS] = {0.493677, 321, false},
                                        [DECAY_EE] = {0.000510999, -11, true},
                                        [DECAY_MUMU] = {0.105658, -13, true}};

/* The rho's line ends five widths up, as H1 defines it, and its pions stand for all of its hadronic
 * decays. The phi's starts where neutral kaons can be made too. */
/* clang-format off */
const Meson sat_mesons[MESONS] = {
    {"rho", 113, OF_LIGHT_QUARKS, M_SQRT1_2, 0.77526, 0.1491, 7.04e-6, {0.28, 1.52}, DECAY_PIONS,
     {0, 1 - 4.72e-5 - 4.55e-5, 0, 4.72e-5, 4.55e-5}},
    {"omega", 223, OF_LIGHT_QUARKS, M_SQRT1_2 / 3, 0.78266, 0.00868, 0.60e-6, {0.6, 0.96}, DECAY_OTHER,
     {1 - 0.0153 - 7.38e-5 - 7.4e-5, 0.0153, 0, 7.38e-5, 7.4e-5}},
    {"phi", 333, OF_LIGHT_QUARKS, 1.0 / 3, 1.019461, 0.004249, 1.27e-6, {0.998, 1.1}, DECAY_KAONS,
     {1 - 0.491 - 2.98e-4 - 2.85e-4, 0, 0.491, 2.98e-4, 2.85e-4}},
    {"jpsi", 443, OF_CHARM, 2.0 / 3, 3.0969, 92.6e-6, 5.53e-6, {3.092, 3.1018}, DECAY_OTHER,
     {1 - 0.05971 - 0.05961, 0, 0, 0.05971, 0.05961}},
    {"upsilon", 553, OF_BOTTOM, 1.0 / 3, 9.4603, 54.0e-6, 1.34e-6, {9.457, 9.4636}, DECAY_OTHER,
     {1 - 0.0238 - 0.0248, 0, 0, 0.0238, 0.0248}}};
/* clang-format on */

double sat_meson_quark_mass(const Meson *meson, const DisOptions *dis)
{
    return (const double[]){dis->light_mass, dis->charm_mass, BOTTOM_MASS}[meson->quarks];
}

void sat_soft_meson_warning(const Meson *meson, double q2, Buffer *warnings)
{
    const double lowest = SOFTEST_MESON_SCALE2 - square(meson->mass);
    if (q2 < lowest)
        sat_buffer_printf(warnings,
                          "the formula for the %s fails below Q^2 = %.2f, and may give under half "
                          "of the true cross section; raise --q2\n",
                          meson->name, ceil(100 * lowest) / 100);
}
