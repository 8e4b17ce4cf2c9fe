/* The algorithm, for one cascade:
 *
 *   1. The chain's far end is a link, with a vector k and a time: eta, or ln(Q^2/Q0^2).
 *   2. Draw how long the link lives: until its hazard has changed by -ln(random).
 *   3. If that is beyond the stage's end, the cascade is finished.
 *   4. Otherwise it branches. Draw a trial for the next link's k' from the envelope.
 *   5. Work out the trial's true density, target(k')/l^2, which is zero outside the cutoffs.
 *   6. In the CS-RG stage it is zero for l > Q too, and the paper's matching may end it here.
 *   7. Accept with the chance density/envelope. If not, go to 4, at the same time.
 *   8. Log l, let k' be the link, and let time jump over the constraint's gap. Go to 2.
 *
 * A round takes each of up to LANES cascades through one trial. Each step is a loop over the lanes,
 * without branches, and a lane that needs no new time draws one and drops it. The steps name their
 * sections of satshower-physics(7). */
#include "shower/loop.h"

#include "base/random.h"
#include "stream/block.h"

enum {
    LANES = MAX_SPOTS,
    VECTOR = RANDOM_BATCH, /* loops run over a multiple of this, so that they need no scalar tail */
    /* Where no phase space is left, interpolation can still put a branching. */
    MAX_TRIALS = 2000,
};

/* Keeps a chain's times strictly ordered in single precision. */
static const float LEAST_STEP = 0x1p-22f;
/* Keeps z > 1/2 when a reader works it out in double precision. */
static const float VIRTUALITY_MARGIN = 1 - 2e-6f;

typedef enum {
    EMITTED = 1,
    FINISHED = 2,
    HIT_VIRTUALITY = 4,
    EXCEEDED = 8,
    ABANDONED = 16
} Outcome;

typedef struct {
    int32_t walker[LANES], layer[LANES], steps[LANES];
    int32_t trials[LANES]; /* for the branching at hand; 0 if its time is still to be drawn */
    uint32_t index_low[LANES], index_high[LANES], purpose[LANES], draw[LANES];
    double kx[LANES], ky[LANES];
    float time[LANES], floor[LANES], eta[LANES];
} Lanes;

/* What one round passes from step to step. */
typedef struct {
    RandomBatch *random_batch;
    uint32_t word[4][LANES];
    float k2[LANES], k_fraction[LANES], time_fraction[LANES], hazard[LANES];
    Neighbours pair[LANES];
    int32_t k_cell[LANES], row[LANES], node[LANES], outcome[LANES];
    float vx[LANES], vy[LANES], bound[LANES];
    int32_t draws_link[LANES];
    float l2[LANES], delay[LANES], density[LANES];
    float lx[LANES], ly[LANES], emission_time[LANES];
    Spots spots;
} Round;

ALWAYS_INLINE void draw_words(const LoopRun *run, Lanes *lanes, Round *round, int count)
{
    const uint32_t *const counter[] = {lanes->index_low, lanes->index_high, lanes->purpose,
                                       lanes->draw};
    uint32_t *const words[] = {round->word[0], round->word[1], round->word[2], round->word[3]};
    if (count == 1)
        random_lane(run->seed, counter, 0, words);
    else
        round->random_batch(run->seed, counter, count, words);
    for (int i = 0; i < count; i++)
        lanes->draw[i]++;
}

/* Step 1: where each k lies in the tables. */
ALWAYS_INLINE void locate_links(const Stage *stage, const Lanes *lanes, Round *round, int count)
{
    const KAxis axis = stage->hazard.k;
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const float kx = (float)lanes->kx[i], ky = (float)lanes->ky[i];
        round->k2[i] = kx * kx + ky * ky;
        const Place place = k_place(&axis, round->k2[i]);
        round->k_cell[i] = place.cell;
        round->k_fraction[i] = place.fraction;
        round->outcome[i] = 0;
    }
}

