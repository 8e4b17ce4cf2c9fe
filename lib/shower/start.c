#include "shower/start.h"

/* A window with less than this share of the peak of k^2 N holds only the solver's noise. */
static const double RESOLVED_TAIL = 1e-7;

static double density(const Spectrum *spectrum, Guide guide, double k)
{
    return 2 * M_PI * (guide == GUIDE_BFKL ? 1 : k) *
           fmax(sat_mesh_value(spectrum->mesh, spectrum->n, k), 0);
}

static bool check_window(const Spectrum *spectrum, SatRange window, SatError *error)
{
    const Mesh *mesh = spectrum->mesh;
    double peak = 0, inside = sat_mesh_value(mesh, spectrum->n, window.low) * square(window.low);
    for (int i = 0; i < mesh->count; i++) {
        const double k2_n = spectrum->n[i] * square(mesh->k[i]);
        peak = fmax(peak, k2_n);
        if (mesh->k[i] >= window.low && mesh->k[i] <= window.high)
            inside = fmax(inside, k2_n);
    }
    return inside > RESOLVED_TAIL * peak ||
           FAIL(error,
                "N vanishes from k = %g to %g, so no cascade starts there; choose another --kt",
                window.low, window.high);
}

/* Rounded inwards, so that no cascade starts outside the window. */
static void lay_edges(StartTable *table, const Mesh *mesh, SatRange window)
{
    const double first = mesh_position(mesh, window.low), last = mesh_position(mesh, window.high);
    const double low = window.low * (1 + 0x1p-23), high = fmax(window.high * (1 - 0x1p-23), low);
    for (int i = 0; i <= START_CELLS; i++)
        table->edge[i] =
            (float)clamp(sat_mesh_k_at(mesh, first + (last - first) * i / START_CELLS), low, high);
}

bool sat_start_table(StartTable *table, const Spectrum *spectrum, Guide guide, SatRange window,
                     SatError *error)
{
    if (!check_window(spectrum, window, error))
        return false;
    lay_edges(table, spectrum->mesh, window);
    const bool fixed = table->edge[0] == table->edge[START_CELLS];
    double below[START_CELLS + 1] = {0};
    for (int i = 0; i < START_CELLS; i++) {
        const double low = table->edge[i], high = table->edge[i + 1];
        const double left = density(spectrum, guide, low), right = density(spectrum, guide, high);
        const double mean = (left + 4 * density(spectrum, guide, (low + high) / 2) + right) / 6;
        table->tilt[i] = left + right > 0 ? (float)((right - left) / (left + right)) : 0;
        below[i + 1] = below[i] + (fixed ? 1 : mean * (high - low));
    }
    const double total = below[START_CELLS];
    if (!(total > 0 && isfinite(total)))
        return FAIL(error, "N has no positive, finite integral to start from; check the grid");
    int32_t counts[START_CELLS];
    for (int i = 0; i < START_CELLS; i++)
        counts[i] = (int32_t)(round(below[i + 1] / total * ALIAS_TOTAL) -
                              round(below[i] / total * ALIAS_TOTAL));
    sat_alias_build(counts, START_BITS, table->alias);
    table->total = fixed ? sat_mesh_value(spectrum->mesh, spectrum->n, window.low) : total;
    return true;
}
