#include "process/diffractive_structure.h"

#include "process/photon_kernel.h"
#include "process/sharing.h"

enum { ORDER = 4 };

/* The widths of panels: in ln(z/(1 - z)), in ln M^2, and in ln(q^2 + the softest that matters). */
static const double SHARING_PANEL = 1, MASS_PANEL = 2, IMBALANCE_PANEL = 2.4;
/* That q^2, as a share of the saturation scale's. */
static const double SOFTEST = 0.1;
/* Above this x_P, mesons are exchanged as well. */
static const double REGGEON_XPOM = 0.01;

typedef struct {
    const Amplitudes *table;
    QqgCoupling coupling;
    double q2, mass2, fineness; /* mass2 is M_X^2 */
    GaussRule rule, sharing_rule;
    bool charm; /* which is being added */
    int count;
    PomeronPlace pomerons[MAX_XPOMS];
    DiffractiveStructure *results;
} Integral;

static int nodes_over(const Integral *integral, double span, double panel)
{
    return span > 0 ? ORDER * (int)ceil(span * integral->fineness / panel) : 0;
}

/* One of so many on [0, 1]. Multiplies its weight in. */
static double node_of(const Integral *integral, int node, int nodes, double *weight)
{
    const int panels = nodes / ORDER, panel = node / ORDER;
    *weight *= integral->rule.weight[node % ORDER] / panels;
    return (panel + integral->rule.node[node % ORDER]) / panels;
}

static void add_polarised(Polarised *sum, double factor, Polarised term)
{
    sum->transverse += factor * term.transverse;
    sum->longitudinal += factor * term.longitudinal;
}

static void add_wave(const Integral *integral, Wave wave, const WavePlace *place, double weight,
                     Polarised factor)
{
    for (int i = 0; i < integral->count; i++) {
        const SquaredAmplitude elastic =
            sat_squared_amplitude(integral->table, wave, &integral->pomerons[i], place);
        DiffractiveStructure *result = &integral->results[i];
        add_polarised(wave == WAVE_TENSOR ? &result->qqg : &result->qq, weight * elastic.all,
                      factor);
        add_polarised(&result->coherent, weight * elastic.coherent, factor);
        add_polarised(&result->charm, integral->charm * weight * elastic.all, factor);
    }
}

static void add_two_partons(const Integral *integral, double mass, double factor)
{
    if (!(integral->mass2 > 4 * square(mass)))
        return;
    const double span = -sharing_t_at(square(mass) / integral->mass2);
    const int nodes = nodes_over(integral, span, SHARING_PANEL);
    for (int node = 0; node < nodes; node++) {
        double weight = factor * span;
        const double z = 1 / (1 + exp(span * node_of(integral, node, nodes, &weight)));
        const QuarkWaves waves =
            quark_waves(integral->table, integral->q2, integral->mass2, z, mass);
        add_wave(integral, WAVE_VECTOR, &waves.place, weight, (Polarised){waves.vector, 0});
        add_wave(integral, WAVE_SCALAR, &waves.place, weight, waves.scalar);
    }
}

static void add_pair_mass(const Integral *integral, double mass, double pair2, double factor)
{
    const double soft = SOFTEST * integral->table->flattening2;
    const double span = log1p(square(largest_imbalance(integral->mass2, pair2)) / soft);
    const int nodes = nodes_over(integral, span, IMBALANCE_PANEL);
    for (int node = 0; node < nodes; node++) {
        double weight = factor * M_PI * span;
        const double imbalance2 = soft * expm1(span * node_of(integral, node, nodes, &weight));
        const GluonWave wave = gluon_wave(integral->table, integral->coupling, integral->q2,
                                          integral->mass2, pair2, imbalance2);
        add_wave(integral, WAVE_TENSOR, &wave.place, weight * (imbalance2 + soft) * wave.factor,
                 sat_fusion_at_mass(&integral->sharing_rule, (int)ceil(integral->fineness),
                                    integral->q2, mass, pair2, imbalance2));
    }
}

/* The first panel goes as the square of its nodes, since the threshold opens as a root. */
static void add_three_partons(const Integral *integral, double mass, double factor)
{
    const double threshold = 4 * square(mass), span = log(integral->mass2 / threshold);
    const int nodes = nodes_over(integral, span, MASS_PANEL);
    for (int node = 0; node < nodes; node++) {
        double weight = factor * span * integral->q2 / (4 * M_PI * M_PI);
        const double u = node_of(integral, node, nodes, &weight),
                     stretch = lesser(u * nodes / ORDER, 1);
        const double pair2 = threshold * exp(span * u * stretch);
        add_pair_mass(integral, mass, pair2, weight * pair2 * (node < ORDER ? 2 * stretch : 1));
    }
}

void sat_diffractive_at(const Amplitudes *table, const DisOptions *dis, double beta, double q2,
                        double fineness, const double *xpoms, int count,
                        DiffractiveStructure *results)
{
    Integral integral = {.table = table,
                         .coupling = diffractive_options(dis)->qqg_coupling,
                         .q2 = q2,
                         .mass2 = q2 * (1 / beta - 1),
                         .fineness = fineness,
                         .rule = sat_gauss_rule(ORDER),
                         .sharing_rule = sat_gauss_rule(fineness < 1 ? ORDER : 2 * ORDER),
                         .count = count,
                         .results = results};
    for (int i = 0; i < count; i++) {
        integral.pomerons[i] = sat_pomeron_place(table, xpoms[i]);
        results[i] = (DiffractiveStructure){.qq = {0, 0}};
    }
    for (int charm = 0; charm <= (dis->flavours > 3); charm++) {
        const double mass = charm ? dis->charm_mass : dis->light_mass;
        if (integral.mass2 < square(least_mx(dis, charm)))
            continue;
        integral.charm = charm;
        add_two_partons(&integral, mass,
                        diffractive_options(dis)->qq_norm * summed_charges2(charm));
        add_three_partons(&integral, mass,
                          diffractive_options(dis)->qqg_norm * summed_charges2(charm));
    }
}

bool sat_grid_covers_diffractive(const SatGrid *grid, DiffractivePoint point, SatError *error)
{
    return sat_check_between("beta", point.beta, 1e-8, 1, error) &&
           sat_check_between("Q^2", point.q2, 1e-3, 1e7, error) &&
           sat_grid_covers_xpom(grid, point.xpom, error);
}

static void reggeon_warning(double largest_xpom, Buffer *warnings)
{
    if (largest_xpom > REGGEON_XPOM)
        sat_buffer_printf(warnings,
                          "the model has no Reggeon, so it falls short at x_P = %g; keep to x_P <= "
                          "%g\n",
                          largest_xpom, REGGEON_XPOM);
}

bool sat_diffractive_structure(const SatGrid *grid, const DisOptions *dis,
                               const DiffractivePoint *points, int count,
                               DiffractiveStructure *results, Buffer *warnings, SatError *error)
{
    SatRange xpom = {1, 0};
    for (int i = 0; i < count; i++)
        xpom = (SatRange){fmin(xpom.low, points[i].xpom), fmax(xpom.high, points[i].xpom)};
    Pool pool = {0};
    Amplitudes table;
    const bool ok = sat_amplitudes_init(&table, grid, xpom, BLACK_RADIUS, &pool, error);
    for (int i = 0; ok && i < count; i++)
        sat_diffractive_at(&table, dis, points[i].beta, points[i].q2, 1, &points[i].xpom, 1,
                           &results[i]);
    if (ok && warnings) {
        sat_amplitude_warnings(&table, warnings);
        reggeon_warning(xpom.high, warnings);
    }
    sat_pool_free(&pool);
    return ok;
}
