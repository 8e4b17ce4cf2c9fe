/* The shower loop, for both stages and both directions. It moves many cascades at once, as arrays,
 * but what happens to each depends on its own random numbers only. */
#ifndef SAT_SHOWER_LOOP_H
#define SAT_SHOWER_LOOP_H

#include "base/buffer.h"
#include "shower/stage.h"
#include "stream/bias.h"

/* The far end of a growing chain. */
typedef struct {
    uint64_t index;
    double kx, ky;
    float time;      /* after a run: when the last link began, or backward, ended */
    float floor;     /* a backward stage stops here */
    float eta;       /* falls with each CS-RG emission that is matched by virtuality */
    float coherence; /* in a nucleus: F at the hard end */
    int32_t layer;
    int32_t overlap;   /* in a nucleus: 0 until it is drawn */
    int32_t emissions; /* in the last run */
    bool idle;         /* takes no part */
    bool hit_virtuality;
} Walker;

typedef struct {
    uint16_t walker, step;
    float lx, ly, time; /* as a Block has them */
} Emission;

typedef struct {
    uint64_t trials;
    Bias bias;
} LoopCounts;

typedef struct {
    const Stage *stage;
    uint64_t seed;
    uint32_t purpose;
    bool one_emission; /* each walker branches once, at its own time */
    Walker *walkers;
    int walker_count;
    Buffer *log; /* Emissions, in no order */
    LoopCounts *counts;
} LoopRun;

SAT_CHECKED bool sat_run_stage(const LoopRun *run, SatError *error);

#endif
