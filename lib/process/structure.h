/* F2, FL and the reduced cross section of a grid. */
#ifndef SAT_PROCESS_STRUCTURE_H
#define SAT_PROCESS_STRUCTURE_H

#include "process/photon_kernel.h"
#include "process/valence_options.h"

/* Without valence quarks, a fit to HERA below this x falls short of the data by a sixth at twice
 * this x. */
static const double VALENCE_X = 0.01;

typedef struct {
    double x, q2;
} DisPoint;

/* Per nucleon. F2 and FL include charm. */
typedef struct {
    double f2, fl, f2_charm, fl_charm;
    double above_x0, held; /* the parts of F2 from x_g > x0, and from scales above the grid's top */
    double missing;        /* without --large-x: about what F2 lacks from x_g > x0 */
    double singly;         /* the gluon's F2 without shadowing; for a nucleus it needs coherence */
    double valence;        /* the part of F2 that sat_add_valence has added */
} Structure;

static inline double reduced_cross_section(double f2, double fl, double y)
{
    return f2 - y * y / (1 + (1 - y) * (1 - y)) * fl;
}

SAT_CHECKED bool sat_grid_covers_point(const SatGrid *grid, DisPoint point, SatError *error);

/* The smallest x among the points that share points[index]'s Q^2. */
double sat_smallest_x_at(const DisPoint *points, int count, int index);

/* The gluon's part. The grid must cover the points. `area` is in 1/GeV^2 for each nucleon. */
SAT_CHECKED bool sat_structure_functions(const SatGrid *grid, const DisOptions *dis, double area,
                                         const DisPoint *points, int count, Structure *results,
                                         SatError *error);

/* Fails if the options ask for valence quarks that this target cannot have. */
SAT_CHECKED bool sat_check_valence(const GlrOptions *glr, const DisOptions *dis, SatError *error);
/* The factor on a nucleus's valence quarks, from the gluon's F2 with shadowing and without. */
double sat_valence_shadowing(const GlrOptions *glr, double x, double shadowed, double singly);
/* In a proton. Zeros without --valence on. */
Valence sat_valence_at(const DisOptions *dis, DisPoint point);
void sat_add_valence(const GlrOptions *glr, const DisOptions *dis, double proton_share,
                     DisPoint point, Structure *result);

/* Where the model with valence quarks is over 15 % off HERA's data. */
typedef struct {
    bool (*holds_at)(DisPoint point);
    const char *text;
} Shortfall;

enum { SHORTFALLS = 2 };
extern const Shortfall sat_shortfalls[SHORTFALLS];

/* Adds a line for each of those that holds at some point. */
void sat_shortfall_warnings(const DisPoint *points, int count, Buffer *warnings);
/* Adds a line if that x needs valence quarks, and they are off. */
void sat_valence_warning(const DisOptions *dis, double largest_x, Buffer *warnings);
/* Adds a line for each way in which the grid falls short at some point. */
void sat_structure_warnings(const SatGrid *grid, const DisPoint *points, const Structure *results,
                            int count, Buffer *warnings);

#endif
