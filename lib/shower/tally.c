#include "shower/tally.h"

#include <inttypes.h>

enum { MANY_CASCADES = 5000, TOO_FEW_EVENTS = 5 };

static double effective_events(const ShowerTally *tally)
{
    return tally->weight2 > 0 ? square(tally->weight) / tally->weight2 : 0;
}

bool sat_tally_block(ShowerTally *tally, const Block *block, SatError *error)
{
    int glr = 0, csrg = 0, in_gap = 0, x_above_one = 0;
    double weight = 0, weight2 = 0;
    for (int i = 0; i < block->count; i++) {
        glr += block->glr_count[i];
        csrg += block->csrg_count[i];
        in_gap += (block->flags[i] & FLAG_IN_GAP) != 0;
        x_above_one += (block->flags[i] & FLAG_X_ABOVE_ONE) != 0;
        const double event_weight = (double)block->weight[i] * !(block->flags[i] & FLAGS_NO_EVENT);
        weight += event_weight;
        weight2 += square(event_weight);
    }
    tally->cascades += (uint64_t)block->count;
    tally->glr_emissions += (uint64_t)glr;
    tally->csrg_emissions += (uint64_t)csrg;
    tally->in_gap += (uint64_t)in_gap;
    tally->x_above_one += (uint64_t)x_above_one;
    tally->weight += weight;
    tally->weight2 += weight2;
    return isfinite(weight2) ||
           FAIL_AS(error, SAT_ERROR_NUMERICAL,
                   "a weight overflows; lower --eta, or use the guided backward shower");
}

void sat_tally_move(ShowerTally *total, ShowerTally *part)
{
    total->cascades += part->cascades;
    total->glr_emissions += part->glr_emissions;
    total->csrg_emissions += part->csrg_emissions;
    for (int ending = 0; ending < ENDING_COUNT; ending++)
        total->csrg_endings[ending] += part->csrg_endings[ending];
    total->in_gap += part->in_gap;
    total->x_above_one += part->x_above_one;
    total->redrawn += part->redrawn;
    total->unshowered += part->unshowered;
    total->weight += part->weight;
    total->weight2 += part->weight2;
    total->loop.trials += part->loop.trials;
    total->loop.bias = bias_sum(total->loop.bias, part->loop.bias);
    *part = (ShowerTally){0};
}

static void report_endings(const ShowerTally *tally, const SatShowerOptions *options, Buffer *lines)
{
    const uint64_t *endings = tally->csrg_endings;
    if (options->direction == SAT_FORWARD)
        sat_buffer_printf(lines, "CS-RG stage ended: at Q = %g for all\n", options->q);
    else
        sat_buffer_printf(lines,
                          "CS-RG stage ended: %" PRIu64 " by virtuality (z <= 1/2), %" PRIu64
                          " at Q0, %" PRIu64 " at Q_s\n",
                          endings[ENDED_BY_VIRTUALITY], endings[ENDED_AT_Q0], endings[ENDED_AT_QS]);
}

void sat_tally_report(const ShowerTally *tally, const Header *header, Buffer *lines)
{
    const double cascades = (double)tally->cascades;
    sat_buffer_printf(lines, "cascades: %" PRIu64 "\n", tally->cascades);
    sat_buffer_printf(lines, "emissions a cascade, unweighted: %.4f GLR, %.4f CS-RG\n",
                      (double)tally->glr_emissions / cascades,
                      (double)tally->csrg_emissions / cascades);
    if (has_csrg_stage(&header->shower))
        report_endings(tally, &header->shower, lines);
    sat_buffer_printf(lines,
                      "flagged as no event: %" PRIu64 " with x > 1, %" PRIu64
                      " in a gap at the hard eta\n",
                      tally->x_above_one, tally->in_gap);
    if (header->content == HOLDS_WHOLE_EVENTS)
        sat_buffer_printf(lines,
                          "did not fit the energy: %" PRIu64 " cascades drawn again, %" PRIu64
                          " events left without emissions\n",
                          tally->redrawn, tally->unshowered);
    sat_buffer_printf(lines, "effective number of events: %.0f\n", effective_events(tally));
    sat_buffer_printf(lines,
                      "overestimates exceeded: %" PRIu64 " in %" PRIu64
                      " trials; branchings abandoned: %" PRIu64 "\n",
                      tally->loop.bias.overestimates_exceeded, tally->loop.trials,
                      tally->loop.bias.abandoned);
}

void sat_tally_warnings(const ShowerTally *tally, Buffer *lines)
{
    if (tally->loop.bias.overestimates_exceeded > 0)
        sat_buffer_printf(lines,
                          "an overestimate was exceeded in %" PRIu64 " of %" PRIu64
                          " trials, which biases the sample; please report this\n",
                          tally->loop.bias.overestimates_exceeded, tally->loop.trials);
    if (sat_abandonment_matters(tally->loop.bias.abandoned, tally->cascades))
        sat_buffer_printf(lines,
                          "%" PRIu64 " branchings found no emission, which biases the sample: N "
                          "falls too steeply where these cascades run; choose a lower --kt\n",
                          tally->loop.bias.abandoned);
    if (tally->cascades >= MANY_CASCADES && effective_events(tally) < TOO_FEW_EVENTS)
        sat_buffer_printf(lines,
                          "the weights are so uneven that these cascades count as %.1f events, and "
                          "spectra at the hard end mean "
                          "nothing; use shower-back with --kt, or lower --eta\n",
                          effective_events(tally));
    if (tally->unshowered > 0)
        sat_buffer_printf(lines,
                          "no cascade fitted the energy in %" PRIu64 " of %" PRIu64
                          " events; they are kept without emissions\n",
                          tally->unshowered, tally->cascades);
}
