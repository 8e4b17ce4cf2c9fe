/* satshower.h, as a host program meets it. */
#include "../support/scratch.h"
#include "check.h"
#include "satshower.h"

#include <string.h>

static SatError error;

static SatGlrOptions small(void)
{
    SatGlrOptions glr = sat_glr_defaults();
    glr.eta_max = 2;
    glr.accuracy = 1e-3;
    return glr;
}

static SatGrid *resummed(const SatGlrOptions *glr)
{
    SatGrid *plain = sat_glr_solve(glr, &error);
    SatCsrgOptions csrg = sat_csrg_defaults();
    csrg.alphabar = SAT_RUNNING;
    csrg.q_max = 9;
    SatGrid *grid = plain ? sat_csrg_solve(plain, &csrg, &error) : NULL;
    sat_grid_free(plain);
    return grid;
}

static bool failed_with(SatErrorCode code, const char *words)
{
    const bool as_said = error.code == code && strstr(error.message, words);
    if (!as_said)
        printf("# %d: %s\n", error.code, error.message);
    return as_said;
}

static void errors_have_codes_and_name_the_setting(void)
{
    SatGlrOptions glr = small();
    glr.uv_cutoff = -1;
    CHECK(!sat_glr_solve(&glr, &error) && failed_with(SAT_ERROR_INVALID, "uv-cutoff -1"));
    glr = small();
    SatGrid *grid = sat_glr_solve(&glr, &error);
    double n;
    CHECK(!sat_grid_eval(grid, 3, 0, 1, &n, &error) && failed_with(SAT_ERROR_OFF_GRID, "eta-max"));
    CHECK(!sat_grid_eval(grid, 1, 5, 1, &n, &error) &&
          failed_with(SAT_ERROR_OFF_GRID, "csrg-solve"));
    SatShowerOptions options = sat_shower_defaults();
    options.scheme = SAT_SCHEME_PAPER;
    CHECK(!sat_shower_new(grid, &options, 100, &error) &&
          failed_with(SAT_ERROR_INVALID, "scheme paper"));
    CHECK(!sat_grid_save(grid, "/no such folder/grid", &error) &&
          failed_with(SAT_ERROR_SYSTEM, "folder"));
    CHECK(!sat_grid_load(scratch_file("a letter", 8), &error) &&
          failed_with(SAT_ERROR_FOREIGN, "not a"));
    CHECK(!sat_grid_load(scratch_file("SATS", 4), &error) &&
          failed_with(SAT_ERROR_DAMAGED, "cut off"));
    sat_grid_free(grid);
}

static void null_is_no_crash_and_reads_nothing(void)
{
    SatGlrOptions glr = small();
    glr.initial = SAT_INITIAL_FILE;
    CHECK(!sat_glr_solve(&glr, NULL));
    CHECK(!sat_glr_solve(&glr, &error) && failed_with(SAT_ERROR_INVALID, "initial_file is NULL"));
    CHECK(!sat_grid_load("/no such file", NULL));
    glr = small();
    SatGrid *grid = sat_glr_solve(&glr, NULL);
    const SatShowerOptions options = sat_shower_defaults();
    double n;
    CHECK(grid && !sat_grid_eval(grid, 9, 0, 1, &n, NULL) &&
          !sat_shower_new(grid, &options, -1, NULL));
    CHECK(!sat_grid_save(grid, NULL, NULL));
    sat_grid_free(grid);
}

static void a_saved_grid_keeps_its_values_ranges_and_warnings(void)
{
    SatGlrOptions glr = small();
    glr.gamma = 1.1;
    SatGrid *grid = resummed(&glr);
    char path[] = "/tmp/satshower-api-XXXXXX";
    close(mkstemp(path));
    SatGrid *loaded =
        grid && sat_grid_save(grid, path, &error) ? sat_grid_load(path, &error) : NULL;
    unlink(path);
    if (CHECK(loaded)) {
        double before = 0, after = 1;
        CHECK(sat_grid_eval(grid, 1, 5, 2, &before, &error) &&
              sat_grid_eval(loaded, 1, 5, 2, &after, &error));
        CHECK(before == after);
        const SatGridRanges ranges = sat_grid_ranges(loaded);
        CHECK(ranges.eta.high == 2 && ranges.k.low == 0.01 && ranges.q.low == 3 &&
              ranges.q.high == 9);
        CHECK_NEAR(ranges.x.low, 0.01 * exp(-2), 1e-12);
        CHECK(strstr(sat_grid_warnings(grid), "; --uv-cutoff "));
        CHECK(strcmp(sat_grid_warnings(grid), sat_grid_warnings(loaded)) == 0);
    }
    sat_grid_free(grid);
    sat_grid_free(loaded);
}

static double running_alpha_s(double scale)
{
    return 4 * M_PI / (9 * log(scale * scale / 0.0578));
}

static void the_gluon_and_the_saturation_scale_follow_from_n(void)
{
    SatGlrOptions glr = small();
    glr.area = 10;
    SatGrid *grid = resummed(&glr);
    double scale = 0, n = 0;
    SatGluon gluon = {0};
    CHECK(sat_grid_saturation_scale(grid, 1, 0, &scale, &error) &&
          sat_grid_eval(grid, 1, 0, scale, &n, &error));
    CHECK_NEAR(n, 0.3, 1e-9);
    CHECK(sat_grid_gluon(grid, 0, 0.01 * exp(-1), 2, 8, &gluon, &error) &&
          sat_grid_eval(grid, 1, 8, 2, &n, &error));
    CHECK_NEAR(gluon.xg, 3 * 10 / 0.389379 * n / (2 * pow(M_PI, 3) * running_alpha_s(3)),
               1e-5 * gluon.xg);
    CHECK_NEAR(gluon.alpha_s_xg, running_alpha_s(8) * gluon.xg, 1e-9 * gluon.xg);
    CHECK(!sat_grid_gluon(grid, 0, 0.02, 2, 8, &gluon, &error) && error.code == SAT_ERROR_OFF_GRID);
    CHECK(!sat_grid_gluon(grid, 0, 0.005, 2, 10, &gluon, &error) &&
          error.code == SAT_ERROR_OFF_GRID);
    sat_grid_free(grid);
}

