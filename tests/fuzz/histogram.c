/* The tables that the programs write, as kt-hist --merge, compare and kt-plot read them. */
#include "fuzz.h"
#include "histogram/compare.h"
#include "histogram/outside.h"
#include "histogram/text.h"
#include "plot/plot.h"

#include <gsl/gsl_errno.h>

static bool merge(const char *path, Buffer *text, SatError *error)
{
    Histogram total = {0};
    const bool ok =
        sat_histogram_merge_file(&total, path, error) && sat_histogram_write(&total, text, error);
    if (ok)
        sat_outside_warnings(&total, text);
    sat_histogram_free(&total);
    return explained(ok, error);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    gsl_set_error_handler_off(); /* as the programs do */
    const char *path = scratch_file(data, size);
    SatError error = {0};
    Buffer text = {0}, warnings = {0};
    const CompareOptions comparison = {.significance = 1e-3};
    const PlotOptions plot = {.picture = "fuzz.pdf", .event = FIRST_EVENT, .warnings = &warnings};
    explained(sat_compare(path, &comparison, &text, &warnings, &error) != VERDICT_FAILED, &error);
    sat_buffer_clear(&text);
    if (explained(sat_plot_script(path, &plot, &text, &error), &error))
        REQUIRE(!strchr(text.data, '`'));
    merge(path, &text, &error);
    sat_buffer_free(&text);
    sat_buffer_free(&warnings);
    return 0;
}
