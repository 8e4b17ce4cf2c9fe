/* The solvers against what is known in closed form. */
#include "base/number.h"
#include "check.h"
#include "physics/dipole.h"
#include "solve/csrg.h"
#include "solve/glr.h"
#include "solve/glr_kernel.h"

#include <gsl/gsl_integration.h>
#include <gsl/gsl_math.h>
#include <gsl/gsl_sf.h>
#include <gsl/gsl_spline.h>

static const SatRange OPEN_CUTOFFS = {1e-4, 1e5};

static double worst_error;

static void check_relative(double got, double wanted, double tolerance)
{
    CHECK_NEAR(got, wanted, tolerance * fabs(wanted));
    worst_error = fmax(worst_error, fabs(got / wanted - 1));
}

static void report_worst(void)
{
    printf("#   worst %.1e\n", worst_error);
    worst_error = 0;
}

static double grid_value(const SatGrid *grid, double q, double k)
{
    SatError error;
    double n = NAN;
    CHECK(grid && sat_grid_eval(grid, 0, q, k, &n, &error));
    return n;
}

static double gbw_exact(double qs2, double k)
{
    return gsl_sf_expint_E1(k * k / qs2) / 2;
}

/* Up to 2 Q_s; beyond that N falls faster than any mesh in ln k follows. */
static void gbw_grid_is_the_exponential_integral(void)
{
    SatError error;
    GlrOptions glr = sat_usual_glr();
    glr.initial = SAT_INITIAL_GBW;
    glr.eta_max = 0;
    glr.qs2 = 2;
    SatGrid *grid = sat_solve_glr(&glr, &error);
    for (int i = 0; i <= 100; i++) {
        const double k = 0.1 * pow(20 * sqrt(glr.qs2), i / 100.0);
        check_relative(grid_value(grid, 0, k), gbw_exact(glr.qs2, k), 1e-4);
    }
    sat_grid_free(grid);
    report_worst();
}

static double gaussian_dipole(const void *qs2, double r)
{
    return -expm1(-*(const double *)qs2 * r * r / 4);
}

static void hankel_transform_of_gbw_is_the_exponential_integral(void)
{
    static DipoleTransform transform;
    const double qs2 = 2, smallest_k = 1e-3;
    sat_dipole_transform_init(&transform, smallest_k);
    for (int i = 0; i <= 100; i++) {
        const double k = smallest_k * pow(4 / smallest_k, i / 100.0);
        check_relative(sat_dipole_transform(&transform, (Curve){gaussian_dipole, &qs2}, k),
                       gbw_exact(qs2, k), 1e-6);
    }
    report_worst();
}

/* The power k^(2 gamma - 2) levels off below this, as a physical N does. */
static const double POWER_LAW_START = 0.1;

static void check_eigenvalue(const GlrKernel *kernel, double gamma)
{
    static double n[MAX_MESH_NODES], none[MAX_MESH_NODES];
    double inflow[MAX_MESH_NODES] = {0};
    const Mesh *mesh = kernel->mesh;
    for (int i = 0; i < mesh->count; i++)
        n[i] = pow(hypot(mesh->k[i], POWER_LAW_START), 2 * gamma - 2);
    /* N does not depend on eta here, so the delay only shares the integral among the panels. */
    for (int p = 0; p < kernel->panel_count; p++)
        sat_panel_apply(kernel, &kernel->panels[p], &(MeshMoments){{n, none, none, none}}, inflow);
    const double chi = 2 * gsl_sf_psi(1) - gsl_sf_psi(gamma) - gsl_sf_psi(1 - gamma);
    for (int i = 0; i < mesh->count; i++) {
        const double k = mesh->k[i], below = POWER_LAW_START / k, above = k / mesh->limits.high;
        const double cut_off =
            pow(below, 2 * gamma) / gamma + pow(above, 2 - 2 * gamma) / (1 - gamma);
        if (k > 100 && k < 500)
            check_relative(inflow[i] / n[i] - 2 * log(k / mesh->limits.low) + cut_off, chi, 1e-4);
    }
}

static void kernel_has_the_bfkl_eigenvalue(void)
{
    static const SatConstraint CONSTRAINTS[] = {SAT_CONSTRAINT_NONE, SAT_CONSTRAINT_FROZEN};
    static GlrKernel kernel;
    SatError error;
    GlrOptions glr = sat_usual_glr();
    glr.cutoff = OPEN_CUTOFFS.low;
    glr.uv_cutoff = OPEN_CUTOFFS.high;
    Pool pool = {0};
    Mesh mesh;
    const bool have_mesh = CHECK(sat_mesh_init(&mesh, OPEN_CUTOFFS, 16, &pool, &error));
    for (int c = 0; have_mesh && c < 2; c++) {
        glr.constraint = CONSTRAINTS[c];
        if (CHECK(sat_glr_kernel_init(&kernel, &glr, &mesh, &error)))
            for (int tenths = 3; tenths <= 7; tenths++)
                check_eigenvalue(&kernel, tenths / 10.0);
        sat_glr_kernel_free(&kernel);
    }
    sat_pool_free(&pool);
    report_worst();
}

/* N(Q, k) is the integral of db/b J0(kb) D(b) exp S(b), where S integrates
 * dt/t alphabar(t) [beta0 - F(b sqrt t)], and F(x) integrates du/u (1 - J0(u)) from 0 to x. */
