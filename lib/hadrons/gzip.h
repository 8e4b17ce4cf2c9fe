/* Text as one gzip member. Members that follow one another are one file, so threads can make them.
 *
 * gzip.c does it with zlib. Where there is ISA-L, event-hadronize links gzip_isal.c in its place,
 * which takes a third of the time. */
#ifndef SAT_HADRONS_GZIP_H
#define SAT_HADRONS_GZIP_H

#include "base/buffer.h"

/* Replaces what `member` held. */
SAT_CHECKED bool sat_gzip_member(const Buffer *text, Buffer *member, SatError *error);

#endif
