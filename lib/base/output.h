/* Standard output, or a file that appears only when it is whole. */
#ifndef SAT_BASE_OUTPUT_H
#define SAT_BASE_OUTPUT_H

#include "base/buffer.h"
#include "base/input.h"

typedef struct {
    int descriptor;
    const char *name;
    Buffer final_path, temporary_path; /* empty when writing in place */
    struct z_stream_s *gzip;           /* NULL unless it compresses */
    WatchedFile old;                   /* once it was read, writing is refused */
} Output;

/* What has been read so far is of the output's own kind, and so may be replaced by it. */
static inline void output_may_replace_input(Output *output)
{
    output->old.was_read = false;
}

bool sat_output_is_stdout(const char *path);
/* NULL or "-" is standard output. Call sat_output_close whether or not this succeeds. */
SAT_CHECKED bool sat_output_open(Output *output, const char *path, SatError *error);
/* Whether the name has this ending, in any case, alone or before ".gz". */
bool sat_name_has_ending(const char *path, const char *ending);
/* For text: from here on, compresses if the name ends in ".gz". */
SAT_CHECKED bool sat_output_follow_name(Output *output, SatError *error);
SAT_CHECKED bool sat_output_write(Output *output, const void *bytes, size_t size, SatError *error);
/* Writes the buffer and empties it. */
SAT_CHECKED bool sat_output_drain(Output *output, Buffer *buffer, SatError *error);
/* Puts the file in its place. */
SAT_CHECKED bool sat_output_commit(Output *output, SatError *error);
/* Removes what was not committed, and leaves any older file alone. */
void sat_output_close(Output *output);

#endif
