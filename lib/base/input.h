/* The bytes of a file or of standard input, with any layers of gzip taken off. */
#ifndef SAT_BASE_INPUT_H
#define SAT_BASE_INPUT_H

#include "base/error.h"

#include <sys/types.h>

typedef struct Input Input;

/* A file, under whatever name. A zeroed one is none. */
typedef struct {
    dev_t device;
    ino_t inode;
    bool exists, was_read;
} WatchedFile;

/* For programs, since it holds for the whole process: sat_input_open notes when it opens this file.
 */
void sat_input_watch(WatchedFile *file);

/* NULL or "-" is standard input, which must not be a terminal. */
SAT_CHECKED Input *sat_input_open(const char *path, SatError *error);
const char *sat_input_name(const char *path);

/* Reads `size` bytes, or fewer at the end. A gzip member that is cut off or damaged fails, but
 * only once the bytes before the damage have been delivered. */
SAT_CHECKED bool sat_input_read(Input *input, void *bytes, size_t size, size_t *got,
                                SatError *error);
/* Before the first read, whose bytes it leaves alone. */
bool sat_input_starts_with(Input *input, char byte);
/* For content that has checksums of its own: spares computing gzip's as well. */
void sat_input_skip_checksums(Input *input);
void sat_input_close(Input *input);

/* Whether standard input is a terminal or /dev/null, so that no program feeds it. */
bool sat_stdin_is_idle(void);

#endif
