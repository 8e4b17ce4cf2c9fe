#include "base/output.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum {
    PIPE_SIZE = 1 << 20, /* the most that Linux grants by default: two blocks of cascades */
    NAME_ATTEMPTS = 1000,
    MAX_SYMLINKS = 40,
    ANYONE_READ_WRITE = 0666,
    PERMISSION_BITS = 0777,
    GZIP_WINDOW = MAX_WBITS + 16, /* the 16 asks zlib for gzip's wrapper, with no time stamp */
    GZIP_MEMORY_LEVEL = 8,
    GZIP_CHUNK = 1 << 16,
};

static const char GZIP_ENDING[] = ".gz";

static bool fail_with_errno(const Output *output, SatError *error)
{
    const bool full = errno == ENOSPC || errno == EDQUOT || errno == EFBIG;
    return FAIL_AS(
        error, SAT_ERROR_SYSTEM, "cannot write %s: %s; %s", output->name, strerror(errno),
        full ? "free some space or write elsewhere" : "check the path and its permissions");
}

static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash - path) + 1 : 0;
}

/* A symbolic link stays one: it is its target that gets replaced, or made. */
static void follow_links(Buffer *path)
{
    char target[PATH_MAX];
    for (int hops = 0; hops < MAX_SYMLINKS; hops++) {
        const ssize_t length = readlink(sat_buffer_text(path), target, sizeof target);
        if (length <= 0)
            return;
        path->size = target[0] == '/' ? 0 : folder_length(sat_buffer_text(path));
        sat_buffer_add(path, target, (size_t)length);
    }
}

static int create_beside(const char *path, Buffer *temporary)
{
    for (int attempt = 0; attempt < NAME_ATTEMPTS; attempt++) {
        sat_buffer_add(temporary, path, folder_length(path));
        sat_buffer_printf(temporary, ".satshower-%ld-%d.part", (long)getpid(), attempt);
        const int descriptor = open(sat_buffer_text(temporary),
                                    O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, ANYONE_READ_WRITE);
        if (descriptor >= 0)
            return descriptor;
        sat_buffer_clear(temporary);
        if (errno != EEXIST)
            break;
    }
    return -1;
}

static WatchedFile regular_file(const struct stat *file)
{
    return (WatchedFile){file->st_dev, file->st_ino, S_ISREG(file->st_mode), false};
}

static bool spares_input(const Output *output, SatError *error)
{
    return !output->old.was_read ||
           FAIL(error,
                "%s is also an input, which another kind of file must not replace; write elsewhere",
                output->name);
}

static bool open_file(Output *output, const char *path, SatError *error)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        output->descriptor = open(path, O_WRONLY | O_CLOEXEC);
    } else if (exists ? access(path, W_OK) == 0 : errno == ENOENT) {
        if (exists)
            output->old = regular_file(&old);
        sat_buffer_puts(&output->final_path, path);
        follow_links(&output->final_path);
        output->descriptor =
            create_beside(sat_buffer_text(&output->final_path), &output->temporary_path);
        if (exists && output->descriptor >= 0)
            fchmod(output->descriptor, old.st_mode & PERMISSION_BITS);
    }
    return output->descriptor >= 0 || fail_with_errno(output, error);
}

