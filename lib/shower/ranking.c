#include "shower/ranking.h"

#include "base/number.h"

void sat_rank_chains(const Block *block, SatStage kind, Ranking *ranking)
{
    const bool glr = kind == SAT_STAGE_GLR;
    const uint16_t *lengths = glr ? block->glr_count : block->csrg_count;
    const int count = block->count;
    int longest = 0;
    for (int i = 0; i < count; i++)
        longest = max_int(longest, lengths[i]);
    /* Starts as the number of longer chains, and is counted up while ranks are given out. */
    int *next_rank = ranking->reaching;
    memset(next_rank, 0, (size_t)(longest + 2) * sizeof(int));
    for (int i = 0; i < count; i++)
        next_rank[lengths[i]]++;
    for (int length = longest, longer = 0; length >= 0; length--) {
        const int equal = next_rank[length];
        next_rank[length] = longer;
        longer += equal;
    }
    for (int i = 0, start = 0; i < count; start += chain_length(block, i++)) {
        const int rank = next_rank[lengths[i]]++;
        ranking->cascade[rank] = i;
        ranking->first_emission[rank] = start + (glr ? block->csrg_count[i] : 0);
    }
    ranking->longest = longest;
}