/* Steps 2 and 3. "Backward": random = Pi, eqs. (16) and (36); "Forward": branch at the rate R.
 * Taking one of the two rows around k, at random, interpolates Pi and spares half the look-ups. */
ALWAYS_INLINE void draw_branching_times(const Stage *stage, Lanes *lanes, Round *round, int count)
{
    const Lookup hazard = stage->hazard;
    const float sign = stage->rules.backward ? -1 : 1, span = stage->rules.span;
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const uint32_t word = round->word[3][i];
        const int k_node = round->k_cell[i] + (uniform_low_byte(word) < round->k_fraction[i]);
        const Place now = time_place(&hazard.time, lanes->time[i]);
        round->row[i] = lookup_row(&hazard, lanes->layer[i], k_node);
        round->node[i] = round->row[i] + now.cell;
        round->time_fraction[i] = now.fraction;
    }
    fetch_neighbours(hazard.values, round->node, count, round->pair);
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        round->hazard[i] = between_neighbours(round->pair[i], round->time_fraction[i]) -
                           sign * fast_log(uniform_float(round->word[3][i]));
        round->node[i] = round->row[i];
    }
    for (int stride = hazard.time.steps / 2; stride > 0; stride /= 2) {
        SIMD_LOOP
        for (int i = 0; i < count; i++)
            round->node[i] = row_narrow(&hazard, round->node[i], stride, round->hazard[i]);
    }
    fetch_neighbours(hazard.values, round->node, count, round->pair);
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const float now = lanes->time[i];
        const float found = row_crossing(&hazard.time, round->node[i] - round->row[i],
                                         round->pair[i], round->hazard[i]);
        const float next = sign * max_float(sign * found, sign * now + LEAST_STEP * fabsf(now));
        const int32_t fresh = lanes->trials[i] == 0;
        const int32_t beyond = (next <= lanes->floor[i]) | (next >= span);
        lanes->time[i] = (fresh & !beyond) ? next : now;
        round->outcome[i] = (fresh & beyond) ? FINISHED : 0;
    }
}

/* Step 4, "The envelope": draws v, the shorter of k - k' and k'. */
ALWAYS_INLINE void draw_trials(const Stage *stage, const Lanes *lanes, Round *round, int count)
{
    const Envelope *envelope = &stage->envelope;
    const EnvelopeShape shape = envelope->shape;
    const int32_t *alias = envelope->alias, *cells = envelope->cells;
    const float *bound = envelope->bound;
    SIMD_LOOP
    for (int i = 0; i < count; i++)
        round->row[i] = envelope_row(&shape, lanes->layer[i], round->k_cell[i], lanes->time[i]);
    SIMD_LOOP
    for (int i = 0; i < count; i++)
        round->node[i] = alias_pick(alias, round->row[i], shape.cell_bits, round->word[0][i]);
    for (int i = 0; i < count; i++) {
        KEEP_SCALAR;
        round->bound[i] = bound[round->row[i] + round->node[i]];
        round->node[i] = cells[round->node[i]];
    }
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const Cell cell = cell_unpack(round->node[i]);
        const uint32_t word = round->word[1][i];
        const float r =
            fast_exp(LOG_HALF_OCTAVE *
                     ((float)cell.radius + (float)cell.radius_width * uniform_high_half(word)));
        const float angle =
            SECTOR_ANGLE * ((float)cell.sector + (float)cell.sector_width * uniform_low_half(word));
        const Direction turn = fast_direction((round->word[2][i] & 1) ? angle : -angle);
        const float kx = (float)lanes->kx[i], ky = (float)lanes->ky[i];
        round->vx[i] = r * (kx * turn.x - ky * turn.y);
        round->vy[i] = r * (kx * turn.y + ky * turn.x);
        round->draws_link[i] = cell.draws_link;
    }
}

