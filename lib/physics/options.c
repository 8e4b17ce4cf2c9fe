#include "physics/options.h"

#include "physics/cascade_kind.h"
#include "physics/equations.h"
#include "physics/isotope.h"
#include "physics/nucleus.h"

#include <string.h>

static const double MIN_ETA = 1e-12, MIN_CUTOFF_RATIO = 10;
enum { MAX_ALPHABAR = 1 };

static const char *const CONSTRAINTS[] = {"frozen", "fixed", "none", NULL};
static const char *const INITIALS[] = {"mv", "gbw", "file", NULL};
static const char *const TABLE_KINDS[] = {"named", "k", "r", "dipole", NULL};
static const char *const AMPLITUDES[] = {"gluon", "quark", NULL};
static const char *const DIPOLES[] = {"direct", "gaussian", NULL};
static const char *const METHODS[] = {"evolve", "analytic", NULL};
static const char *const DIRECTIONS[] = {"backward", "forward", NULL};
static const char *const SCHEMES[] = {"guided", "paper", NULL};
static const char *const MATCHES[] = {"virtuality", "scale", "", "angle", NULL};
const char *const sat_model_names[] = {"kt", "dipole", NULL};
const char *const sat_stage_names[] = {"glr", "csrg", "joint", NULL};

static bool parse_initial(const char *text, void *options, Buffer *wanted)
{
    (void)wanted;
    GlrOptions *glr = options;
    glr->initial = strcmp(text, "mv") == 0    ? SAT_INITIAL_MV
                   : strcmp(text, "gbw") == 0 ? SAT_INITIAL_GBW
                                              : SAT_INITIAL_FILE;
    glr->initial_file = glr->initial == SAT_INITIAL_FILE ? text : NULL;
    return true;
}

static void write_initial(Buffer *text, const void *glr)
{
    sat_buffer_puts(text, INITIALS[((const GlrOptions *)glr)->initial]);
}

static bool parse_nucleus(const char *text, void *options, Buffer *wanted)
{
    GlrOptions *glr = options;
    const Isotope isotope = sat_isotope_named(text);
    const bool implied = isotope.charge == sat_implied_charge(isotope.mass_number);
    glr->charge = implied ? 0 : (uint64_t)isotope.charge;
    return sat_target_syntax.parse(text, &glr->target, wanted);
}

static void write_nucleus(Buffer *text, const void *glr)
{
    sat_target_syntax.write(text, &((const GlrOptions *)glr)->target);
}

static const FieldSyntax MODEL_OR_FILE = {parse_initial, write_initial},
                         NUCLEUS = {parse_nucleus, write_nucleus};

