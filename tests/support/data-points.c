/* data-points [OPTION VALUE]... FILE...: the points that lib/fit reads, with their shifts. It takes
 * the readers' four options, --cuts Q2MIN:Q2MAX:XMAX, and --predictions FILE, with one a line. */
#include "base/number.h"
#include "data/load.h"
#include "fit/chi2.h"
#include "text/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    DataOptions options;
    DataCuts cuts;
    const char *predictions;
} Request;

static void take_option(Request *request, const char *name, char *value)
{
    if (strcmp(name, "--errors") == 0)
        request->options.errors = *value == 'p' ? ERRORS_PERCENT : ERRORS_ABSOLUTE;
    else if (strcmp(name, "--quantity") == 0)
        request->options.quantity = *value == 'c' ? QUANTITY_CHARM : QUANTITY_INCLUSIVE;
    else if (strcmp(name, "--sqrt-s") == 0)
        request->options.sqrt_s = strtod(value, NULL);
    else if (strcmp(name, "--columns") == 0)
        request->options.columns = value;
    else if (strcmp(name, "--predictions") == 0)
        request->predictions = value;
    else if (strcmp(name, "--cuts") == 0) {
        request->cuts.q2_min = strtod(value, &value);
        request->cuts.q2_max = strtod(value + 1, &value);
        request->cuts.x_max = strtod(value + 1, NULL);
    } else
        abort();
}

static void print_set(const DataSet *set)
{
    for (const DataFile *file = set->files; file < set->files + set->file_count; file++)
        printf("# file: %d of %d points, %d tables skipped, checksum %08x\n", file->points_kept,
               file->points_read, file->tables_skipped, file->checksum);
    for (int i = 0; i < set->file_count; i++)
        for (const char *line = sat_buffer_text(&set->files[i].errors_counted); *line;
             line = sat_next_line(line))
            printf("# counted: %.*s\n", (int)strcspn(line, "\n"), line);
    printf("# sources: %d\n", set->source_count);
    for (int i = 0; i < set->count; i++) {
        const DataPoint *p = &set->points[i];
        printf("%s %g %g %g %g %g %g", p->quantity == QUANTITY_CHARM ? "charm" : "inclusive", p->x,
               p->q2, p->y, p->value, p->uncorrelated, p->error);
        for (int source = 0; source < set->source_count; source++)
            printf(" %g", data_shifts(set, i)[source] + 0.0);
        puts("");
    }
}

static bool print_chi2(DataSet *set, const char *path, SatError *error)
{
    Text text;
    double *predictions = POOL_NEW(&set->pool, double, set->count);
    bool ok = sat_text_load(&text, path, error) && sat_pool_ok(&set->pool, error);
    for (int i = 0; ok && i < set->count; i++) {
        const char *line = sat_text_next_line(&text);
        ok = (line && sat_parse_real(line, &predictions[i])) || FAIL(error, "no prediction %d", i);
    }
    sat_text_free(&text);
    double quadrature, correlated;
    ok = ok && sat_chi2(set, CHI2_QUADRATURE, predictions, &quadrature, error) &&
         sat_chi2(set, CHI2_CORRELATED, predictions, &correlated, error);
    if (ok)
        printf("# chi2/N: %.3f %.3f\n", quadrature / set->count, correlated / set->count);
    return ok;
}

int main(int argc, char **argv)
{
    Request request = {.cuts = {.q2_max = 1e9, .x_max = 1}};
    int first = 1;
    for (; first + 1 < argc && strncmp(argv[first], "--", 2) == 0; first += 2)
        take_option(&request, argv[first], argv[first + 1]);
    DataSet set;
    SatError error;
    const char *const *paths = (const char *const *)argv + first;
    const bool ok = sat_data_load(&set, paths, argc - first, &request.options, &error) &&
                    sat_data_select(&set, request.cuts, &error) &&
                    (!request.predictions || print_chi2(&set, request.predictions, &error));
    if (ok)
        print_set(&set);
    else
        fprintf(stderr, "data-points: %s\n", error.message);
    sat_data_free(&set);
    return ok ? 0 : 2;
}
