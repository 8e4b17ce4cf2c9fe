/* satshower: a parton shower with gluon saturation. This is the whole public interface.
 *
 * An amplitude N(eta, k) evolves in x by the Gribov-Levin-Ryskin (GLR) equation, and then in the
 * scale Q by the Collins-Soper and renormalisation group (CS-RG) equation. It starts from a table,
 * or from the model of McLerran and Venugopalan (MV) or of Golec-Biernat and Wuesthoff (GBW).
 *
 * Units are GeV, and eta = ln(x0/x). A function that can fail returns NULL or false and leaves
 * a code and one line in its SatError, which may be NULL. No struct here will change: settings go
 * by name, and the older structs of options lack the newer ones. The library has no global state:
 * threads may share a SatGrid, and each needs its own SatShower and SatSettings. It leaves GSL's
 * error handler alone; gsl_set_error_handler_off() turns a lack of memory inside GSL from an abort
 * into an error.
 */
#ifndef SATSHOWER_H
#define SATSHOWER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define SAT_VERSION "1.3.0"

#ifdef __GNUC__
#define SAT_CHECKED __attribute__((warn_unused_result))
#else
#define SAT_CHECKED
#endif

/* As a value of `alphabar`: the one-loop running coupling. */
#define SAT_RUNNING (-1.0)

enum { SAT_MESSAGE_SIZE = 1024 };

typedef enum {
    SAT_ERROR_NONE,
    SAT_ERROR_INVALID,   /* an argument, an option or a table is wrong */
    SAT_ERROR_OFF_GRID,  /* the grid does not reach that far */
    SAT_ERROR_NUMERICAL, /* a solution or a weight is not finite */
    SAT_ERROR_MEMORY,
    SAT_ERROR_SYSTEM,  /* a file cannot be opened, read or written */
    SAT_ERROR_DAMAGED, /* a stream is empty, cut off or damaged */
    SAT_ERROR_FOREIGN, /* a file is no stream */
    SAT_ERROR_VERSION  /* a file is of a newer version */
} SatErrorCode;

typedef struct {
    char message[SAT_MESSAGE_SIZE];
    SatErrorCode code;
} SatError;

typedef struct {
    double low, high;
} SatRange;

/* Of the library that is running, which may be newer than SAT_VERSION. */
const char *sat_version(void);

/* ---- Settings ---- */

typedef struct SatSettings SatSettings;

/* With every default. NULL if there is no memory. */
SAT_CHECKED SatSettings *sat_settings_new(void);
/* By the names and values of the command line, as sat_set(settings, "tune", "hera-wide", &error).
 * The order does not matter. Both texts are copied, a NULL value brings back the default, and a
 * failure changes nothing. */
SAT_CHECKED bool sat_set(SatSettings *settings, const char *name, const char *value,
                         SatError *error);
void sat_settings_free(SatSettings *settings);

/* ---- Solutions ---- */

typedef enum { SAT_CONSTRAINT_FROZEN, SAT_CONSTRAINT_FIXED, SAT_CONSTRAINT_NONE } SatConstraint;
typedef enum { SAT_INITIAL_MV, SAT_INITIAL_GBW, SAT_INITIAL_FILE } SatInitial;
typedef enum { SAT_TABLE_BY_NAMES, SAT_TABLE_K, SAT_TABLE_R, SAT_TABLE_DIPOLE } SatTableKind;
typedef enum { SAT_METHOD_EVOLVE, SAT_METHOD_ANALYTIC } SatMethod;
/* Whose dipole N describes. By default a gluon's, but a published table's is a quark's. */
typedef enum { SAT_AMPLITUDE_GLUON, SAT_AMPLITUDE_QUARK, SAT_AMPLITUDE_DEFAULT } SatAmplitude;

