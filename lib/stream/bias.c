#include "stream/bias.h"

#include <inttypes.h>

/* For each cascade. */
static const double TOLERATED_ABANDONMENT = 1e-3;

bool sat_abandonment_matters(uint64_t abandoned, uint64_t cascades)
{
    return (double)abandoned > 1 + TOLERATED_ABANDONMENT * (double)cascades;
}

void sat_bias_warnings(Bias bias, uint64_t cascades, Buffer *lines)
{
    if (bias.overestimates_exceeded > 0)
        sat_buffer_printf(
            lines, "an overestimate was exceeded %" PRIu64 " times as this stream was made\n",
            bias.overestimates_exceeded);
    if (sat_abandonment_matters(bias.abandoned, cascades))
        sat_buffer_printf(lines,
                          "%" PRIu64 " branchings were abandoned as these %" PRIu64
                          " cascades were made, which biases the sample\n",
                          bias.abandoned, cascades);
}
