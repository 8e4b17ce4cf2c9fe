/* The amplitudes of diffraction, tabulated. Each is a dipole's amplitude f(r) between the wave
 * functions of a pair, with the virtuality eps before the target and the momentum k after it:
 *
 *     b_n = s^2 (eps/k)^n * integral of dr r K_n(eps r) J_n(k r) f(r),    s^2 = eps^2 + k^2
 *
 * which is 1 for a black disc. See satshower-diffraction(7). */
#ifndef SAT_DIFFRACTION_AMPLITUDES_H
#define SAT_DIFFRACTION_AMPLITUDES_H

#include "diffraction/dipoles.h"
#include "diffraction/whole_nucleus.h"
#include "numerics/cubic.h"

/* The n above. The first two are of the quark dipole T, and the last of the gluon dipole D. */
typedef enum { WAVE_SCALAR, WAVE_VECTOR, WAVE_TENSOR, WAVES } Wave;

/* B, in 1/GeV^2: a nucleon's t falls as exp(-B |t|), from the least |t| that x_P allows. */
static const double T_SLOPE = 6;

/* S b^2 for each nucleon, in 1/GeV^2, and its part in which the target stays whole. */
typedef struct {
    double all, coherent;
} SquaredAmplitude;

typedef struct {
    const SatGrid *grid;
    double coherence_slope;
    double eta_step;
    int first_eta, etas; /* the nodes that are held */
    double flattening2;  /* the table has b (1 + s^2/this), which is nearly level */
    /* The share of a disc's cross section that a nucleon lacks, if it has the disc's forward
     * amplitude and the slope B. A whole nucleus lacks none, and nor does the direct dipole. */
    double blurring;
    float *squares;  /* [wave][eta][s][angle][Square] */
    float *by_layer; /* of a nucleus: [wave][eta][s][angle][layer], not squared */
    WholeNucleus nucleus;
    SatRange reached; /* the least and the most of the dipoles' `reached` */
} Amplitudes;

SAT_CHECKED bool sat_grid_covers_xpom(const SatGrid *grid, double xpom, SatError *error);
/* The values do not depend on the range of x_P. The radius is BLACK_RADIUS, but to see its effect.
 */
SAT_CHECKED bool sat_amplitudes_init(Amplitudes *table, const SatGrid *grid, SatRange xpom,
                                     double black_radius, Pool *pool, SatError *error);
/* Adds a line if the dipoles are far from black, or were before they were made so. */
void sat_dipole_warnings(const SatGrid *grid, SatRange reached, Buffer *warnings);
void sat_amplitude_warnings(const Amplitudes *table, Buffer *warnings);

/* A place in the table has two parts, so that a loop over one need not find the other again. */
typedef struct {
    CubicStencil eta;
    double coherence; /* F */
} PomeronPlace;

typedef struct {
    CubicStencil s, angle;
    double scale;
} WavePlace;

PomeronPlace sat_pomeron_place(const Amplitudes *table, double xpom);
/* `virtual_share` is eps^2/s^2. */
WavePlace sat_wave_place(const Amplitudes *table, double s2, double virtual_share);
SquaredAmplitude sat_squared_amplitude(const Amplitudes *table, Wave wave,
                                       const PomeronPlace *pomeron, const WavePlace *place);
/* Of a nucleus: each layer's amplitude at the nearest node, up to a common factor. */
const float *sat_layer_amplitudes(const Amplitudes *table, Wave wave, const PomeronPlace *pomeron,
                                  const WavePlace *place);

#endif
