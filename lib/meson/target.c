#include "meson/target.h"

/* The largest size is 120/GeV, and the smallest 1e-4/GeV. */
enum { SIZE_STRIDE = 4, LARGEST_SIZE = BLACK_SIZE - 36 };
static const double WIDEST_ETA_STEP = 0.25;

bool sat_grid_has_mesons(const SatGrid *grid, SatError *error)
{
    return (grid_is_gaussian(grid) && !isnan(grid->glr.area)) ||
           FAIL(error, "vector mesons need the Gaussian dipole and a nucleon's area; make the grid "
                       "with glr-solve --tune eic, or with --dipole gaussian and --area");
}

static bool fill_dipoles(MesonTarget *target, const SizeTransform *transform, SatError *error)
{
    const int layers = grid_layers(target->grid);
    for (int i = 0; i < MESON_SIZES; i++)
        target->r[i] = transform->r[LARGEST_SIZE + SIZE_STRIDE * i];
    for (int row = 0; row < target->eta.count * layers; row++) {
        Dipoles dipoles;
        if (!sat_find_dipoles(transform, row % layers, target->eta.nodes[row / layers], &dipoles,
                              error))
            return false;
        target->reached = (SatRange){fmin(target->reached.low, dipoles.reached),
                                     fmax(target->reached.high, dipoles.reached)};
        for (int i = 0; i < MESON_SIZES; i++)
            target->quark[row][i] = dipoles.quark[LARGEST_SIZE + SIZE_STRIDE * i];
    }
    return true;
}

bool sat_meson_target_init(MesonTarget *target, const SatGrid *grid, double smallest_xpom,
                           Pool *pool, SatError *error)
{
    if (!sat_grid_has_mesons(grid, error) || !sat_grid_covers_xpom(grid, smallest_xpom, error))
        return false;
    if (!(grid->glr.eta_max > 0))
        return FAIL(error, "vector mesons need the gluon's growth with energy; raise --eta-max");
    /* A stencil of slopes reaches beyond the stencil of values. */
    const int steps = max_int((int)ceil(grid->glr.eta_max / WIDEST_ETA_STEP), STENCIL_SIZE);
    const double step = grid->glr.eta_max / steps;
    const int count =
        min_int((int)(log(grid->glr.x0 / smallest_xpom) / step) + CUBIC + STENCIL_SIZE, steps + 1);
    *target = (MesonTarget){
        .grid = grid, .eta = {count, POOL_NEW(pool, double, count)}, .reached = {INFINITY, 0}};
    target->quark =
        sat_pool_alloc(pool, (size_t)count * (size_t)grid_layers(grid), sizeof *target->quark);
    SizeTransform *transform = POOL_NEW(pool, SizeTransform, 1);
    if (!sat_pool_ok(pool, error))
        return false;
    for (int i = 0; i < count; i++)
        target->eta.nodes[i] = i * step;
    sat_size_transform_init(transform, grid, BLACK_RADIUS);
    return fill_dipoles(target, transform, error) &&
           (!grid_is_nuclear(grid) || sat_whole_nucleus_init(&target->nucleus, grid, pool, error));
}
