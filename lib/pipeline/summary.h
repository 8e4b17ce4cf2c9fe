/* What a file of streams holds, the commands that made it, and whether it is whole. */
#ifndef SAT_PIPELINE_SUMMARY_H
#define SAT_PIPELINE_SUMMARY_H

#include "base/buffer.h"

/* On failure the text still tells what could be read. */
SAT_CHECKED bool sat_stream_summary(const char *path, Buffer *text, SatError *error);

#endif
