#include "process/valence_table.h"

static const double ODDS_STEP = 0.1, TIME_STEP = 0.1, LOG_X_STEP = 0.2, LOG_Q2_STEP = 1;

static double log_odds(double x)
{
    return log(x / (1 - x));
}

/* The nodes are at multiples of the steps, so that no cut moves them. */
static EvenTable covering(SatRange a, double a_step, SatRange b, double b_step, Pool *pool)
{
    const SatRange ranges[] = {a, b};
    EvenTable table = {.step = {a_step, b_step}};
    for (int d = 0; d < 2; d++) {
        table.first[d] = floor(ranges[d].low / table.step[d]) * table.step[d];
        table.count[d] = (int)(fmax(ranges[d].high - table.first[d], 0) / table.step[d]) + 2;
    }
    table.values = POOL_NEW(pool, double, table.count[0] * table.count[1]);
    return table;
}

static double node_of(const EvenTable *table, int axis, int index)
{
    return table->first[axis] + index * table->step[axis];
}

static double look_up(const EvenTable *table, double a, double b)
{
    double share[] = {a, b};
    int node[2];
    for (int d = 0; d < 2; d++) {
        share[d] = clamp((share[d] - table->first[d]) / table->step[d], 0, table->count[d] - 1);
        node[d] = min_int((int)share[d], table->count[d] - 2);
        share[d] -= node[d];
    }
    const double *low = table->values + node[1] * table->count[0] + node[0],
                 *high = low + table->count[0];
    return (1 - share[1]) * (low[0] + share[0] * (low[1] - low[0])) +
           share[1] * (high[0] + share[0] * (high[1] - high[0]));
}

static bool fill_quarks(ValenceTable *table, ValenceShape shape, SatRange x, SatRange q2,
                        Pool *pool, SatError *error)
{
    const SatRange odds = {log_odds(x.low), log_odds(x.high)},
                   times = {sat_valence_time(q2.low), sat_valence_time(q2.high)};
    const EvenTable *up = &table->up;
    table->up = covering(odds, ODDS_STEP, times, TIME_STEP, pool);
    table->down = covering(odds, ODDS_STEP, times, TIME_STEP, pool);
    if (!sat_pool_ok(pool, error))
        return false;
    for (int i = 0; i < up->count[0] * up->count[1]; i++) {
        const Valence quarks =
            sat_valence_quarks(shape, 1 / (1 + exp(-node_of(up, 0, i % up->count[0]))),
                               node_of(up, 1, i / up->count[0]));
        table->up.values[i] = log(quarks.up);
        table->down.values[i] = log(quarks.down);
    }
    return true;
}

static bool fill_shadowing(EvenTable *table, const SatGrid *grid, const DisOptions *dis, SatRange x,
                           SatRange q2, Pool *pool, SatError *error)
{
    *table = covering((SatRange){log(x.low), log(x.high)}, LOG_X_STEP,
                      (SatRange){log(q2.low), log(q2.high)}, LOG_Q2_STEP, pool);
    const int count = table->count[0] * table->count[1];
    DisPoint *points = POOL_NEW(pool, DisPoint, count);
    Structure *gluon = POOL_NEW(pool, Structure, count);
    if (!sat_pool_ok(pool, error))
        return false;
    for (int i = 0; i < count; i++)
        points[i] =
            (DisPoint){clamp(exp(node_of(table, 0, i % table->count[0])), grid_smallest_x(grid), 1),
                       exp(node_of(table, 1, i / table->count[0]))};
    if (!sat_structure_functions(grid, dis, 1, points, count, gluon, error))
        return false;
    for (int i = 0; i < count; i++)
        table->values[i] =
            sat_valence_shadowing(&grid->glr, points[i].x, gluon[i].f2, gluon[i].singly);
    return true;
}

bool sat_valence_table_init(ValenceTable *table, const SatGrid *grid, const DisOptions *dis,
                            SatRange x, SatRange q2, Pool *pool, SatError *error)
{
    *table = (ValenceTable){0};
    return sat_check_valence(&grid->glr, dis, error) &&
           fill_quarks(table, valence_options(dis)->shape, x, q2, pool, error) &&
           (!grid_is_nuclear(grid) ||
            fill_shadowing(&table->shadowing, grid, dis, x, q2, pool, error));
}

Valence sat_tabulated_valence(const ValenceTable *table, DisPoint point)
{
    const double odds = log_odds(point.x), time = sat_valence_time(point.q2);
    const double shadowing =
        table->shadowing.values ? look_up(&table->shadowing, log(point.x), log(point.q2)) : 1;
    return (Valence){shadowing * exp(look_up(&table->up, odds, time)),
                     shadowing * exp(look_up(&table->down, odds, time))};
}