/* clang-format off */
#define AT(member) offsetof(GlrOptions, member)
const Setting sat_glr_settings[] = {
    {"--eta-max", FIELD_REAL, AT(eta_max), "4", {0, MAX_ETA}, "ETA", "the largest ln(x0/x); 0 gives the initial condition", .stream = 1, .tune = 1, .flags = NOT_OF_FIT},
    {"--constraint", FIELD_CHOICE, AT(constraint), "frozen", {0, 0}, "KIND", "frozen, fixed or none", CONSTRAINTS, .stream = 1, .tune = 1},
    {"--alphabar", FIELD_COUPLING, AT(alphabar), "0.2", {1e-6, MAX_ALPHABAR}, "VALUE|running", "alpha_s Nc/pi in the GLR equation", .stream = 1, .tune = 1, .fit = {0.01, 0.6}},
    /* The option also takes a file's name, which streams and tunes do not. */
    {"--initial", FIELD_CUSTOM, 0, "mv", {0, 0}, "mv|gbw|FILE", "McLerran-Venugopalan, Golec-Biernat-Wuesthoff, or a table", .syntax = &MODEL_OR_FILE},
    {"--initial", FIELD_CHOICE, AT(initial), "mv", {0, 0}, "mv|gbw", "McLerran-Venugopalan or Golec-Biernat-Wuesthoff", INITIALS, .stream = 1, .tune = 1},
    {"--initial-kind", FIELD_CHOICE, AT(initial_kind), "named", {0, 0}, "KIND", "k, r or dipole, for a FILE that does not name its columns", TABLE_KINDS, .flags = NOT_OF_FIT},
    {"--columns", FIELD_TEXT, AT(initial_columns), NULL, {0, 0}, "LIST", "which columns of the table to take, by number or name, as r=2,D=3", .flags = NOT_OF_FIT},
    {"initial-checksum", FIELD_COUNT, AT(table_checksum), "0", .stream = 1},
    {"--qs2", FIELD_REAL, AT(qs2), "1", {1e-4, 1e4}, "GEV2", "the initial Q_s^2", .stream = 1, .tune = 1, .fit = {1e-3, 30}},
    {"--lambda", FIELD_REAL, AT(lambda), "0.24", {1e-3, 100}, "GEV", "the scale in MV's logarithm", .stream = 1, .tune = 1, .fit = {1e-3, 100}},
    {"--gamma", FIELD_REAL, AT(gamma), "1", {0.3, 2}, "VALUE", "the anomalous dimension", .stream = 1, .tune = 1, .fit = {0.5, 1.5}},
    /* From 1/e on, the logarithm is positive. */
    {"--ec", FIELD_REAL, AT(ec), "1", {0.37, 1e6}, "VALUE", "the factor of e in MV's logarithm", .stream = 1, .tune = 1, .fit = {0.4, 1e6}},
    {"--x0", FIELD_REAL, AT(x0), NULL, {1e-12, 1}, "X", "x at eta = 0 (a dipole table's own, or 0.01)", .stream = 1, .tune = 1, .fit = {1e-4, 0.3}},
    {"--cutoff", FIELD_REAL, AT(cutoff), "0.01", {MIN_CUTOFF, 10}, "GEV", "the smallest k and l", .stream = 1, .tune = 1},
    {"--uv-cutoff", FIELD_REAL, AT(uv_cutoff), "1000", {0, 0}, "GEV", "the largest k and l", .stream = 1, .tune = 1},
    {"--accuracy", FIELD_REAL, AT(accuracy), "0.0001", {1e-6, 1e-2}, "VALUE", "the relative error aimed at", .stream = 1, .tune = 1},
    {"--amplitude", FIELD_CHOICE, AT(amplitude), NULL, {0, 0}, "gluon|quark", "whose dipole N describes (gluon; quark for a published table)", AMPLITUDES, .stream = 1, .tune = 1, .flags = WRITTEN_IF_SET, .newer = {"quark", 2}},
    {"--area", FIELD_REAL, AT(area), NULL, {1e-3, 1e5}, "MB", "a nucleon's transverse area, for cross sections and TMDs", .stream = 2, .tune = 1, .fit = {0.1, 300}},
    {"--large-x", FIELD_REAL, AT(large_x), NULL, {0, 50}, "POWER", "continue N above x0, as this power of 1 - x", .stream = 2, .tune = 1, .fit = {0.1, 50}},
    {"--target", FIELD_CUSTOM, 0, "1", {0, 0}, "NUCLEUS", "build this nucleus from the nucleon, as Au, Zr90 or 197 (p)", &NUCLEUS, .flags = NOT_OF_FIT},
    {"target", FIELD_CUSTOM, AT(target), "1", .syntax = &sat_target_syntax, .stream = 2},
    {"charge", FIELD_COUNT, AT(charge), "0", {0, HEAVIEST_NUCLEUS}, .stream = 2},
    {"--damping", FIELD_REAL, AT(damping), "0", {0, 100}, "GEV", "damp a running coupling below this k", .stream = 3, .tune = 2, .fit = {0.1, 50}},
    {"--fusion", FIELD_CUSTOM, AT(no_fusion), "on", {0, 0}, "on|off", "off leaves the BFKL equation", &sat_true_if_off, .stream = 3, .tune = 2},
    {"--coherence", FIELD_CUSTOM, AT(coherence), "off", {0, 0}, "on|off", "let a nucleus's shadowing fade towards large x", &sat_true_if_on, .stream = 3, .tune = 2},
    {"--dipole", FIELD_CHOICE, AT(dipole), "direct", {0, 0}, "direct|gaussian", "gaussian gives nuclei their diffraction, and gluons their polarisation", DIPOLES, .stream = 4, .tune = 3},
    {0}};

