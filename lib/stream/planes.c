#include "stream/planes.h"

#include "base/simd.h"

#include <stddef.h>

ALWAYS_INLINE void transpose(const uint8_t *from, size_t width, size_t count, bool split,
                             uint8_t *to)
{
    SIMD_LOOP
    for (size_t i = 0; i < count; i++)
#pragma GCC unroll 8
        for (size_t byte = 0; byte < width; byte++)
            to[split ? byte * count + i : i * width + byte] =
                from[split ? i * width + byte : byte * count + i];
}

/* The compiler needs each width as a constant. */
ALWAYS_INLINE void transpose_any(const uint8_t *from, int width, int count, bool split, uint8_t *to)
{
    if (width == 8)
        transpose(from, 8, (size_t)count, split, to);
    else if (width == 4)
        transpose(from, 4, (size_t)count, split, to);
    else if (width == 2)
        transpose(from, 2, (size_t)count, split, to);
    else
        transpose(from, 1, (size_t)count, split, to);
}

ALWAYS_INLINE void rearrange_body(const uint8_t *from, int width, int count, bool split,
                                  uint8_t *to)
{
    if (split)
        transpose_any(from, width, count, true, to);
    else
        transpose_any(from, width, count, false, to);
}

DISPATCHED(rearrange, (const uint8_t *from, int width, int count, bool split, uint8_t *to),
           (from, width, count, split, to))

void sat_split_planes(const void *values, int width, int count, uint8_t *planes)
{
    rearrange(values, width, count, true, planes);
}

void sat_join_planes(const uint8_t *planes, int width, int count, void *values)
{
    rearrange(planes, width, count, false, values);
}
