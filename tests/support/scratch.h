/* Hands bytes to the library's readers, which take paths. */
#ifndef SAT_TESTS_SCRATCH_H
#define SAT_TESTS_SCRATCH_H

#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* The path of a nameless file that holds these bytes, until the next call. */
static inline const char *scratch_file(const void *bytes, size_t size)
{
    static FILE *file;
    static char path[32];
    if (!file && !(file = tmpfile()))
        abort();
    const int descriptor = fileno(file);
    if (pwrite(descriptor, bytes, size, 0) != (ssize_t)size ||
        ftruncate(descriptor, (off_t)size) != 0 || lseek(descriptor, 0, SEEK_SET) != 0)
        abort();
    snprintf(path, sizeof path, "/dev/fd/%d", descriptor);
    return path;
}

#endif
