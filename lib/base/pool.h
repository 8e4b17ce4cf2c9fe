/* Allocations that are freed together. A zeroed Pool is empty. */
#ifndef SAT_BASE_POOL_H
#define SAT_BASE_POOL_H

#include "base/error.h"

typedef struct PoolChunk PoolChunk;

typedef struct {
    PoolChunk *newest;
    bool failed;
} Pool;

/* Zeroed memory, or NULL. One sat_pool_ok can follow several calls. */
void *sat_pool_alloc(Pool *pool, size_t count, size_t size);
#define POOL_NEW(pool, Type, count) ((Type *)sat_pool_alloc(pool, (size_t)(count), sizeof(Type)))

SAT_CHECKED bool sat_pool_ok(const Pool *pool, SatError *error);
void sat_pool_free(Pool *pool);

#define FAIL_MEMORY(error)                                                                         \
    FAIL_AS(error, SAT_ERROR_MEMORY, "out of memory; ask for less, or raise the memory limit")

#endif
