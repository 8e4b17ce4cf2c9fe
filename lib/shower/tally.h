/* What a shower reports at its end. */
#ifndef SAT_SHOWER_TALLY_H
#define SAT_SHOWER_TALLY_H

#include "shower/loop.h"
#include "stream/block.h"

typedef enum { ENDED_AT_Q0, ENDED_AT_QS, ENDED_BY_VIRTUALITY, ENDING_COUNT } CsrgEnding;

typedef struct {
    uint64_t cascades, glr_emissions, csrg_emissions;
    uint64_t csrg_endings[ENDING_COUNT];
    uint64_t in_gap, x_above_one;
    uint64_t redrawn, unshowered; /* for hard events */
    double weight, weight2;       /* sums over the events */
    LoopCounts loop;
} ShowerTally;

/* Fails if a weight has overflowed. */
SAT_CHECKED bool sat_tally_block(ShowerTally *tally, const Block *block, SatError *error);
/* Adds `part` to `total`, and empties it. */
void sat_tally_move(ShowerTally *total, ShowerTally *part);

void sat_tally_report(const ShowerTally *tally, const Header *header, Buffer *lines);
/* What the user must hear of, whether asked or not. */
void sat_tally_warnings(const ShowerTally *tally, Buffer *lines);

#endif
