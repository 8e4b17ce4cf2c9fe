#include "base/pool.h"

#include <stdlib.h>

struct PoolChunk {
    PoolChunk *older;
    max_align_t data[];
};

void *sat_pool_alloc(Pool *pool, size_t count, size_t size)
{
    const bool fits = count <= (SIZE_MAX - sizeof(PoolChunk)) / size;
    PoolChunk *chunk = fits ? calloc(1, sizeof(PoolChunk) + count * size) : NULL;
    if (!chunk) {
        pool->failed = true;
        return NULL;
    }
    chunk->older = pool->newest;
    pool->newest = chunk;
    return chunk->data;
}

bool sat_pool_ok(const Pool *pool, SatError *error)
{
    return !pool->failed || FAIL_MEMORY(error);
}

void sat_pool_free(Pool *pool)
{
    PoolChunk *chunk = pool->newest;
    *pool = (Pool){0};
    while (chunk) {
        PoolChunk *older = chunk->older;
        free(chunk);
        chunk = older;
    }
}