typedef struct {
    double mean, variance;
} Emissions;

/* From the given hard end if x is positive, and otherwise from the shower's own. */
static Emissions count_emissions(SatShower *shower, double x, double scale)
{
    enum { CASCADES = 20000 };
    double sum = 0, squares = 0, count = 0;
    for (uint64_t i = 0; i < CASCADES; i++) {
        SatCascade cascade;
        if (!CHECK(x > 0 ? sat_shower_cascade_from(shower, i, x, 1.2, -1.6, scale, &cascade, &error)
                         : sat_shower_cascade(shower, i, &cascade, &error)))
            break;
        if (x > 0) {
            const SatLink *hard = &cascade.links[cascade.link_count - 1];
            CHECK(cascade.weight == 1 && hard->x == x && hard->k.x == 1.2 && hard->k.y == -1.6);
        }
        count += cascade.link_count > 0;
        sum += (double)cascade.link_count;
        squares += (double)(cascade.link_count * cascade.link_count);
    }
    return (Emissions){sum / count, (squares - sum * sum / count) / (count * count)};
}

static double pull(Emissions a, Emissions b)
{
    return fabs(a.mean - b.mean) / sqrt(a.variance + b.variance);
}

static void a_given_hard_end_showers_as_a_fixed_one_does(void)
{
    const SatGlrOptions glr = small();
    SatGrid *grid = resummed(&glr);
    SatShowerOptions options = sat_shower_defaults();
    SatShower *any = sat_shower_new(grid, &options, 100, &error);
    options = (SatShowerOptions){.stage = SAT_STAGE_JOINT,
                                 .match = SAT_MATCH_ANGLE,
                                 .eta = 1.3,
                                 .q = 7,
                                 .kt = {2, 2},
                                 .seed = 2};
    SatShower *fixed = sat_shower_new(grid, &options, 100, &error);
    const double x = 0.01 * exp(-1.3);
    const Emissions wanted = count_emissions(fixed, 0, 0);
    CHECK(pull(wanted, count_emissions(any, x, 7)) < 3.3);
    CHECK(pull(wanted, count_emissions(any, x, 7.7)) > 3.3);
    CHECK(pull(wanted, count_emissions(any, 0.9 * x, 7)) > 3.3);
    SatCascade cascade;
    CHECK(!sat_shower_cascade_from(any, 0, 1e-4, 1, 1, 5, &cascade, &error) &&
          failed_with(SAT_ERROR_OFF_GRID, "eta"));
    CHECK(!sat_shower_cascade_from(fixed, 0, x, 1, 1, 8, &cascade, &error) &&
          failed_with(SAT_ERROR_OFF_GRID, "beyond"));
    CHECK(!sat_shower_cascade_from(any, 0, NAN, 1, 1, 5, &cascade, &error));
    CHECK(!sat_shower_cascade_from(any, 0, x, 0, 0, 5, &cascade, &error));
    CHECK(sat_shower_overestimates_exceeded(any) == 0 && sat_shower_branchings_abandoned(any) < 60);
    sat_shower_free(any);
    sat_shower_free(fixed);
    sat_grid_free(grid);
}

static bool solves_up_to(const SatSettings *settings, double eta)
{
    SatGrid *grid = sat_solve(settings, NULL);
    const bool as_set = grid && sat_grid_ranges(grid).eta.high == eta;
    sat_grid_free(grid);
    return as_set;
}

static void a_setting_is_copied_replaced_and_unset_and_a_failure_changes_nothing(void)
{
    SatSettings *settings = sat_settings_new();
    char value[] = "1";
    CHECK(sat_set(settings, "tune", "hera", NULL) && sat_set(settings, "q-max", "4", NULL));
    CHECK(sat_set(settings, "eta-max", "2", NULL) && sat_set(settings, "eta-max", value, NULL));
    value[0] = '3';
    CHECK(!sat_set(settings, "eta-max", "-1", &error) && failed_with(SAT_ERROR_INVALID, "range"));
    CHECK(!sat_set(settings, "tune", "/no such file", NULL) && solves_up_to(settings, 1));
    CHECK(sat_set(settings, "eta-max", NULL, NULL) && solves_up_to(settings, 11));
    CHECK(sat_set(settings, "tune", NULL, NULL) && solves_up_to(settings, 4));
    CHECK(!sat_set(settings, NULL, "1", NULL) && !sat_set(NULL, "qs2", "1", NULL));
    CHECK(!sat_solve(NULL, &error) && failed_with(SAT_ERROR_INVALID, "sat_settings_new"));
    CHECK(strcmp(sat_version(), SAT_VERSION) == 0);
    sat_settings_free(settings);
}

int main(void)
{
    RUN(errors_have_codes_and_name_the_setting);
    RUN(null_is_no_crash_and_reads_nothing);
    RUN(a_saved_grid_keeps_its_values_ranges_and_warnings);
    RUN(the_gluon_and_the_saturation_scale_follow_from_n);
    RUN(a_given_hard_end_showers_as_a_fixed_one_does);
    RUN(a_setting_is_copied_replaced_and_unset_and_a_failure_changes_nothing);
    return finish_tests();
}
