#include "export/tmd_table.h"

#include "grid/gluon.h"
#include "physics/equations.h"
#include "solve/cutoffs.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* TMDlib's readers take nothing else rightly. */
enum { POINTS = 51, FOLDER_MODE = 0777 };
/* Above the numbers of TMDlib's own sets. */
enum { SET_INDEX = 900001 };

/* For a grid without a Q axis, whose TMD is the same at every scale. */
static const SatRange ANY_SCALE = {1.1, 1000};
/* A reader of TMDlib's format rejects a logarithm that is exactly 0. */
static const double NOT_QUITE_ZERO = 1e-9;

typedef struct {
    double eta, q, k;
} TmdPoint;

static double logarithmic_node(SatRange range, int i)
{
    return range.low * pow(range.high / range.low, (double)i / (POINTS - 1));
}

static SatRange scale_range(const SatGrid *grid)
{
    return grid_is_resummed(grid) ? (SatRange){grid->csrg.q0, grid->csrg.q_max} : ANY_SCALE;
}

/* A reader holds the last value above the table's end, so with --large-x that end is x = 1. */
static double eta_node(const SatGrid *grid, int i)
{
    const double lowest = log(grid->glr.x0 / grid_largest_x(grid));
    return lowest + (grid->glr.eta_max - lowest) * (POINTS - 1 - i) / (POINTS - 1);
}

/* x, Q and k all rise with their indices. */
static TmdPoint point_at(const SatGrid *grid, int x, int q, int k)
{
    return (TmdPoint){eta_node(grid, x), logarithmic_node(scale_range(grid), q),
                      logarithmic_node(grid_limits(grid), k)};
}

static double pi_gluon_tmd(const SatGrid *grid, const GridRequest *request, TmdPoint at)
{
    return M_PI * sat_gluon_tmd(grid, sat_gluon_area(grid, request->mass_number), request->alpha_s,
                                grid->glr.x0 * exp(-at.eta), at.k, at.q);
}

static bool check_request(const SatGrid *grid, const GridRequest *request, SatError *error)
{
    if (request->etas.count || request->qs.count || request->ks.count ||
        request->saturation_scale || request->polarisation)
        return FAIL(error, "a TMD table covers the whole grid; leave out --eta, --q, --kt, "
                           "--saturation-scale and --polarisation");
    if (grid->glr.eta_max == 0)
        return FAIL(error, "a TMD table needs a range of x; raise glr-solve's --eta-max");
    if (grid->origin == ORIGIN_IMPORTED && !grid_is_resummed(grid) && isnan(request->alpha_s))
        return FAIL(error, "an imported grid has no coupling, and the TMD goes as 1/alpha_s; give "
                           "--alpha-s");
    return sat_check_between("--mass-number", request->mass_number, 1, 300, error) &&
           (isnan(request->alpha_s) ||
            sat_check_between("--alpha-s", request->alpha_s, 1e-3, 10, error));
}

/* The table reaches both cutoffs, where they must show. It is judged where most of its gluons are.
 */
void sat_tmd_warnings(const SatGrid *grid, double mass_number, Buffer *warnings)
{
    sat_gluon_warnings(grid, mass_number, warnings);
    sat_cutoff_warnings(grid, (GridUse){.eta = grid->glr.eta_max, .q = sat_gluon_scale(grid, 0)},
                        warnings);
}

bool sat_grid_katie(const SatGrid *grid, const GridRequest *request, Output *output,
                    SatError *error)
{
    Buffer text = {0};
    bool ok = check_request(grid, request, error);
    for (int x = 0; ok && x < POINTS; x++) {
        for (int k = 0; k < POINTS; k++)
            for (int q = 0; q < (grid_is_resummed(grid) ? POINTS : 1); q++) {
                const TmdPoint at = point_at(grid, x, q, k);
                sat_buffer_printf(&text, "%.10e %.10e ", log(grid->glr.x0) - at.eta, 2 * log(at.k));
                if (grid_is_resummed(grid))
                    sat_buffer_printf(&text, "%.10e ", 2 * log(at.q));
                sat_buffer_printf(&text, "%.8e\n", pi_gluon_tmd(grid, request, at));
            }
        ok = sat_output_drain(output, &text, error);
    }
    sat_buffer_free(&text);
    return ok;
}

static double nonzero(double logarithm)
{
    return fabs(logarithm) < NOT_QUITE_ZERO ? -NOT_QUITE_ZERO : logarithm;
}

