#include "fit/scores.h"

#include "base/number.h"
#include "fit/chi2.h"
#include "fit/ratios.h"

#include <inttypes.h>
#include <string.h>

void sat_put_data_name(const char *path, Buffer *text)
{
    const char *slash = strrchr(path, '/');
    for (const char *c = slash ? slash + 1 : path; *c; c++)
        sat_buffer_add(text, (unsigned char)*c < ' ' ? "?" : c, 1);
}

void sat_describe_data(const DataSet *set, DataCuts cuts, Buffer *text)
{
    sat_buffer_printf(text, "# cuts: %g <= Q^2 <= %g, x <= %g\n", cuts.q2_min, cuts.q2_max,
                      cuts.x_max);
    if (data_count(set, QUANTITY_DIFFRACTIVE) > 0)
        sat_buffer_printf(text, "# cuts for diffraction: %g <= Q^2 <= %g, x_P <= %g\n", cuts.q2_min,
                          cuts.q2_max, cuts.x_max);
    if (sat_next_target(set, 0) > 0)
        sat_buffer_printf(text, "# cuts for ratios: %g <= Q^2 <= %g, x <= %g\n", cuts.ratio_q2_min,
                          cuts.q2_max, cuts.ratio_x_max);
    for (const DataFile *file = set->files; file < set->files + set->file_count; file++) {
        sat_buffer_puts(text, "# file: ");
        sat_put_data_name(file->name, text);
        sat_buffer_printf(text, ", %d of %d points within the cuts, checksum %08" PRIx32,
                          file->points_kept, file->points_read, file->checksum);
        sat_buffer_printf(
            text, file->tables_skipped ? ", %d tables of other quantities left out\n" : "\n",
            file->tables_skipped);
        sat_buffer_add_lines(text, "# counted: ", sat_buffer_text(&file->errors_counted));
    }
}

static void put_score(const char *label, double chi2, int points, Buffer *text)
{
    sat_buffer_printf(text, "# chi2 %s: %.2f for %d points, chi2/N = %.4f", label, chi2, points,
                      chi2 / points);
}

bool sat_put_scores(const DataSet *set, const double *predictions, Buffer *text, SatError *error)
{
    double quadrature, correlated;
    if (!sat_chi2(set, CHI2_QUADRATURE, predictions, &quadrature, error) ||
        !sat_chi2(set, CHI2_CORRELATED, predictions, &correlated, error))
        return false;
    for (int f = 0, i = 0; set->file_count > 1 && f < set->file_count; f++) {
        const DataFile *file = &set->files[f];
        double chi2 = 0;
        for (const int end = i + file->points_kept; i < end; i++)
            chi2 += square((predictions[i] - set->points[i].value) / set->points[i].error);
        if (file->points_kept == 0)
            continue;
        put_score("of a file", chi2, file->points_kept, text);
        sat_buffer_puts(text, ", in ");
        sat_put_data_name(file->name, text);
        sat_buffer_puts(text, "\n");
    }
    put_score("in quadrature", quadrature, set->count, text);
    sat_buffer_puts(text, "\n");
    put_score("with correlated shifts", correlated, set->count, text);
    sat_buffer_puts(text, "\n");
    return true;
}
