#include "base/pool.h"

#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

struct PoolChunk {
    PoolChunk *older;
    max_align_t data[];
};

/* A hint, for large tables: they take fewer page faults to fill, and fewer misses to read. */
static void prefer_huge_pages(char *start, size_t size)
{
#ifdef MADV_HUGEPAGE
    const size_t huge = (size_t)2 << 20, skipped = -(uintptr_t)start % huge;
    if (size >= skipped + huge)
        madvise(start + skipped, (size - skipped) / huge * huge, MADV_HUGEPAGE);
#else
    (void)start;
    (void)size;
#endif
}

void *sat_pool_alloc(Pool *pool, size_t count, size_t size)
{
    const bool fits = count <= (SIZE_MAX - sizeof(PoolChunk)) / size;
    PoolChunk *chunk = fits ? calloc(1, sizeof(PoolChunk) + count * size) : NULL;
    if (!chunk) {
        pool->failed = true;
        return NULL;
    }
    prefer_huge_pages((char *)chunk, count * size);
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
