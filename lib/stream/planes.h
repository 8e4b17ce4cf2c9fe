/* A column as byte planes: the lowest byte of every value, then the next of every value, and so
 * on. The planes of signs and exponents compress; those of random mantissas do not. */
#ifndef SAT_STREAM_PLANES_H
#define SAT_STREAM_PLANES_H

#include <stdint.h>

/* `width` is 1, 2, 4 or 8 bytes. */
void sat_split_planes(const void *values, int width, int count, uint8_t *planes);
void sat_join_planes(const uint8_t *planes, int width, int count, void *values);

#endif