/* Step 5. "Backward": K N(eta - delta, |k + l|), eqs. (17) and (37); "Forward": K g(k_daughter). */
ALWAYS_INLINE void weigh_trials(const Stage *stage, const Lanes *lanes, Round *round, int count)
{
    const StageRules rules = stage->rules;
    const Lookup target = stage->target;
    const float delayed = rules.delayed, earlier = rules.backward;
    const float earliest = rules.backward && rules.nothing_before_start ? 0 : -INFINITY;
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const float vx = round->vx[i], vy = round->vy[i], shorter2 = vx * vx + vy * vy;
        const float wx = (float)lanes->kx[i] - vx, wy = (float)lanes->ky[i] - vy;
        const float longer2 = wx * wx + wy * wy;
        const float l2 = round->draws_link[i] ? longer2 : shorter2;
        const float link2 = round->draws_link[i] ? shorter2 : longer2;
        const float daughter2 = earlier * round->k2[i] + (1 - earlier) * link2;
        const float delay = delayed * fast_log(1 + l2 / daughter2);
        const int32_t allowed = (shorter2 <= longer2) & (shorter2 >= rules.lowest2) &
                                (longer2 <= rules.highest2) & (lanes->time[i] - delay >= earliest);
        round->l2[i] = l2;
        round->delay[i] = delay;
        round->density[i] = (float)allowed * (shorter2 / l2);
        spots_place(&round->spots, i, &target, lanes->layer[i], k_place(&target.k, link2),
                    lanes->time[i] - earlier * delay);
    }
    spots_fetch(&round->spots, &target, count);
    SIMD_LOOP
    for (int i = 0; i < count; i++)
        round->density[i] *= spots_value(&round->spots, i);
}

ALWAYS_INLINE int32_t is_accepted(const Round *round, int i)
{
    return (uniform_float(round->word[2][i]) * round->bound[i] < round->density[i]) &
           (round->outcome[i] == 0);
}

/* Step 6. "CS-RG": l < Q. "Joint resummation": matched by virtuality, the stage ends at the first
 * emission with z <= 1/2, and each emission before that raises x by 1/z. */
ALWAYS_INLINE void apply_scale(const Stage *stage, Lanes *lanes, Round *round, int count)
{
    const float q0_squared = stage->rules.q0_squared;
    const int32_t by_virtuality = stage->rules.by_virtuality;
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const float q2 = q0_squared * fast_exp(lanes->time[i]), l2 = round->l2[i];
        round->density[i] = l2 < q2 ? round->density[i] : 0;
        const int32_t matched = by_virtuality & is_accepted(round, i);
        const int32_t too_hard = VIRTUALITY_MARGIN * q2 <= l2 + round->k2[i];
        const float rise = fast_log(1 + l2 / max_float(q2 - round->k2[i], l2));
        lanes->eta[i] -= (matched & !too_hard) ? rise : 0;
        round->outcome[i] |= (matched & too_hard) ? FINISHED | HIT_VIRTUALITY : 0;
    }
}

/* Steps 7 and 8, "The guided shower": the gap is delta. l is rounded before it is added to k, so
 * that a reader who adds the same l finds the same k. */
