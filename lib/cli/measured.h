/* What dis-eval and dis-fit share: the options of the data. */
#ifndef SAT_CLI_MEASURED_H
#define SAT_CLI_MEASURED_H

#include "cli/generator.h"
#include "data/load.h"

typedef struct {
    SatRange q2;
    double x_max;
    DataOptions options;
} DataRequest;

#define DATA_DEFAULTS                                                                              \
    {                                                                                              \
        .q2 = {2, 50}, .x_max = 0.01                                                               \
    }

extern const char *const sat_error_unit_names[], *const sat_quantity_names[];

/* clang-format off */
#define DATA_OPTIONS(data) \
    {{"--q2-range", FIELD_RANGE, &(data).q2, NULL}, "LO:HI", "the data's Q^2 to take (2:50; 1:50 for ratios)"}, \
    {{"--x-max", FIELD_REAL, &(data).x_max, NULL}, "X", "the data's largest x, or x_P, to take (0.01; 0.03 for ratios)"}, \
    {{"--errors", FIELD_CHOICE, &(data).options.errors, sat_error_unit_names}, "percent|absolute", "for a file that does not say"}, \
    {{"--quantity", FIELD_CHOICE, &(data).options.quantity, sat_quantity_names}, "KIND", "inclusive, charm or diffractive, for a file that does not say"}, \
    {{"--break-up", FIELD_REAL, &(data).options.break_up, NULL}, "FACTOR", "diffractive data over a whole proton's, for a file that does not say"}, \
    {{"--t-range", FIELD_RANGE, &(data).options.t_range, NULL}, "LO:HI", "the window of |t| in GeV^2, for diffractive files that do not say (all)"}, \
    {{"--sqrt-s", FIELD_REAL, &(data).options.sqrt_s, NULL}, "GEV", "for a file that has neither it nor y"}, \
    {{"--columns", FIELD_TEXT, &(data).options.columns, NULL}, "LIST", "a plain table's columns, in place of its header"}
/* clang-format on */

/* Ratios between nuclei have default cuts of their own, and an option sets those of all points. */
DataCuts sat_cli_data_cuts(const Cli *cli, const DataRequest *request);

/* Reads the files and applies the cuts. Call sat_data_free whether or not this succeeds. */
SAT_CHECKED bool sat_cli_load_data(Cli *cli, const DataRequest *request, const char *const *paths,
                                   int count, DataSet *set);

#endif
