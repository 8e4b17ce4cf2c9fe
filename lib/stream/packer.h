/* One record as one gzip member. Each thread has a Packer of its own; a zeroed one is ready. */
#ifndef SAT_STREAM_PACKER_H
#define SAT_STREAM_PACKER_H

#include "base/output.h"
#include "stream/block.h"

#include <zlib.h>

enum { LEVEL_STORE = 0, LEVEL_DEFAULT = 1, LEVEL_HARDEST = 9 };

typedef struct {
    Buffer record;     /* in */
    BytePlanes planes; /* of that record, if it is a block */
    Buffer member;     /* out */
    Buffer rival;      /* the same, packed the other way */
    z_stream zip;
    bool zip_started;
} Packer;

/* Level 1 codes the planes that shrink, and stores the rest. Higher levels also
 * try zlib's search for repeats, and keep the smaller member. Empties the record. */
SAT_CHECKED bool sat_pack(Packer *packer, int level, SatError *error);
void sat_packer_free(Packer *packer);

/* Writes a record as a stored member, and empties it. It makes no copy, which a grid would double.
 */
SAT_CHECKED bool sat_write_stored(Buffer *record, Output *output, SatError *error);

/* After a failure, whole parts already written would pass for the whole sample. This starts a
 * member that never ends, so that a reader finds the stream cut off. */
void sat_mark_unfinished(Output *output);

#endif