ALWAYS_INLINE void accept_trials(const LoopRun *run, Lanes *lanes, Round *round, int count)
{
    const StageRules *rules = &run->stage->rules;
    const float sign = rules->backward ? -1 : 1, gaps = rules->gaps, earlier = rules->backward;
    const int32_t on_emission = run->one_emission ? EMITTED | FINISHED : EMITTED;
    SIMD_LOOP
    for (int i = 0; i < count; i++) {
        const int32_t accepted = is_accepted(round, i), trials = lanes->trials[i] + 1;
        const double from_origin = (float)(round->draws_link[i] & accepted);
        const float share = accepted ? (round->draws_link[i] ? 1 : -1) : 0;
        const float step_x = (float)(share * round->vx[i] - from_origin * lanes->kx[i]);
        const float step_y = (float)(share * round->vy[i] - from_origin * lanes->ky[i]);
        const float jump = accepted ? gaps * round->delay[i] : 0;
        round->lx[i] = -sign * step_x;
        round->ly[i] = -sign * step_y;
        /* Not += step: for a lone lane gcc 12 would drop the rounding to single precision. */
        lanes->kx[i] -= sign * round->lx[i];
        lanes->ky[i] -= sign * round->ly[i];
        round->emission_time[i] = lanes->time[i] - earlier * jump;
        lanes->time[i] += sign * jump;
        const int32_t abandoned = !accepted & (trials >= MAX_TRIALS);
        const int32_t exceeded = (round->density[i] > round->bound[i]) & accepted;
        lanes->trials[i] = (accepted | abandoned) ? 0 : trials;
        round->outcome[i] |=
            (accepted ? on_emission : 0) | (exceeded ? EXCEEDED : 0) | (abandoned ? ABANDONED : 0);
    }
}

ALWAYS_INLINE void play_round(const LoopRun *run, Lanes *lanes, Round *round, int count)
{
    draw_words(run, lanes, round, count);
    locate_links(run->stage, lanes, round, count);
    if (!run->one_emission)
        draw_branching_times(run->stage, lanes, round, count);
    draw_trials(run->stage, lanes, round, count);
    weigh_trials(run->stage, lanes, round, count);
    if (run->stage->rules.q0_squared > 0)
        apply_scale(run->stage, lanes, round, count);
    accept_trials(run, lanes, round, count);
}

ALWAYS_INLINE void enter(Lanes *lanes, int lane, const Walker *walkers, int number)
{
    const Walker *walker = &walkers[number];
    lanes->walker[lane] = number;
    lanes->layer[lane] = walker->layer;
    lanes->steps[lane] = lanes->trials[lane] = 0;
    lanes->index_low[lane] = (uint32_t)walker->index;
    lanes->index_high[lane] = (uint32_t)(walker->index >> 32);
    lanes->draw[lane] = 0;
    lanes->kx[lane] = walker->kx;
    lanes->ky[lane] = walker->ky;
    lanes->time[lane] = walker->time;
    lanes->floor[lane] = walker->floor;
    lanes->eta[lane] = walker->eta;
}

ALWAYS_INLINE void leave(const Lanes *lanes, int lane, Walker *walkers)
{
    Walker *walker = &walkers[lanes->walker[lane]];
    walker->kx = lanes->kx[lane];
    walker->ky = lanes->ky[lane];
    walker->time = lanes->time[lane];
    walker->eta = lanes->eta[lane];
    walker->emissions = lanes->steps[lane];
}

ALWAYS_INLINE void move_lane(Lanes *lanes, int from, int to, Walker *walkers)
{
    const int32_t steps = lanes->steps[from], trials = lanes->trials[from];
    const uint32_t draw = lanes->draw[from];
    leave(lanes, from, walkers);
    enter(lanes, to, walkers, lanes->walker[from]);
    lanes->steps[to] = steps;
    lanes->trials[to] = trials;
    lanes->draw[to] = draw;
}

/* Logs the emissions and lists the lanes that have finished, without a branch to mispredict. */
ALWAYS_INLINE int record_round(const LoopRun *run, Lanes *lanes, const Round *round, int active,
                               Emission *log, int *finished)
{
    int emissions = 0, finishes = 0, seen = 0;
    for (int i = 0; i < active; i++) {
        const int32_t outcome = round->outcome[i];
        log[emissions] = (Emission){(uint16_t)lanes->walker[i], (uint16_t)lanes->steps[i],
                                    round->lx[i], round->ly[i], round->emission_time[i]};
        finished[finishes] = i;
        emissions += outcome & EMITTED;
        lanes->steps[i] += outcome & EMITTED;
        finishes += (outcome & FINISHED) != 0;
        seen |= outcome;
    }
    for (int i = 0; seen & (EXCEEDED | ABANDONED) && i < active; i++) {
        run->counts->bias.overestimates_exceeded += (round->outcome[i] & EXCEEDED) != 0;
        run->counts->bias.abandoned += (round->outcome[i] & ABANDONED) != 0;
    }
    run->log->size += (size_t)emissions * sizeof(Emission);
    run->counts->trials += (uint64_t)active;
    return finishes;
}

