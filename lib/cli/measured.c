#include "cli/measured.h"

#include "fit/ratios.h"

const char *const sat_error_unit_names[] = {"", "percent", "absolute", NULL};
const char *const sat_quantity_names[] = {"", "inclusive", "charm", "", "diffractive", NULL};

DataCuts sat_cli_data_cuts(const Cli *cli, const DataRequest *request)
{
    return (DataCuts){request->q2.low, request->q2.high, request->x_max,
                      sat_cli_given(cli, "--q2-range") ? request->q2.low : RATIO_Q2_MIN,
                      sat_cli_given(cli, "--x-max") ? request->x_max : RATIO_X_MAX};
}

/* Percentages read as absolute errors, or the reverse, are off by a factor of about 100. */
static void warn_of_implausible_errors(const DataFile *file, const DataPoint *points,
                                       Buffer *warnings)
{
    static const double LARGEST_PERCENT = 50, SMALLEST_PERCENT = 0.2;
    int large = 0, small = 0;
    for (int i = 0; i < file->points_kept; i++) {
        large += 100 * points[i].error > LARGEST_PERCENT * points[i].value;
        small += 100 * points[i].error < SMALLEST_PERCENT * points[i].value;
    }
    if (4 * large >= file->points_kept)
        sat_buffer_printf(warnings,
                          "%d of %d points of %s have errors above %g %% of their values; are "
                          "percentages being read as absolute errors?\n",
                          large, file->points_kept, file->name, LARGEST_PERCENT);
    if (4 * small >= file->points_kept)
        sat_buffer_printf(warnings,
                          "%d of %d points of %s have errors below %g %% of their values; are "
                          "absolute errors or fractions being read as percentages?\n",
                          small, file->points_kept, file->name, SMALLEST_PERCENT);
}

bool sat_cli_load_data(Cli *cli, const DataRequest *request, const char *const *paths, int count,
                       DataSet *set)
{
    if (sat_cli_given(cli, "--t-range") &&
        !sat_check_t_range(request->options.t_range, &cli->error))
        return FAIL_IN(&cli->error, "--t-range");
    if (!sat_data_load(set, paths, count, &request->options, &cli->error) ||
        !sat_data_select(set, sat_cli_data_cuts(cli, request), &cli->error))
        return false;
    const DataPoint *points = set->points;
    for (const DataFile *file = set->files; file < set->files + set->file_count;
         points += file++->points_kept) {
        if (file->rows_skipped > 0)
            sat_buffer_printf(&cli->warnings,
                              "NData is %d in %s, so its last %d rows are left out, as in xFitter; "
                              "raise it to take them\n",
                              file->points_read, file->name, file->rows_skipped);
        if (file->points_kept == 0)
            sat_buffer_printf(&cli->warnings, "none of the %d points of %s is within the cuts\n",
                              file->points_read, file->name);
        else
            warn_of_implausible_errors(file, points, &cli->warnings);
    }
    return true;
}
