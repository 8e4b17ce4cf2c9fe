#include "physics/options.h"

#include "physics/cascade_kind.h"
#include "physics/equations.h"
#include "physics/nucleus.h"

#include <string.h>

const char *const sat_constraint_names[] = {"frozen", "fixed", "none", NULL};
const char *const sat_initial_names[] = {"mv", "gbw", "file", NULL};
const char *const sat_method_names[] = {"evolve", "analytic", NULL};
const char *const sat_amplitude_names[] = {"gluon", "quark", NULL};
const char *const sat_model_names[] = {"kt", "dipole", NULL};
const char *const sat_qqg_coupling_names[] = {"running", "fixed", NULL};
const char *const sat_direction_names[] = {"backward", "forward", NULL};
const char *const sat_scheme_names[] = {"guided", "paper", NULL};
const char *const sat_stage_names[] = {"glr", "csrg", "joint", NULL};
const char *const sat_match_names[] = {"virtuality", "scale", "", "angle", NULL};

static bool parse_switch(const char *text, void *value, Buffer *wanted)
{
    sat_buffer_puts(wanted, "on or off");
    *(bool *)value = strcmp(text, "on") == 0;
    return *(bool *)value || strcmp(text, "off") == 0;
}

static void write_switch(Buffer *text, const void *value)
{
    sat_buffer_puts(text, *(const bool *)value ? "on" : "off");
}

static bool parse_opposite(const char *text, void *value, Buffer *wanted)
{
    const bool ok = parse_switch(text, value, wanted);
    *(bool *)value = !*(bool *)value;
    return ok;
}

static void write_opposite(Buffer *text, const void *value)
{
    write_switch(text, &(bool){!*(const bool *)value});
}

const FieldSyntax sat_true_if_on = {parse_switch, write_switch},
                  sat_true_if_off = {parse_opposite, write_opposite};

static const double MIN_ALPHABAR = 1e-6, MAX_ALPHABAR = 1;
static const double MIN_ETA = 1e-12;
static const double MIN_CUTOFF_RATIO = 10;

SatGlrOptions sat_glr_defaults(void)
{
    return (SatGlrOptions){.eta_max = 4,
                           .constraint = SAT_CONSTRAINT_FROZEN,
                           .alphabar = 0.2,
                           .initial = SAT_INITIAL_MV,
                           .initial_kind = SAT_TABLE_BY_NAMES,
                           .qs2 = 1,
                           .lambda = 0.24,
                           .gamma = 1,
                           .ec = 1,
                           .x0 = NAN,
                           .cutoff = 0.01,
                           .uv_cutoff = 1000,
                           .accuracy = 1e-4,
                           .amplitude = SAT_AMPLITUDE_DEFAULT,
                           .area = NAN,
                           .large_x = NAN,
                           .target = 1};
}

SatCsrgOptions sat_csrg_defaults(void)
{
    return (SatCsrgOptions){.q0 = 3, .q_max = 13, .alphabar = NAN, .method = SAT_METHOD_EVOLVE};
}

static bool check_coupling(double alphabar, SatError *error)
{
    return alphabar == SAT_RUNNING ||
           sat_check_between("--alphabar", alphabar, MIN_ALPHABAR, MAX_ALPHABAR, error);
}

void sat_settle_amplitude(SatGlrOptions *glr, bool published)
{
    if (published && glr->amplitude == SAT_AMPLITUDE_DEFAULT)
        glr->amplitude = SAT_AMPLITUDE_QUARK;
    if (!published && glr->amplitude == SAT_AMPLITUDE_GLUON)
        glr->amplitude = SAT_AMPLITUDE_DEFAULT;
}

