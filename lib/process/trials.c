#include "process/trials.h"

Trials *sat_trials_new(const Process *process, Pool *pool)
{
    Trials *trials = POOL_NEW(pool, Trials, 1);
    return trials && (trials->points = sat_pool_alloc(pool, MAX_POINTS, process->point_size))
               ? trials
               : NULL;
}

/* The choice has 53 bits, since it picks among very many nodes. */
void sat_trials_draw(const Channel *channel, Draws from, Trials *trials)
{
    enum { FIRST_FITTED = 2, THRESHOLD = FIRST_FITTED + DIMENSIONS, FIRST_FLAT };
    uint32_t counter[4][MAX_POINTS], words[FIRST_FLAT + MAX_FLAT_DIMENSIONS][MAX_POINTS];
    const int count = trials->at.fitted.count,
              padded = (count + RANDOM_BATCH - 1) / RANDOM_BATCH * RANDOM_BATCH;
    for (uint32_t draw = 0; draw < draws_in_trial(channel->process); draw++) {
        for (int i = 0; i < padded; i++) {
            counter[0][i] = (uint32_t)trials->index[i];
            counter[1][i] = (uint32_t)(trials->index[i] >> 32);
            counter[2][i] = from.purpose;
            counter[3][i] = from.draw + draw;
        }
        sat_random_batch()(
            from.seed, (const uint32_t *const[]){counter[0], counter[1], counter[2], counter[3]},
            padded,
            (uint32_t *const[]){words[4 * draw], words[4 * draw + 1], words[4 * draw + 2],
                                words[4 * draw + 3]});
    }
    for (int i = 0; i < count; i++) {
        trials->choice[i] = (words[0][i] + (words[1][i] >> 11) * 0x1p-21) * 0x1p-32;
        trials->threshold[i] = uniform(words[THRESHOLD][i]);
    }
    for (int d = 0; d < DIMENSIONS; d++)
        for (int i = 0; i < count; i++)
            trials->at.fitted.u[d][i] = uniform(words[FIRST_FITTED + d][i]);
    for (int d = 0; d < flat_dimensions(channel->process); d++)
        for (int i = 0; i < count; i++)
            trials->at.flat[d][i] = uniform(words[FIRST_FLAT + d][i]);
}

void sat_trials_weigh(const Channel *channel, Trials *trials)
{
    channel->process->weigh(channel->space, &trials->at, trials->points, trials->weight);
    sat_lattice_heights(&channel->lattice, &trials->at.fitted, trials->ratio);
    for (int i = 0; i < trials->at.fitted.count; i++)
        trials->ratio[i] = trials->weight[i] / trials->ratio[i];
}

void sat_trials_make(const Channel *channel, Trials *trials)
{
    sat_lattice_draw(&channel->lattice, trials->choice, &trials->at.fitted);
    sat_trials_weigh(channel, trials);
}