bool sat_output_is_stdout(const char *path)
{
    return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

bool sat_output_open(Output *output, const char *path, SatError *error)
{
    if (!sat_output_is_stdout(path)) {
        *output = (Output){.descriptor = -1, .name = path};
        return *path ? open_file(output, path, error)
                     : FAIL(error, "the output's name is empty; give -o a file name");
    }
    *output = (Output){.descriptor = STDOUT_FILENO, .name = "standard output"};
    struct stat old;
    if (fstat(STDOUT_FILENO, &old) == 0)
        output->old = regular_file(&old);
#ifdef F_SETPIPE_SZ
    fcntl(STDOUT_FILENO, F_SETPIPE_SZ, PIPE_SIZE); /* only speed depends on it */
#endif
    return true;
}

static bool ends_at(const char *path, size_t end, const char *ending)
{
    const size_t length = strlen(ending);
    return end >= length && strncasecmp(path + end - length, ending, length) == 0;
}

bool sat_name_has_ending(const char *path, const char *ending)
{
    const size_t end = strlen(path);
    return ends_at(path, end, ending) ||
           (ends_at(path, end, GZIP_ENDING) && ends_at(path, end - strlen(GZIP_ENDING), ending));
}

bool sat_output_follow_name(Output *output, SatError *error)
{
    if (!sat_name_has_ending(output->name, GZIP_ENDING))
        return true;
    output->gzip = calloc(1, sizeof *output->gzip);
    return (output->gzip && deflateInit2(output->gzip, Z_BEST_SPEED, Z_DEFLATED, GZIP_WINDOW,
                                         GZIP_MEMORY_LEVEL, Z_DEFAULT_STRATEGY) == Z_OK) ||
           FAIL_MEMORY(error);
}

static bool write_plain(Output *output, const void *bytes, size_t size, SatError *error)
{
    for (size_t done = 0; done < size;) {
        const ssize_t written = write(output->descriptor, (const char *)bytes + done, size - done);
        if (written < 0 && errno != EINTR)
            return fail_with_errno(output, error);
        done += written > 0 ? (size_t)written : 0;
    }
    return true;
}

/* With room for its output, deflate cannot fail. */
static bool write_deflated(Output *output, const void *bytes, uInt size, int flush, SatError *error)
{
    z_stream *gzip = output->gzip;
    Bytef chunk[GZIP_CHUNK];
    gzip->next_in = (Bytef *)bytes;
    gzip->avail_in = size;
    bool ok = true;
    do {
        gzip->next_out = chunk;
        gzip->avail_out = sizeof chunk;
        deflate(gzip, flush);
        ok = write_plain(output, chunk, sizeof chunk - gzip->avail_out, error);
    } while (ok && gzip->avail_out == 0);
    gzip->next_out = NULL;
    return ok;
}

bool sat_output_write(Output *output, const void *bytes, size_t size, SatError *error)
{
    if (!spares_input(output, error))
        return false;
    if (!output->gzip)
        return write_plain(output, bytes, size, error);
    bool ok = true;
    for (size_t done = 0; ok && done < size; done += GZIP_CHUNK)
        ok = write_deflated(output, (const char *)bytes + done,
                            size - done < GZIP_CHUNK ? (uInt)(size - done) : GZIP_CHUNK, Z_NO_FLUSH,
                            error);
    return ok;
}

bool sat_output_drain(Output *output, Buffer *buffer, SatError *error)
{
    const bool ok =
        sat_buffer_ok(buffer, error) && sat_output_write(output, buffer->data, buffer->size, error);
    sat_buffer_clear(buffer);
    return ok;
}

bool sat_output_commit(Output *output, SatError *error)
{
    const bool temporary = output->temporary_path.size > 0;
    if (!spares_input(output, error) ||
        (output->gzip && !write_deflated(output, NULL, 0, Z_FINISH, error)))
        return false;
    /* Network file systems report a full disk only here. */
    if (temporary && fsync(output->descriptor) != 0 && errno != EINVAL)
        return fail_with_errno(output, error);
    const int closed = close(output->descriptor);
    output->descriptor = -1;
    if (closed != 0 ||
        (temporary && rename(output->temporary_path.data, output->final_path.data) != 0))
        return fail_with_errno(output, error);
    sat_buffer_clear(&output->temporary_path);
    return true;
}

void sat_output_close(Output *output)
{
    if (output->descriptor > STDERR_FILENO)
        close(output->descriptor);
    if (output->temporary_path.size > 0)
        unlink(output->temporary_path.data);
    if (output->gzip)
        deflateEnd(output->gzip);
    free(output->gzip);
    output->gzip = NULL;
    sat_buffer_free(&output->final_path);
    sat_buffer_free(&output->temporary_path);
}