#undef AT
#define AT(member) offsetof(CsrgOptions, member)
const Setting sat_csrg_settings[] = {
    {"--q0", FIELD_REAL, AT(q0), "3", {0, 0}, "GEV", "the scale at which the CS-RG stage starts", .stream = 1, .tune = 1, .fit = {0.7, 10}},
    {"--q-max", FIELD_REAL, AT(q_max), "13", {0, 0}, "GEV", "the largest scale", .stream = 1, .tune = 1, .flags = NOT_OF_FIT},
    {"--alphabar", FIELD_COUPLING, AT(alphabar), NULL, {1e-6, MAX_ALPHABAR}, "VALUE|running", "alpha_s Nc/pi in the CS-RG equation (the input's)", .stream = 1, .tune = 1, .long_name = "--csrg-alphabar"},
    {"--method", FIELD_CHOICE, AT(method), "evolve", {0, 0}, "evolve|analytic", "solve, or use the b* formula", METHODS, .stream = 1},
    {"--momentum-loss", FIELD_CUSTOM, AT(momentum_loss), "off", {0, 0}, "on|off", "read the gluon at the larger x that it had before the CS-RG stage", &sat_true_if_on, .stream = 3, .tune = 2},
    {0}};

#undef AT
#define AT(member) offsetof(DisOptions, member)
const Setting sat_dis_settings[] = {
    /* Another model than the tune's has a warning of its own. */
    {"--model", FIELD_CHOICE, AT(model), "kt", {0, 0}, "kt|dipole", "k_t factorisation, or the usual dipole formula", sat_model_names, .stream = 1, .tune = 1, .flags = NOT_FOR_EVENTS | NOT_OF_FIT},
    {"--scale-factor", FIELD_REAL, AT(scale_factor), "1", {0.1, 10}, "VALUE", "the hard scale over the root of M^2 + Q^2, or over M for di-jets", .stream = 1, .tune = 1, .fit = {0.1, 10}},
    {"--light-mass", FIELD_REAL, AT(light_mass), "0.14", {1e-3, 1}, "GEV", "of u, d and s", .stream = 1, .tune = 1, .fit = {1e-3, 1}, .flags = INCLUSIVE_ONLY},
    {"--charm-mass", FIELD_REAL, AT(charm_mass), "1.5", {1, 2}, "GEV", "of c", .stream = 1, .tune = 1, .fit = {1, 2}, .flags = INCLUSIVE_ONLY},
    {"--flavours", FIELD_COUNT, AT(flavours), "4", {3, 4}, "3|4", "3 leaves charm out", .stream = 1, .tune = 1, .flags = INCLUSIVE_ONLY},
    {"--imbalance-limit", FIELD_CUSTOM, AT(imbalance_limit), "off", {0, 0}, "on|off", "keep the gluon's k^2 below 3 (M^2 + Q^2)", &sat_true_if_on, .stream = 4, .tune = 3, .flags = INCLUSIVE_ONLY},
    {0}};