static void put_tmdlib_data(const SatGrid *grid, const GridRequest *request, Buffer *text)
{
    sat_buffer_printf(
        text,
        "# satshower %s: gluon TMD of a nucleus with mass number %g\n"
        "# each value is kt^2 times the TMD, whose integral over kt^2 is xg\n"
        "# %d points on each axis\n"
        "# ln(x) ln(kt^2) ln(mu) tbar bbar cbar sbar ubar dbar g d u s c b t photon\n",
        SAT_VERSION, request->mass_number, POINTS);
    for (int k = 0; k < POINTS; k++)
        for (int x = 0; x < POINTS; x++)
            for (int q = 0; q < POINTS; q++) {
                const TmdPoint at = point_at(grid, x, q, k);
                sat_buffer_printf(text, "%.10e %.10e %.10e 0 0 0 0 0 0 %.8e 0 0 0 0 0 0 0\n",
                                  nonzero(log(grid->glr.x0) - at.eta), nonzero(2 * log(at.k)),
                                  nonzero(log(at.q)),
                                  square(at.k) * pi_gluon_tmd(grid, request, at));
            }
}

static void put_tmdlib_info(const SatGrid *grid, const GridRequest *request, Buffer *text)
{
    sat_buffer_add_lines(text, "# " HISTORY_TAG, sat_buffer_text(&grid->history));
    sat_buffer_printf(text,
                      "SetDesc: \"satshower %s gluon TMD, mass number %g\"\nSetIndex: %d\nAuthors: "
                      "satshower\nReference: arXiv:2307.04185\n"
                      "Format: allflavorUpdf\nTMDScheme: PB TMD\nOrderQCD: 0\nNumMembers: "
                      "1\nFlavors: [21]\nNumFlavors: 3\n"
                      "AlphaS_OrderQCD: 0\nAlphaS_QCDlam: %.4f\nExtrapolation_x: "
                      "no\nExtrapolation_kt: no\nExtrapolation_Q2: no\n",
                      SAT_VERSION, request->mass_number, SET_INDEX, sqrt(LAMBDA_QCD2));
    sat_buffer_printf(
        text, "XMin: %.10g\nXMax: %.10g\nQMin: %.10g\nQMax: %.10g\nKtMin: %.10g\nKtMax: %.10g\n",
        grid->glr.x0 * exp(-grid->glr.eta_max), grid_largest_x(grid), scale_range(grid).low,
        scale_range(grid).high, grid->glr.cutoff, grid->glr.uv_cutoff);
}

bool sat_grid_tmdlib(const SatGrid *grid, const GridRequest *request, const char *folder,
                     SatError *error)
{
    static const struct {
        const char *ending;
        void (*put)(const SatGrid *, const GridRequest *, Buffer *);
    } FILES[] = {{"_0000.dat", put_tmdlib_data}, {".info", put_tmdlib_info}};
    int end = folder ? (int)strlen(folder) : 0;
    while (end > 0 && folder[end - 1] == '/')
        end--;
    int start = end;
    while (start > 0 && folder[start - 1] != '/')
        start--;
    if (start == end || folder[start] == '.' || strcmp(folder, "-") == 0)
        return FAIL(error, "--format tmdlib writes a folder; name the set with -o NAME");
    if (!check_request(grid, request, error))
        return false;
    const bool made = mkdir(folder, FOLDER_MODE) == 0;
    if (!made && errno != EEXIST)
        return FAIL_AS(error, SAT_ERROR_SYSTEM, "cannot make the folder %s: %s; check the path",
                       folder, strerror(errno));
    Output outputs[COUNT_OF(FILES)] = {{0}};
    Buffer paths[COUNT_OF(FILES)] = {{0}}, text = {0};
    bool ok = true;
    for (int i = 0; ok && i < COUNT_OF(FILES); i++) {
        sat_buffer_printf(&paths[i], "%.*s/%.*s%s", end, folder, end - start, folder + start,
                          FILES[i].ending);
        FILES[i].put(grid, request, &text);
        ok = sat_output_open(&outputs[i], sat_buffer_text(&paths[i]), error) &&
             sat_output_drain(&outputs[i], &text, error);
    }
    for (int i = 0; i < COUNT_OF(FILES); i++) {
        ok = ok && sat_output_commit(&outputs[i], error);
        sat_output_close(&outputs[i]);
        sat_buffer_free(&paths[i]);
    }
    if (!ok && made)
        rmdir(folder);
    sat_buffer_free(&text);
    return ok;
}
