#include "base/input.h"

#include "base/pool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

enum { CHUNK_SIZE = 1 << 17, MAX_LAYERS = 3, GZIP_WINDOW = MAX_WBITS + 16, MAGIC_SIZE = 2 };
static const unsigned char GZIP_MAGIC[MAGIC_SIZE] = {0x1f, 0x8b};

/* One layer: the file itself, or what comes of inflating the layer below. */
struct Input {
    int descriptor;
    Input *below;
    z_stream zip;
    bool inside_member;
    SatError damage; /* set once, and reported when the bytes before it have been read */
    unsigned char peeked[MAGIC_SIZE];
    size_t peeked_count;
    unsigned char chunk[CHUNK_SIZE];
};

static size_t read_some(Input *input, unsigned char *bytes, size_t size);

static size_t read_file(Input *input, unsigned char *bytes, size_t size)
{
    ssize_t got;
    do
        got = read(input->descriptor, bytes, size);
    while (got < 0 && errno == EINTR);
    if (got < 0)
        sat_error_raise(&input->damage, SAT_ERROR_SYSTEM, "cannot be read: %s", strerror(errno));
    return got > 0 ? (size_t)got : 0;
}

static bool refill(Input *input)
{
    input->zip.next_in = input->chunk;
    input->zip.avail_in = (uInt)read_some(input->below, input->chunk, CHUNK_SIZE);
    if (input->zip.avail_in > 0)
        return true;
    input->damage = input->below->damage;
    if (input->inside_member && !input->damage.code)
        sat_error_raise(&input->damage, SAT_ERROR_DAMAGED, "is cut off inside a gzip member");
    return false;
}

static size_t read_inflated(Input *input, unsigned char *bytes, size_t size)
{
    z_stream *zip = &input->zip;
    const uInt wanted = size < INT32_MAX ? (uInt)size : INT32_MAX;
    zip->next_out = bytes;
    zip->avail_out = wanted;
    while (zip->avail_out == wanted) {
        const int status = inflate(zip, Z_NO_FLUSH);
        if (status == Z_STREAM_END) {
            inflateReset(zip);
            input->inside_member = false;
        } else if (status == Z_OK) {
            input->inside_member = true;
        } else if (status != Z_BUF_ERROR) {
            sat_error_raise(&input->damage, SAT_ERROR_DAMAGED, "is damaged (gzip: %s)",
                            zip->msg ? zip->msg : zError(status));
            break;
        } else if (!refill(input)) {
            break;
        }
    }
    return wanted - zip->avail_out;
}

/* At least one byte, unless the layer has ended or is damaged. */
static size_t read_some(Input *input, unsigned char *bytes, size_t size)
{
    if (input->peeked_count > 0) {
        bytes[0] = input->peeked[0];
        input->peeked[0] = input->peeked[1];
        input->peeked_count--;
        return 1;
    }
    if (input->damage.code)
        return 0;
    return input->below ? read_inflated(input, bytes, size) : read_file(input, bytes, size);
}

static size_t read_all(Input *input, unsigned char *bytes, size_t size)
{
    size_t got = 0;
    for (size_t more; got < size && (more = read_some(input, bytes + got, size - got)) > 0;)
        got += more;
    return got;
}

static bool starts_with_gzip(Input *input)
{
    unsigned char start[MAGIC_SIZE] = {0};
    const size_t got = read_all(input, start, MAGIC_SIZE);
    memcpy(input->peeked, start, MAGIC_SIZE);
    input->peeked_count = got;
    return memcmp(start, GZIP_MAGIC, MAGIC_SIZE) == 0;
}

static Input *unwrap(Input *input)
{
    for (int layers = 0; layers < MAX_LAYERS && starts_with_gzip(input); layers++) {
        Input *inflated = calloc(1, sizeof *inflated);
        if (!inflated || inflateInit2(&inflated->zip, GZIP_WINDOW) != Z_OK) {
            free(inflated);
            sat_input_close(input);
            return NULL;
        }
        inflated->below = input;
        input = inflated;
    }
    return input;
}

static bool is_stdin(const char *path)
{
    return !path || strcmp(path, "-") == 0;
}

const char *sat_input_name(const char *path)
{
    return is_stdin(path) ? "standard input" : path;
}

static WatchedFile *watched;

void sat_input_watch(WatchedFile *file)
{
    watched = file;
}

static void note_if_watched(int descriptor)
{
    struct stat file;
    if (watched && watched->exists && fstat(descriptor, &file) == 0 &&
        file.st_dev == watched->device && file.st_ino == watched->inode)
        watched->was_read = true;
}

Input *sat_input_open(const char *path, SatError *error)
{
    if (is_stdin(path) && isatty(STDIN_FILENO)) {
        sat_error_set(error, "there is no input; name a file or pipe one in (see --help)");
        return NULL;
    }
    const int descriptor = is_stdin(path) ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) {
        sat_error_raise(error, SAT_ERROR_SYSTEM, "cannot open %s: %s; check the name",
                        sat_input_name(path), strerror(errno));
        return NULL;
    }
    note_if_watched(descriptor);
    Input *input = calloc(1, sizeof *input);
    if (input) {
        input->descriptor = descriptor;
        input = unwrap(input);
    } else {
        close(descriptor);
    }
    if (!input)
        (void)FAIL_MEMORY(error);
    return input;
}

bool sat_input_read(Input *input, void *bytes, size_t size, size_t *got, SatError *error)
{
    *got = read_all(input, bytes, size);
    return *got == size || !input->damage.code ||
           FAIL_AS(error, input->damage.code, "%s", input->damage.message);
}

bool sat_input_starts_with(Input *input, char byte)
{
    return !starts_with_gzip(input) && input->peeked[0] == (unsigned char)byte;
}

void sat_input_skip_checksums(Input *input)
{
    if (input->below)
        inflateValidate(&input->zip, 0);
}

void sat_input_close(Input *input)
{
    while (input) {
        Input *below = input->below;
        if (below)
            inflateEnd(&input->zip);
        else
            close(input->descriptor);
        free(input);
        input = below;
    }
}

bool sat_stdin_is_idle(void)
{
    struct stat in, null;
    return isatty(STDIN_FILENO) ||
           (fstat(STDIN_FILENO, &in) == 0 && stat("/dev/null", &null) == 0 && S_ISCHR(in.st_mode) &&
            in.st_rdev == null.st_rdev);
}
