/* Consecutive events, as columns. Each cascade's emissions run from its hard end to the nucleus:
 * first those of the CS-RG stage, then those of the GLR stage. */
#ifndef SAT_STREAM_BLOCK_H
#define SAT_STREAM_BLOCK_H

#include "stream/header.h"
#include "stream/record.h"

enum {
    BLOCK_CAPACITY = 2048,
    MAX_CHAIN = 10000, /* emissions in one stage of one cascade */
    MAX_BLOCK_EMISSIONS = 1 << 21,
};

typedef enum {
    FLAG_IN_GAP = 1,      /* no link is alive at the hard eta */
    FLAG_X_ABOVE_ONE = 2, /* the first link has more momentum than the nucleon */
    FLAG_UNSHOWERED = 4,  /* a hard event that no cascade fitted */
    FLAG_NO_CASCADE = 8,  /* a hard event whose process has none */
    FLAGS_NO_EVENT = FLAG_IN_GAP | FLAG_X_ABOVE_ONE,
} CascadeFlag;

/* A zeroed Block is empty. */
typedef struct {
    uint64_t first;
    int count, emissions;

    double kx[BLOCK_CAPACITY], ky[BLOCK_CAPACITY]; /* of the hard link */
    float weight[BLOCK_CAPACITY];
    uint16_t csrg_count[BLOCK_CAPACITY], glr_count[BLOCK_CAPACITY];
    uint8_t flags[BLOCK_CAPACITY];
    uint8_t neutron[BLOCK_CAPACITY]; /* 1 if a hard event strikes one */
    uint8_t
        overlap[BLOCK_CAPACITY]; /* in a nucleus from 1; 0 if it has no place there, or none yet */
    float impact_parameter[BLOCK_CAPACITY];

    double hard_reals[MAX_HARD_REALS][BLOCK_CAPACITY]; /* as many as the header says */
    uint8_t hard_tags[MAX_HARD_TAGS][BLOCK_CAPACITY];

    float *lx, *ly;       /* the parent's k, less the daughter's */
    float *time;          /* ln(Q^2/Q0^2), or the eta at which the parent ends */
    float *parent_weight; /* in the paper's scheme */
    uint8_t *string;      /* in whole events: 0 for the quark's, 1 for the antiquark's */
    Buffer storage;
} Block;

/* Sets the number of emissions and makes room for them. What they held is lost. */
SAT_CHECKED bool sat_block_resize(Block *block, size_t emissions, SatError *error);
void sat_block_free(Block *block);

static inline int chain_length(const Block *block, int event)
{
    return block->csrg_count[event] + block->glr_count[event];
}

/* The layer of the GLR stage's tables that a cascade belongs to. */
static inline int cascade_layer(const Block *block, int event)
{
    return block->overlap[event] - (block->overlap[event] > 0);
}

/* One cascade of a block, and where its emissions start. */
typedef struct {
    const Block *block;
    int event, start;
} CascadeRef;

static inline CascadeRef first_cascade(const Block *block)
{
    return (CascadeRef){block, 0, 0};
}

static inline CascadeRef next_cascade(CascadeRef at)
{
    return (CascadeRef){at.block, at.event + 1, at.start + chain_length(at.block, at.event)};
}

#define FOR_CASCADES(at, of)                                                                       \
    for (CascadeRef at = first_cascade(of); (at).event < (of)->count; (at) = next_cascade(at))

static inline bool is_event(CascadeRef at)
{
    return !(at.block->flags[at.event] & FLAGS_NO_EVENT);
}

enum {
    COMMON_COLUMNS = 14,
    MAX_COLUMNS = COMMON_COLUMNS + MAX_HARD_REALS + MAX_HARD_TAGS,
    MAX_PLANES = MAX_COLUMNS * sizeof(double)
};

/* Where each byte plane of an encoded block ends, so that each can be compressed as suits it. */
typedef struct {
    int count;
    size_t end[MAX_PLANES];
} BytePlanes;

void sat_block_encode(const Header *header, Block *block, Buffer *bytes, BytePlanes *planes);
SAT_CHECKED bool sat_block_decode(const Header *header, const Record *record, Block *block,
                                  SatError *error);

#endif
