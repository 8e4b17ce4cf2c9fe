/* The CRC-32 of gzip and zlib. */
#ifndef SAT_STREAM_CHECKSUM_H
#define SAT_STREAM_CHECKSUM_H

#include <stddef.h>
#include <stdint.h>

/* Goes on from `crc`, which is 0 at the start. */
uint32_t sat_crc32(uint32_t crc, const void *bytes, size_t size);

/* The CRC-32 of any bytes that are followed by their own CRC-32, and so of every record. */
static const uint32_t RECORD_CRC = 0x2144df1c;

#endif
