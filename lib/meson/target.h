/* A target as every meson sees it: the quark dipole of each layer, at even steps in eta. */
#ifndef SAT_MESON_TARGET_H
#define SAT_MESON_TARGET_H

#include "diffraction/amplitudes.h"

enum { MESON_SIZES = 72 };
static const double MESON_SIZE_STEP = 4 * LOG_MESH_STEP;

typedef struct {
    const SatGrid *grid;
    double r[MESON_SIZES];
    Axis eta;
    double (*quark)[MESON_SIZES]; /* T, by eta and then by layer */
    SatRange reached;             /* the least and the most of the dipoles' `reached` */
    WholeNucleus nucleus;
} MesonTarget;

SAT_CHECKED bool sat_grid_has_mesons(const SatGrid *grid, SatError *error);
/* From x0 down to this x_P. No value depends on how far that is. */
SAT_CHECKED bool sat_meson_target_init(MesonTarget *target, const SatGrid *grid,
                                       double smallest_xpom, Pool *pool, SatError *error);

#endif