typedef struct {
    CsrgOptions csrg;
    double q, k, b;
    gsl_spline *f;
    gsl_integration_glfixed_table *few_nodes, *many_nodes;
} ClosedForm;

enum { F_NODES = 4001, HALF_WAVES = 120, AVERAGED_SUMS = 20 };
static const double F_TABLE_END = 200;

static double f_integrand(double u, void *unused)
{
    (void)unused;
    return (1 - gsl_sf_bessel_J0(u)) / u;
}

static void tabulate_f(ClosedForm *form)
{
    static double x[F_NODES], f[F_NODES];
    const gsl_function integrand = {f_integrand, NULL};
    for (int i = 1; i < F_NODES; i++) {
        x[i] = F_TABLE_END * i / (F_NODES - 1);
        f[i] = f[i - 1] + gsl_integration_glfixed(&integrand, x[i - 1], x[i], form->few_nodes);
    }
    gsl_spline_init(form->f, x, f, F_NODES);
}

static double sudakov_integrand(double log_t, void *context)
{
    const ClosedForm *form = context;
    const double beta0 = 0.75, x = form->b * exp(log_t / 2);
    const double alphabar = form->csrg.alphabar == SAT_RUNNING ? 1 / (beta0 * (log_t - log(0.0578)))
                                                               : form->csrg.alphabar;
    const double f = x < 0.5           ? x * x / 8 - pow(x, 4) / 256 + pow(x, 6) / 13824
                     : x < F_TABLE_END ? gsl_spline_eval(form->f, x, NULL)
                                       : log(x / 2) + M_EULER - gsl_sf_bessel_J1(x) / x;
    return alphabar * (beta0 - f);
}

static double transform_integrand(double log_b, void *context)
{
    ClosedForm *form = context;
    const double b = form->b = exp(log_b);
    const double mv_dipole = -expm1(-b * b / 4 * log(M_E + 1 / (0.24 * b)));
    const gsl_function sudakov = {sudakov_integrand, form};
    return gsl_sf_bessel_J0(form->k * b) * mv_dipole *
           exp(gsl_integration_glfixed(&sudakov, 2 * log(form->csrg.q0), 2 * log(form->q),
                                       form->many_nodes));
}

/* The sums up to each zero of J0 alternate about the limit, which repeated averaging finds. */
static double closed_form(ClosedForm *form)
{
    const gsl_function integrand = {transform_integrand, form};
    double sums[HALF_WAVES], edge = log(gsl_sf_bessel_zero_J0(1) / form->k);
    sums[0] = gsl_integration_glfixed(&integrand, edge - 16, edge, form->many_nodes);
    for (unsigned wave = 1; wave < HALF_WAVES; wave++) {
        const double next = log(gsl_sf_bessel_zero_J0(wave + 1) / form->k);
        sums[wave] =
            sums[wave - 1] + gsl_integration_glfixed(&integrand, edge, next, form->few_nodes);
        edge = next;
    }
    for (int pass = 1; pass < AVERAGED_SUMS; pass++)
        for (int wave = HALF_WAVES - 1; wave > 0; wave--)
            sums[wave] = (sums[wave] + sums[wave - 1]) / 2;
    return sums[HALF_WAVES - 1];
}

static void csrg_has_its_closed_form_from_1_to_100_gev(void)
{
    static const double COUPLINGS[] = {0.2, SAT_RUNNING}, SCALES[] = {7.3, 100};
    static const double MOMENTA[] = {0.1, 0.43, 1, 2.9, 7.3, 22, 100, 310};
    SatError error;
    GlrOptions glr = sat_usual_glr();
    glr.eta_max = 0;
    glr.cutoff = OPEN_CUTOFFS.low;
    glr.uv_cutoff = OPEN_CUTOFFS.high;
    SatGrid *initial = sat_solve_glr(&glr, &error);
    ClosedForm form = {.csrg = {.q0 = 1, .q_max = 100, .method = SAT_METHOD_EVOLVE},
                       .f = gsl_spline_alloc(gsl_interp_cspline, F_NODES),
                       .few_nodes = gsl_integration_glfixed_table_alloc(16),
                       .many_nodes = gsl_integration_glfixed_table_alloc(256)};
    tabulate_f(&form);
    for (int c = 0; CHECK(initial) && c < COUNT_OF(COUPLINGS); c++) {
        form.csrg.alphabar = COUPLINGS[c];
        SatGrid *grid = sat_solve_csrg(initial, &form.csrg, &error);
        for (int i = 0; i < COUNT_OF(SCALES) * COUNT_OF(MOMENTA); i++) {
            form.q = SCALES[i / COUNT_OF(MOMENTA)];
            form.k = MOMENTA[i % COUNT_OF(MOMENTA)];
            check_relative(grid_value(grid, form.q, form.k), closed_form(&form), 2e-4);
        }
        sat_grid_free(grid);
    }
    gsl_integration_glfixed_table_free(form.many_nodes);
    gsl_integration_glfixed_table_free(form.few_nodes);
    gsl_spline_free(form.f);
    sat_grid_free(initial);
    report_worst();
}

int main(void)
{
    RUN(gbw_grid_is_the_exponential_integral);
    RUN(hankel_transform_of_gbw_is_the_exponential_integral);
    RUN(kernel_has_the_bfkl_eigenvalue);
    RUN(csrg_has_its_closed_form_from_1_to_100_gev);
    return finish_tests();
}