/* The options of glr-solve(1), as of version 1.2. Start from sat_glr_defaults. */
typedef struct {
    double eta_max;
    SatConstraint constraint;
    double alphabar;
    SatInitial initial;
    const char *initial_file; /* with SAT_INITIAL_FILE; "-" is standard input */
    SatTableKind initial_kind;
    double qs2, lambda, gamma, ec;
    double x0; /* NaN: a dipole table's own, and otherwise 0.01 */
    double cutoff, uv_cutoff;
    double accuracy;
    SatAmplitude amplitude;
    double area;                 /* of a nucleon, in mb; NaN: none */
    const char *initial_columns; /* which columns of the file to take; NULL: by their names */
    double large_x;              /* the power of 1 - x that continues N above x0; NaN: none */
    int target;                  /* the mass number; above 1 it needs an area */
    double damping;              /* the M below which a running coupling is damped; 0: none */
    bool no_fusion;              /* drops the term in N^2, which leaves the linear equation */
    bool coherence;              /* a nucleus's shadowing fades towards large x */
} SatGlrOptions;

/* The options of csrg-solve(1). */
typedef struct {
    double q0, q_max;
    double alphabar; /* NaN: the input's */
    SatMethod method;
    bool momentum_loss; /* a gluon at a high scale is read from N at a larger x */
} SatCsrgOptions;

typedef struct SatGrid SatGrid;

SatGlrOptions sat_glr_defaults(void);
SatCsrgOptions sat_csrg_defaults(void);

/* Fills all three from a built-in tune, such as "hera-wide", or from a file of dis-fit(1). The
 * tune's hard scale is `scale_factor` times the root of M^2 + Q^2. The grid will not carry the
 * tune, as one of sat_solve does. */
SAT_CHECKED bool sat_tune_options(const char *tune, SatGlrOptions *glr, SatCsrgOptions *csrg,
                                  double *scale_factor, SatError *error);

/* Each returns a new grid, which the caller frees. The first is that of glr-solve | csrg-solve. */
SAT_CHECKED SatGrid *sat_solve(const SatSettings *settings, SatError *error);
SAT_CHECKED SatGrid *sat_glr_solve(const SatGlrOptions *options, SatError *error);
SAT_CHECKED SatGrid *sat_csrg_solve(const SatGrid *input, const SatCsrgOptions *options,
                                    SatError *error);
/* Reads what glr-solve, csrg-solve or grid-import wrote. A NULL path is standard input. */
SAT_CHECKED SatGrid *sat_grid_load(const char *path, SatError *error);
/* Writes a grid that the programs read. The file appears only when it is whole. */
SAT_CHECKED bool sat_grid_save(const SatGrid *grid, const char *path, SatError *error);
void sat_grid_free(SatGrid *grid);

typedef struct {
    SatRange eta, x, k;
    SatRange q; /* zeros without a Q axis */
} SatGridRanges;

SatGridRanges sat_grid_ranges(const SatGrid *grid);

/* N(q, eta, k), where q = 0 means before the CS-RG stage. Fails off the grid. */
SAT_CHECKED bool sat_grid_eval(const SatGrid *grid, double eta, double q, double k, double *n,
                               SatError *error);
/* Where N falls through 0.3. Fails if it does not, between the cutoffs. */
SAT_CHECKED bool sat_grid_saturation_scale(const SatGrid *grid, double eta, double q, double *scale,
                                           SatError *error);

/* The transverse-momentum-dependent distribution (TMD), in 1/GeV^2, for the whole target. The
 * integral of xG over d^2k is xg(x). */
typedef struct {
    double xg;
    double alpha_s_xg; /* what a cross section takes, with no coupling of its own */
} SatGluon;

/* A scale below Q0 counts as Q0. `mass_number` sets the area of a grid that has none. */
SAT_CHECKED bool sat_grid_gluon(const SatGrid *grid, double mass_number, double x, double k,
                                double scale, SatGluon *gluon, SatError *error);
/* What the user should know about how the grid was made, one line each; often empty. */
const char *sat_grid_warnings(const SatGrid *grid);

/* The structure functions of deep inelastic scattering, for each nucleon. F2 and FL include charm.
 */
typedef struct {
    double f2, fl, f2_charm, fl_charm;
} SatStructure;