#undef AT
#define AT(member) offsetof(SatShowerOptions, member)
const Setting sat_shower_settings[] = {
    {"--direction", FIELD_CHOICE, AT(direction), "backward", {0, 0}, "backward|forward", "for sat_set, since each has its own program", DIRECTIONS, .stream = 1},
    {"--scheme", FIELD_CHOICE, AT(scheme), "guided", {0, 0}, "guided|paper", "sampling and weights", SCHEMES, .stream = 1},
    {"--stage", FIELD_CHOICE, AT(stage), NULL, {0, 0}, "glr|csrg|joint", "what to run (all that the grid holds)", sat_stage_names, .stream = 1},
    {"--match", FIELD_CHOICE, AT(match), NULL, {0, 0}, "RULE", "angle, virtuality or scale (angle for hard events; virtuality, if joint and backward)", MATCHES, .stream = 1, .newer = {"angle", 2}},
    {"--eta", FIELD_REAL, AT(eta), NULL, {0, 0}, "ETA", "the hard end's ln(x0/x) (the grid's top)", .stream = 1},
    {"--q", FIELD_REAL, AT(q), NULL, {0, 0}, "GEV", "the hard end's scale (the grid's top)", .stream = 1},
    {"--kt", FIELD_RANGE, AT(kt), "0:0", {0, 0}, "K|LO:HI", "fix the hard k, or draw it within a window (any)", .stream = 1},
    {"--seed", FIELD_COUNT, AT(seed), "1", {0, 0}, "SEED", .help = "picks the random numbers"},
    {0}};
/* clang-format on */

GlrOptions sat_usual_glr(void)
{
    GlrOptions glr = {0};
    sat_reset_settings(sat_glr_settings, &glr);
    return glr;
}

CsrgOptions sat_usual_csrg(void)
{
    CsrgOptions csrg = {0};
    sat_reset_settings(sat_csrg_settings, &csrg);
    return csrg;
}

SettingList *sat_bind_dis(SettingList *list, const DisOptions *dis)
{
    sat_bind(list, sat_dis_settings, dis);
    for (int i = 0; i < MAX_OWNERS; i++)
        sat_bind(list, dis->own[i].rows, &dis->own[i].values);
    return list;
}

void sat_settle_amplitude(GlrOptions *glr, bool published)
{
    if (published && glr->amplitude == SAT_AMPLITUDE_DEFAULT)
        glr->amplitude = SAT_AMPLITUDE_QUARK;
    if (!published && glr->amplitude == SAT_AMPLITUDE_GLUON)
        glr->amplitude = SAT_AMPLITUDE_DEFAULT;
}

bool sat_glr_check(const GlrOptions *glr, SatError *error)
{
    return sat_check_settings(RECORDED(sat_glr_settings, glr), error) &&
           (glr->eta_max == 0 || glr->eta_max >= MIN_ETA ||
            FAIL(error, "--eta-max %g is too small to step through; give 0", glr->eta_max)) &&
           (glr->damping == 0 || glr->alphabar == SAT_RUNNING ||
            FAIL(
                error,
                "--damping acts on a running coupling; give --alphabar running, or --damping 0")) &&
           sat_check_between("--uv-cutoff", glr->uv_cutoff, MIN_CUTOFF_RATIO * glr->cutoff,
                             MAX_UV_CUTOFF, error) &&
           (isnan(glr->large_x) || glr->x0 < 1 || FAIL(error, "--large-x needs --x0 below 1")) &&
           (glr->dipole == DIPOLE_DIRECT || glr->amplitude != SAT_AMPLITUDE_QUARK ||
            FAIL(error, "with --amplitude quark, N is a dipole's transform already; give --dipole "
                        "direct")) &&
           sat_target_check(glr, error);
}

bool sat_csrg_check(const CsrgOptions *csrg, const GlrOptions *glr, SatError *error)
{
    /* Where the running coupling reaches its limit, rounded up for the message. */
    const double lowest_q0 = ceil(100 * sqrt(LAMBDA_QCD2 * exp(1 / (BETA0 * MAX_ALPHABAR)))) / 100;
    if (csrg->alphabar == SAT_RUNNING && !(csrg->q0 >= lowest_q0))
        return FAIL(error,
                    "--q0 %.10g is too near the Landau pole at %.3g GeV; give at least %.10g",
                    csrg->q0, sqrt(LAMBDA_QCD2), lowest_q0);
    if (!sat_check_settings(RECORDED(sat_csrg_settings, csrg), error))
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

bool sat_dis_check(const DisOptions *dis, SatError *error)
{
    return sat_check_settings(sat_bind_dis(&(SettingList){.use = IN_STREAMS}, dis), error);
}
