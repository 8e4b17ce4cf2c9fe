/* Writes a stream: its header, its blocks as threads make them, and its end. */
#ifndef SAT_STREAM_WRITER_H
#define SAT_STREAM_WRITER_H

#include "base/output.h"
#include "base/parallel.h"
#include "stream/bias.h"
#include "stream/packer.h"

typedef struct {
    int level, threads;
    /* Optional. Called after each block, with the share of the work that is done. */
    void (*progress)(void *context, double done);
    void *progress_context;
} WriteOptions;

/* Where the blocks come from. Each thread gets zeroed workspaces of `workspace_size` bytes. */
typedef struct {
    void *context;
    size_t workspace_size;
    int block_size;
    /* Optional; without it, blocks are numbered through the header's sample. Runs in turn. */
    Next (*claim)(void *context, Block *block, SatError *error);
    /* Completes the block. Runs in parallel. */
    bool (*fill)(const void *context, void *workspace, Block *block, SatError *error);
    /* Takes a block's statistics. Runs in order. */
    void (*collect)(void *context, void *workspace);
    /* Of all the blocks, once they are made. */
    Bias (*bias)(const void *context);
    /* Optional. */
    void (*free_workspace)(void *workspace);
} BlockSource;

/* `source` is NULL for a stream that holds only its grid. */
SAT_CHECKED bool sat_stream_write(Output *output, const Header *header, const BlockSource *source,
                                  const WriteOptions *options, SatError *error);

#endif
