#include "event/run_info.h"

#include <math.h>

CrossSection sat_total_cross_section(const CrossSection *parts, int count)
{
    CrossSection total = {0, 0};
    for (int i = 0; i < count; i++)
        total = (CrossSection){total.value + parts[i].value, hypot(total.error, parts[i].error)};
    return (CrossSection){sat_round_to_digits(total.value, CROSS_SECTION_DIGITS),
                          sat_round_to_digits(total.error, CROSS_SECTION_DIGITS)};
}

void sat_run_info_free(RunInfo *run)
{
    Buffer *const buffers[] = {&run->history,        &run->settings,        &run->variations,
                               &run->pythia_version, &run->pythia_settings, &run->warnings,
                               &run->joined_runs};
    for (int i = 0; i < COUNT_OF(buffers); i++)
        sat_buffer_free(buffers[i]);
}

double sat_round_to_digits(double value, int digits)
{
    if (value == 0)
        return 0;
    const double exponent = digits - 1 - floor(log10(value)), unit = pow(10, fabs(exponent));
    return exponent > 0 ? round(value * unit) / unit : round(value / unit) * unit;
}
