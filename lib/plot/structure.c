#include "plot/structure.h"

static const struct {
    const char *marked_up, *plain;
} NAMES[] = {[SHOW_F2] = {"'F_2'", "'F2'"},
             [SHOW_FL] = {"'F_L'", "'FL'"},
             [SHOW_F2C] = {"'F@_2^c'", "'F2c'"},
             [SHOW_SIGMA_R] = {"'σ_r'", "'sigma_r'"}};

static bool varies(const Table *table, int column, double from)
{
    for (int i = 0; i < table->rows; i++)
        if (!sat_coincide(from, table_row(table, i)[column]))
            return true;
    return false;
}

bool sat_structure_points(const Sources *sources, const PlotOptions *options, Overlay *overlay,
                          SatError *error)
{
    const Source *end = sources->items + sources->count;
    bool many_x = false, many_y = false;
    for (const Source *source = sources->items; source < end; source++) {
        many_x |= varies(&source->table, DIS_X, table_row(&source->table, 0)[DIS_X]);
        many_y |= varies(&source->table, DIS_Y, table_row(&sources->items[0].table, 0)[DIS_Y]);
    }
    if (many_y && options->column == SHOW_SIGMA_R && options->warnings)
        sat_buffer_puts(options->warnings,
                        "sigma_r depends on y, which is not the same in every row\n");
    const char *plain = NAMES[options->column].plain;
    overlay->look = (Look){many_x ? "'x'" : "q2.' ('.gev2.')'",
                           options->picture ? NAMES[options->column].marked_up : plain,
                           many_x ? SLICES_Q2 : SLICES_X, .log_x = true};
    for (const Source *source = sources->items; source < end; source++)
        for (int i = 0; i < source->table.rows; i++) {
            const double *row = table_row(&source->table, i);
            const double x = row[many_x ? DIS_X : DIS_Q2],
                         value = row[DIS_FIRST_VALUE + options->column];
            const Point point = {{0, row[many_x ? DIS_Q2 : DIS_X]},    {x, x}, value, 0, value,
                                 .line = table_line(&source->table, i)};
            if (!sat_check_dis_row(source, i, error) ||
                !sat_overlay_add(overlay, source, point, error))
                return false;
        }
    return true;
}