ALWAYS_INLINE int next_walker(const LoopRun *run, int from)
{
    for (; from < run->walker_count && run->walkers[from].idle; from++)
        run->walkers[from].emissions = 0;
    return from;
}

/* Stops early, with `finished_all` false, at a limit or without memory. */
ALWAYS_INLINE void run_lanes_body(const LoopRun *run, bool *finished_all)
{
    Lanes lanes = {0};
    Round round = {.random_batch = sat_random_batch()};
    for (int lane = 0; lane < LANES; lane++)
        lanes.purpose[lane] = run->purpose;
    int active = 0, waiting = next_walker(run, 0), longest = 0;
    for (; active < LANES && waiting < run->walker_count; waiting = next_walker(run, waiting + 1))
        enter(&lanes, active++, run->walkers, waiting);
    for (int lane = active; active > 0 && lane < LANES; lane++)
        enter(&lanes, lane, run->walkers, lanes.walker[0]); /* computed on, but never read */
    sat_buffer_clear(run->log);
    while (active > 0 && longest <= MAX_CHAIN &&
           BUFFER_COUNT(run->log, Emission) <= MAX_BLOCK_EMISSIONS) {
        Emission *log = sat_buffer_reserve(run->log, (LANES + 1) * sizeof(Emission));
        if (!log)
            break;
        play_round(run, &lanes, &round, (active + VECTOR - 1) / VECTOR * VECTOR);
        int finished[LANES + 1];
        for (int i = record_round(run, &lanes, &round, active, log, finished); i-- > 0;) {
            const int lane = finished[i];
            leave(&lanes, lane, run->walkers);
            run->walkers[lanes.walker[lane]].hit_virtuality = round.outcome[lane] & HIT_VIRTUALITY;
            longest = max_int(longest, lanes.steps[lane]);
            if (waiting < run->walker_count) {
                enter(&lanes, lane, run->walkers, waiting);
                waiting = next_walker(run, waiting + 1);
            } else if (lane < --active) {
                move_lane(&lanes, active, lane, run->walkers);
            }
        }
    }
    *finished_all = active == 0 && longest < MAX_CHAIN;
}

DISPATCHED(run_lanes, (const LoopRun *run, bool *finished_all), (run, finished_all))

/* For a caller with one event at a time, who would otherwise pay for a whole vector of lanes. */
static void run_one_lane(const LoopRun *run, bool *finished_all)
{
    Lanes lanes;
    Round round;
    lanes.purpose[0] = run->purpose;
    enter(&lanes, 0, run->walkers, 0);
    sat_buffer_clear(run->log);
    *finished_all = run->walkers->idle;
    int finished[2];
    for (Emission *log; !*finished_all && lanes.steps[0] < MAX_CHAIN &&
                        (log = sat_buffer_reserve(run->log, sizeof *log));) {
        play_round(run, &lanes, &round, 1);
        *finished_all = record_round(run, &lanes, &round, 1, log, finished) > 0;
        run->walkers->hit_virtuality = round.outcome[0] & HIT_VIRTUALITY;
    }
    leave(&lanes, 0, run->walkers);
}

bool sat_run_stage(const LoopRun *run, SatError *error)
{
    bool finished_all;
    (run->walker_count == 1 ? run_one_lane : run_lanes)(run, &finished_all);
    return sat_buffer_ok(run->log, error) &&
           (finished_all ||
            FAIL(error, "the chains are beyond the limit of %d emissions; raise --cutoff",
                 MAX_CHAIN));
}
