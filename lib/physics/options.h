/* The settings of the solvers and of the structure functions. */
#ifndef SAT_PHYSICS_OPTIONS_H
#define SAT_PHYSICS_OPTIONS_H

#include "base/setting.h"
#include "physics/solver_options.h"

static const double DEFAULT_X0 = 0.01;
#define MAX_ETA 50.0
/* Streams keep emitted momenta in single precision, which bounds the range of k. */
#define MIN_CUTOFF 1e-6
#define MAX_UV_CUTOFF 1e6

/* How the structure functions of deep inelastic scattering (DIS) are made from a gluon. */
typedef enum { MODEL_KT, MODEL_DIPOLE } DisModel;
extern const char *const sat_model_names[];

/* There the gluon that recoils takes three quarters of the photon's momentum. */
static const double IMBALANCE_LIMIT = 3;

enum { MAX_OWNERS = 8, OWN_OPTIONS_SIZE = 128 };

/* Room for the struct of a table that a process declares. */
typedef struct {
    union {
        unsigned char bytes[OWN_OPTIONS_SIZE];
        double aligned;
    } values;
    const Setting *rows;
} OwnOptions;

typedef struct {
    DisModel model;
    double scale_factor; /* mu, over the root of M^2 + Q^2 */
    double light_mass, charm_mass;
    uint64_t flavours;
    bool imbalance_limit; /* keeps q^2 below IMBALANCE_LIMIT times M^2 + Q^2 */
    OwnOptions own[MAX_OWNERS];
} DisOptions;

/* The struct of that table. */
static inline const void *own_options(const DisOptions *dis, const Setting *rows)
{
    const OwnOptions *own = dis->own;
    while (own->rows != rows)
        own++;
    return &own->values;
}

/* The last is for a SatShowerOptions. */
extern const Setting sat_glr_settings[], sat_csrg_settings[], sat_dis_settings[],
    sat_shower_settings[];

GlrOptions sat_usual_glr(void);
CsrgOptions sat_usual_csrg(void);
/* With the processes' own settings. Returns the list. */
SettingList *sat_bind_dis(SettingList *list, const DisOptions *dis);

/* A grid keeps SAT_AMPLITUDE_DEFAULT for a gluon dipole, unless that overrules a published table.
 */
void sat_settle_amplitude(GlrOptions *glr, bool published);

/* The first two expect every default to have been filled in. */
SAT_CHECKED bool sat_glr_check(const GlrOptions *glr, SatError *error);
SAT_CHECKED bool sat_csrg_check(const CsrgOptions *csrg, const GlrOptions *glr, SatError *error);
SAT_CHECKED bool sat_dis_check(const DisOptions *dis, SatError *error);

#endif
