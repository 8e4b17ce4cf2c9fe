/* Trials of one process, a batch at a time, against a lattice that follows its cross section. */
#ifndef SAT_PROCESS_TRIALS_H
#define SAT_PROCESS_TRIALS_H

#include "process/process.h"

/* One process of a sample, ready to be drawn from. */
typedef struct {
    const Process *process;
    void *space;
    Lattice lattice;
    double largest_ratio; /* of the cross section to the lattice, with headroom */
    bool usable;          /* enough trials are accepted to make events */
} Channel;

typedef struct {
    uint64_t index[MAX_POINTS];                       /* of each trial's random numbers */
    double choice[MAX_POINTS], threshold[MAX_POINTS]; /* uniform: for its node, and to accept it */
    Coordinates at;
    double weight[MAX_POINTS], ratio[MAX_POINTS]; /* that over the lattice's height */
    void *points;
} Trials;

/* NULL if memory is short. */
Trials *sat_trials_new(const Process *process, Pool *pool);

static inline int flat_dimensions(const Process *process)
{
    return process->dimensions > DIMENSIONS ? process->dimensions - DIMENSIONS : 0;
}

static inline uint32_t draws_in_trial(const Process *process)
{
    return flat_dimensions(process) > 0 ? 3 : 2;
}

/* Fills the uniform numbers and the coordinates, with draws at each trial's own index. */
void sat_trials_draw(const Channel *channel, Draws from, Trials *trials);
/* At the coordinates as they are. */
void sat_trials_weigh(const Channel *channel, Trials *trials);
/* Moves uniform coordinates to where the lattice is high, and weighs them there. */
void sat_trials_make(const Channel *channel, Trials *trials);

static inline const void *trial_point(const Channel *channel, const Trials *trials, int i)
{
    return (const char *)trials->points + (size_t)i * channel->process->point_size;
}

static inline bool trial_is_allowed(const Channel *channel, const Trials *trials, int i)
{
    return !channel->process->is_allowed ||
           channel->process->is_allowed(channel->space, trial_point(channel, trials, i));
}

#endif
