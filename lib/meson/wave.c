#include "meson/wave.h"

#include "physics/equations.h"

#include <gsl/gsl_roots.h>
#include <gsl/gsl_sf_bessel.h>

/* Integrals over z are sums, even in t = ln(z/(1 - z)) > 0, which converge exponentially. */
enum { SHARING_NODES = 60, ROOT_STEPS = 100 };
static const double SHARING_STEP = 0.3;
static const SatRange RADII2 = {0.02, 60};
/* exp of minus this is nothing. */
static const double FADED = 40;

/* At one z, the wave function is N height exp(-falloff r^2), and the longitudinal Phi is that times
 * centre - bend r^2. */
typedef struct {
    double zz, dz;
    double height, falloff, centre, bend;
} Slice;

/* False from the node on at which nothing is left. */
static bool slice_at(const MesonWave *wave, int node, Slice *slice)
{
    const double zz = 0.25 / square(cosh((node + 0.5) * SHARING_STEP / 2)),
                 mass = wave->meson->mass, m2 = square(wave->quark_mass),
                 falloff = 2 * zz / wave->radius2,
                 exponent = m2 * wave->radius2 * (1 / (8 * zz) - 0.5);
    *slice = (Slice){zz,
                     2 * zz * SHARING_STEP,
                     zz * exp(-exponent),
                     falloff,
                     mass + (m2 + 4 * falloff) / (mass * zz),
                     4 * square(falloff) / (mass * zz)};
    return node < SHARING_NODES && exponent < FADED;
}

/* Sets the radius and the norms, and returns the logarithm of the width over the measured one. */
static double width_missed(double radius2, void *any_wave)
{
    MesonWave *wave = any_wave;
    wave->radius2 = radius2;
    double transverse = 0, longitudinal = 0, at_origin = 0;
    Slice at;
    for (int node = 0; slice_at(wave, node, &at); node++) {
        const double spread = 1 / (2 * at.falloff),
                     weight = N_COLOURS / 2 * at.dz * square(at.height);
        transverse += weight * (square(wave->quark_mass) * spread + 1 - 2 * at.zz) / square(at.zz);
        longitudinal +=
            weight * spread * (square(at.centre - at.bend * spread) + square(at.bend * spread));
        at_origin += at.dz * at.height * at.centre;
    }
    wave->norm[TRANSVERSE] = 1 / sqrt(transverse);
    wave->norm[LONGITUDINAL] = 1 / sqrt(longitudinal);
    const Meson *meson = wave->meson;
    const double coupling = meson->charge * N_COLOURS / M_PI * wave->norm[LONGITUDINAL] * at_origin;
    return log(4 * M_PI * square(ALPHA_EM * coupling) / (3 * meson->mass * meson->width_to_ee));
}

bool sat_meson_wave_init(MesonWave *wave, const Meson *meson, double quark_mass, SatError *error)
{
    *wave = (MesonWave){.meson = meson, .quark_mass = quark_mass};
    const double widest = fmin(RADII2.high, RADII2.high / square(quark_mass));
    if (!(quark_mass > 0 && width_missed(RADII2.low, wave) > 0 && width_missed(widest, wave) < 0))
        return FAIL(error,
                    "no wave function of the %s has its width with quarks of %g GeV; keep "
                    "--light-mass and --charm-mass nearer to their defaults",
                    meson->name, quark_mass);
    gsl_root_fsolver *solver = gsl_root_fsolver_alloc(gsl_root_fsolver_brent);
    if (!solver)
        return FAIL_MEMORY(error);
    gsl_function missed = {width_missed, wave};
    gsl_root_fsolver_set(solver, &missed, RADII2.low, widest);
    for (int step = 0;
         step < ROOT_STEPS && fabs(width_missed(gsl_root_fsolver_root(solver), wave)) > 1e-12;
         step++)
        gsl_root_fsolver_iterate(solver);
    gsl_root_fsolver_free(solver);
    return true;
}

void sat_meson_overlap(const MesonWave *wave, double q2, double r, double overlap[POLARISATIONS])
{
    const double m2 = square(wave->quark_mass), common = wave->meson->charge *
                                                         sqrt(4 * M_PI * ALPHA_EM) * N_COLOURS /
                                                         (4 * M_PI * M_PI);
    overlap[TRANSVERSE] = overlap[LONGITUDINAL] = 0;
    Slice at;
    for (int node = 0; slice_at(wave, node, &at); node++) {
        const double epsilon = sqrt(at.zz * q2 + m2), x = epsilon * r;
        if (x + at.falloff * r * r > FADED)
            continue;
        const double weight = common * at.dz * at.height * exp(-at.falloff * r * r),
                     k0 = gsl_sf_bessel_K0(x);
        overlap[TRANSVERSE] +=
            weight * wave->norm[TRANSVERSE] / at.zz *
            (m2 * k0 + (1 - 2 * at.zz) * 2 * at.falloff * x * gsl_sf_bessel_K1(x));
        overlap[LONGITUDINAL] +=
            weight * wave->norm[LONGITUDINAL] * 2 * at.zz * k0 * (at.centre - at.bend * r * r);
    }
}