bool sat_glr_check(const SatGlrOptions *glr, SatError *error)
{
    return sat_check_between("--eta-max", glr->eta_max, 0, MAX_ETA, error) &&
           (glr->eta_max == 0 || glr->eta_max >= MIN_ETA ||
            FAIL(error, "--eta-max %g is too small to step through; give 0", glr->eta_max)) &&
           sat_check_between("--constraint", glr->constraint, 0, SAT_CONSTRAINT_NONE, error) &&
           sat_check_between("--initial", glr->initial, 0, SAT_INITIAL_FILE, error) &&
           check_coupling(glr->alphabar, error) &&
           sat_check_between("--damping", glr->damping, 0, 100, error) &&
           (glr->damping == 0 || glr->alphabar == SAT_RUNNING ||
            FAIL(
                error,
                "--damping acts on a running coupling; give --alphabar running, or --damping 0")) &&
           sat_check_between("--qs2", glr->qs2, 1e-4, 1e4, error) &&
           sat_check_between("--lambda", glr->lambda, 1e-3, 100, error) &&
           sat_check_between("--gamma", glr->gamma, 0.3, 2, error) &&
           sat_check_between("--ec", glr->ec, 0.37, 1e6,
                             error) && /* keeps the logarithm positive */
           sat_check_between("--x0", glr->x0, 1e-12, 1, error) &&
           sat_check_between("--cutoff", glr->cutoff, MIN_CUTOFF, 10, error) &&
           sat_check_between("--uv-cutoff", glr->uv_cutoff, MIN_CUTOFF_RATIO * glr->cutoff,
                             MAX_UV_CUTOFF, error) &&
           sat_check_between("--accuracy", glr->accuracy, 1e-6, 1e-2, error) &&
           sat_check_between("--amplitude", glr->amplitude, 0, SAT_AMPLITUDE_DEFAULT, error) &&
           (isnan(glr->area) || sat_check_between("--area", glr->area, 1e-3, 1e5, error)) &&
           (isnan(glr->large_x) ||
            (sat_check_between("--large-x", glr->large_x, 0, 50, error) &&
             (glr->x0 < 1 || FAIL(error, "--large-x needs --x0 below 1")))) &&
           sat_target_check(glr, error);
}

bool sat_csrg_check(const SatCsrgOptions *csrg, const SatGlrOptions *glr, SatError *error)
{
    /* Where the running coupling reaches its limit, rounded up for the message. */
    const double lowest_q0 = ceil(100 * sqrt(LAMBDA_QCD2 * exp(1 / (BETA0 * MAX_ALPHABAR)))) / 100;
    if (csrg->alphabar == SAT_RUNNING && !(csrg->q0 >= lowest_q0))
        return FAIL(error,
                    "--q0 %.10g is too near the Landau pole at %.3g GeV; give at least %.10g",
                    csrg->q0, sqrt(LAMBDA_QCD2), lowest_q0);
    if (!check_coupling(csrg->alphabar, error) ||
        !sat_check_between("--method", csrg->method, 0, SAT_METHOD_ANALYTIC, error))
        return false;
    if (!(csrg->q0 > glr->cutoff))
        return FAIL(error, "--q0 %.10g must be above the grid's cutoff, %.10g", csrg->q0,
                    glr->cutoff);
    if (!(csrg->q_max >= csrg->q0 * (1 + 1e-6)))
        return FAIL(error, "--q-max %.10g must be above --q0, which is %.10g", csrg->q_max,
                    csrg->q0);
    if (csrg->q_max > glr->uv_cutoff)
        return FAIL(
            error,
            "--q-max %.10g is above the grid's UV cutoff, %.10g; lower it, or raise --uv-cutoff",
            csrg->q_max, glr->uv_cutoff);
    return true;
}

DisOptions sat_dis_defaults(void)
{
    return (DisOptions){.model = MODEL_KT,
                        .scale_factor = 1,
                        .light_mass = 0.14,
                        .charm_mass = 1.5,
                        .flavours = 4,
                        .qq_norm = 1,
                        .qqg_norm = 1};
}

bool sat_dis_check(const DisOptions *dis, SatError *error)
{
    return sat_check_between("--scale-factor", dis->scale_factor, 0.1, 10, error) &&
           sat_check_between("--light-mass", dis->light_mass, 1e-3, 1, error) &&
           sat_check_between("--charm-mass", dis->charm_mass, 1, 2, error) &&
           sat_check_between("--flavours", (double)dis->flavours, 3, 4, error) &&
           sat_check_between("--qq-norm", dis->qq_norm, 0, 10, error) &&
           sat_check_between("--qqg-norm", dis->qqg_norm, 0, 10, error);
}
