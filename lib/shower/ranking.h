/* A block's cascades, ranked by the length of one stage's chain. Those that reach a step then come
 * first, so a walk along all chains at once is a few long loops, with no branch to mispredict. */
#ifndef SAT_SHOWER_RANKING_H
#define SAT_SHOWER_RANKING_H

#include "stream/block.h"

typedef struct {
    int longest;                 /* in emissions */
    int reaching[MAX_CHAIN + 2]; /* how many chains have this many emissions, or more */
    int cascade[BLOCK_CAPACITY]; /* by rank */
    int first_emission[BLOCK_CAPACITY];
} Ranking;

void sat_rank_chains(const Block *block, SatStage kind, Ranking *ranking);

#endif