/* Those of dis-eval(1), at the points (x[i], q2[i]). The grid's tune gives the defaults. Points of
 * one Q^2 are much faster in one call. It leaves its warnings in the settings. */
SAT_CHECKED bool sat_grid_structure(const SatGrid *grid, SatSettings *settings, size_t count,
                                    const double *x, const double *q2, SatStructure *results,
                                    SatError *error);
/* Those of the last such call, one line each. */
const char *sat_settings_warnings(const SatSettings *settings);

/* ---- Showers ---- */

typedef enum { SAT_BACKWARD, SAT_FORWARD } SatDirection;
typedef enum { SAT_SCHEME_GUIDED, SAT_SCHEME_PAPER } SatScheme;
typedef enum { SAT_STAGE_GLR, SAT_STAGE_CSRG, SAT_STAGE_JOINT, SAT_STAGE_DEFAULT } SatStage;
typedef enum { SAT_MATCH_VIRTUALITY, SAT_MATCH_SCALE, SAT_MATCH_DEFAULT, SAT_MATCH_ANGLE } SatMatch;

/* The options of shower-back(1) and shower-fwd(1). */
typedef struct {
    SatDirection direction;
    SatScheme scheme;
    SatStage stage;
    SatMatch match;
    double eta, q; /* the hard end; NaN: the grid's top */
    SatRange kt;   /* the hard k, fixed if low = high; zeros: no window */
    uint64_t seed;
} SatShowerOptions;

/* Light-cone components: p^2 = 2 plus minus - x^2 - y^2, with the nucleon along +z. */
typedef struct {
    double x, y, plus, minus;
} SatMomentum;

/* A t-channel gluon, and the gluon that was emitted as it was made (zero for the first link). */
typedef struct {
    SatStage stage;
    double x;
    double q; /* the scale of a CS-RG emission, and otherwise 0 */
    SatMomentum k, emitted;
} SatLink;

typedef struct {
    double weight; /* 0, with no links, for a cascade that is no event */
    size_t link_count;
    const SatLink *links; /* from the nucleus to the hard end */
    int overlap; /* for a nuclear grid: how many nucleons lie behind one another; otherwise 0 */
    double impact_parameter; /* likewise, in fm */
} SatCascade;

typedef struct SatShower SatShower;

SatShowerOptions sat_shower_defaults(void);

/* The grid must outlive the shower. `beam_energy` is per nucleon. Fails for options that give no
 * four-momenta: the paper's scheme, and a CS-RG stage that is matched by scale. */
SAT_CHECKED SatShower *sat_shower_new(const SatGrid *grid, const SatShowerOptions *options,
                                      double beam_energy, SatError *error);
/* The same by name, with the settings "direction" and "beam-energy" (100) too. */
SAT_CHECKED SatShower *sat_shower_open(const SatGrid *grid, const SatSettings *settings,
                                       SatError *error);
/* Cascade number `index`, which depends on the seed and the index only. Its links last until the
 * next call. Consecutive indices are much faster than scattered ones. */
SAT_CHECKED bool sat_shower_cascade(SatShower *shower, uint64_t index, SatCascade *cascade,
                                    SatError *error);
/* The same, backward from the hard end of the caller's own event: the gluon's x and k, and the
 * scale. The weight is 1, and the default matching is by angle. The options' eta and q bound the
 * hard ends; the first call builds tables up to them. Use another index to draw again. */
SAT_CHECKED bool sat_shower_cascade_from(SatShower *shower, uint64_t index, double x, double kx,
                                         double ky, double scale, SatCascade *cascade,
                                         SatError *error);
/* Trials so far that exceeded their overestimate. Anything but 0 means a biased sample. */
uint64_t sat_shower_overestimates_exceeded(const SatShower *shower);
/* Branchings so far that found no emission. More than one in 1000 cascades means the same. */
uint64_t sat_shower_branchings_abandoned(const SatShower *shower);
void sat_shower_free(SatShower *shower);

#ifdef __cplusplus
}
#endif
#endif
