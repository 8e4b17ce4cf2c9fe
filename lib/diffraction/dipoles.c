#include "diffraction/dipoles.h"

#include "diffraction/opacity.h"

static void find_direct(const SizeTransform *transform, int layer, double eta, Dipoles *dipoles)
{
    double amplitude[DIPOLE_SIZES];
    sat_transform_layer(transform, layer, eta, amplitude);
    dipoles->reached = 0;
    for (int size = DIPOLE_SIZES - 1; size >= 0; size--) {
        if (size >= BLACK_SIZE)
            dipoles->reached = greater(amplitude[size], dipoles->reached);
        amplitude[size] = dipoles->reached;
    }
    /* What the cutoff leaves short of 1 is made up for. Only an equation without fusion goes far
     * beyond 1, and dividing that away would weaken the small dipoles, which F2 has fixed. A gluon
     * dipole passes as two quark dipoles do: 1 - D = (1 - T)^2. */
    const bool of_quarks = transform->grid->glr.amplitude == SAT_AMPLITUDE_QUARK;
    for (int size = 0; size < DIPOLE_SIZES; size++) {
        const double found = lesser(amplitude[size] / lesser(dipoles->reached, 1), 1);
        dipoles->quark[size] = of_quarks ? found : found / (1 + sqrt(1 - found));
        dipoles->gluon[size] = of_quarks ? found * (2 - found) : found;
    }
}

static bool find_gaussian(const SizeTransform *transform, int layer, double eta, Dipoles *dipoles,
                          SatError *error)
{
    Opacity opacity;
    if (!sat_find_opacity(transform, layer, eta, &opacity, error))
        return false;
    dipoles->reached = 0;
    for (int size = 0; size < DIPOLE_SIZES; size++) {
        dipoles->reached = greater(opacity.d[size], dipoles->reached);
        dipoles->quark[size] = -expm1(-opacity.gamma[size] / 2);
        dipoles->gluon[size] = dipoles->quark[size] * (2 - dipoles->quark[size]);
    }
    return true;
}

bool sat_find_dipoles(const SizeTransform *transform, int layer, double eta, Dipoles *dipoles,
                      SatError *error)
{
    if (grid_is_gaussian(transform->grid))
        return find_gaussian(transform, layer, eta, dipoles, error);
    find_direct(transform, layer, eta, dipoles);
    return true;
}

bool sat_quark_saturation_scale2(const SizeTransform *transform, double eta, double *scale2,
                                 SatError *error)
{
    double mean[DIPOLE_SIZES] = {0};
    for (int layer = 0; layer < grid_layers(transform->grid); layer++) {
        Dipoles dipoles;
        if (!sat_find_dipoles(transform, layer, eta, &dipoles, error))
            return false;
        const double weight = sat_layer_weight(transform->grid, layer, eta);
        for (int size = 0; size < DIPOLE_SIZES; size++)
            mean[size] += weight * dipoles.quark[size];
    }
    /* The largest dipole is black, so it has the sum of the weights. */
    double larger = 0, smaller = 0;
    int size = 0;
    for (; size < DIPOLE_SIZES && !(smaller < 0); size++) {
        larger = smaller;
        smaller = log(-2 * log1p(-mean[size] / mean[0]));
    }
    *scale2 =
        2 / square(transform->r[size - 1] * exp(LOG_MESH_STEP * smaller / (smaller - larger)));
    return true;
}
