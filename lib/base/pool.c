#include "base/pool.h"

#include "base/pages.h"

#include <stdint.h>
#include <stdlib.h>

/* So that AddressSanitizer sees a step into the padding. Other builds get nothing from it. */
#if __has_include(<sanitizer/asan_interface.h>)
#include <sanitizer/asan_interface.h>
#else
#define ASAN_POISON_MEMORY_REGION(start, size)
#define ASAN_UNPOISON_MEMORY_REGION(start, size)
#endif

struct PoolChunk {
    PoolChunk *older;
    max_align_t data[];
};

void *sat_pool_alloc(Pool *pool, size_t count, size_t size)
{
    const bool fits = count <= SIZE_MAX / 2 / size, huge = count * size >= WORTH_HUGE_PAGES;
    const size_t room = huge ? whole_huge_pages(count * size) + HUGE_PAGE : count * size;
    PoolChunk *chunk = fits ? calloc(1, sizeof(PoolChunk) + room) : NULL;
    if (!chunk) {
        pool->failed = true;
        return NULL;
    }
    chunk->older = pool->newest;
    pool->newest = chunk;
    if (!huge)
        return chunk->data;
    char *aligned = (char *)chunk->data + -(uintptr_t)chunk->data % HUGE_PAGE;
    sat_prefer_huge_pages(aligned, room - HUGE_PAGE);
    ASAN_POISON_MEMORY_REGION(chunk->data, room);
    ASAN_UNPOISON_MEMORY_REGION(aligned, count * size);
    return aligned;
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
