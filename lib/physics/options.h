/* The options of the solvers and of the structure functions: their names and their limits. */
#ifndef SAT_PHYSICS_OPTIONS_H
#define SAT_PHYSICS_OPTIONS_H

#include "base/field.h"

static const double DEFAULT_X0 = 0.01;
static const double MAX_ETA = 50;
/* Streams keep emitted momenta in single precision, which bounds the range of k. */
static const double MIN_CUTOFF = 1e-6, MAX_UV_CUTOFF = 1e6;

extern const char *const sat_constraint_names[];
extern const char *const sat_initial_names[];
extern const char *const sat_method_names[];
extern const char *const sat_amplitude_names[];

/* A bool, as "on" or "off". */
extern const FieldSyntax sat_true_if_on, sat_true_if_off;

static inline void add_switch(FieldList *list, const char *name, void *value,
                              const FieldSyntax *meaning)
{
    list->fields[list->count++] = (Field){name, FIELD_CUSTOM, value, meaning};
}

/* Whether any option is in use that version 1.1.0 does not know. */
static inline bool uses_options_after_1_1(const SatGlrOptions *glr, const SatCsrgOptions *csrg)
{
    return glr->damping > 0 || glr->no_fusion || glr->coherence || csrg->momentum_loss;
}

/* A grid keeps SAT_AMPLITUDE_DEFAULT for a gluon dipole, unless that overrules a published table.
 */
void sat_settle_amplitude(SatGlrOptions *glr, bool published);

/* Both expect every default to have been filled in. */
SAT_CHECKED bool sat_glr_check(const SatGlrOptions *glr, SatError *error);
SAT_CHECKED bool sat_csrg_check(const SatCsrgOptions *csrg, const SatGlrOptions *glr,
                                SatError *error);

/* How the structure functions of deep inelastic scattering (DIS) are made from a gluon. */
typedef enum { MODEL_KT, MODEL_DIPOLE } DisModel;
extern const char *const sat_model_names[];

/* Whether the gluon of diffraction has the coupling of the hard scale, or that of 3 GeV. */
typedef enum { QQG_RUNNING, QQG_FIXED } QqgCoupling;
extern const char *const sat_qqg_coupling_names[];

typedef struct {
    DisModel model;
    double scale_factor; /* mu, over the root of M^2 + Q^2 */
    double light_mass, charm_mass;
    uint64_t flavours;
    double qq_norm, qqg_norm; /* factors on the two parts of diffraction */
    QqgCoupling qqg_coupling;
    bool diffraction; /* whether events include it, unless they are told otherwise */
} DisOptions;

/* Those of inclusive scattering, as settings whose names start with the literal `prefix`. */
#define ADD_DIS_FIELDS(list, prefix, dis)                                                          \
    (add_choice(list, prefix "model", &(dis).model, sat_model_names),                              \
     add_field(list, prefix "scale-factor", FIELD_REAL, &(dis).scale_factor),                      \
     add_field(list, prefix "light-mass", FIELD_REAL, &(dis).light_mass),                          \
     add_field(list, prefix "charm-mass", FIELD_REAL, &(dis).charm_mass),                          \
     add_field(list, prefix "flavours", FIELD_COUNT, &(dis).flavours))

static inline bool sets_diffraction(const DisOptions *dis)
{
    return dis->qq_norm != 1 || dis->qqg_norm != 1 || dis->qqg_coupling != QQG_RUNNING ||
           dis->diffraction;
}

DisOptions sat_dis_defaults(void);
SAT_CHECKED bool sat_dis_check(const DisOptions *dis, SatError *error);

#endif
