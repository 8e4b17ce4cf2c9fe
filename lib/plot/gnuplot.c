#include "plot/plot.h"

#include <errno.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CHANNELS = 3, READ_SIZE = 1 << 14, COMMAND_NOT_FOUND = 127 };

#ifndef __GLIBC__
extern char **environ;
#endif

static void read_back(FILE *file, Buffer *bytes)
{
    char chunk[READ_SIZE];
    rewind(file);
    for (size_t got; (got = fread(chunk, 1, sizeof chunk, file)) > 0;)
        sat_buffer_add(bytes, chunk, got);
}

static bool fail_with_last_line(FILE *messages, SatError *error)
{
    Buffer text = {0};
    read_back(messages, &text);
    while (text.size > 0 && strchr(" \n", text.data[text.size - 1]))
        text.data[--text.size] = '\0';
    const char *last = strrchr(sat_buffer_text(&text), '\n');
    sat_error_set(
        error,
        "gnuplot failed (%.200s); it needs version 5 with cairo, and --script shows its input",
        last ? last + 1 : sat_buffer_text(&text));
    sat_buffer_free(&text);
    return false;
}

static bool spawn(FILE *const *files, SatError *error)
{
    char program[] = "gnuplot", no_startup_files[] = "-d", from_stdin[] = "/dev/stdin";
    char *const arguments[] = {program, no_startup_files, from_stdin, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int channel = 0; channel < CHANNELS; channel++)
        posix_spawn_file_actions_adddup2(&actions, fileno(files[channel]), channel);
    pid_t child;
    int status = 0;
    const int failure = posix_spawnp(&child, program, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    while (!failure && waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (failure || (WIFEXITED(status) && WEXITSTATUS(status) == COMMAND_NOT_FOUND))
        return FAIL_AS(error, SAT_ERROR_SYSTEM,
                       "cannot run gnuplot; install it, or put it on the PATH");
    return status == 0 || fail_with_last_line(files[STDERR_FILENO], error);
}

bool sat_run_gnuplot(const Buffer *script, Buffer *picture, SatError *error)
{
    FILE *const files[CHANNELS] = {tmpfile(), tmpfile(), tmpfile()};
    bool ok = (files[0] && files[1] && files[2] &&
               fwrite(script->data, 1, script->size, files[0]) == script->size &&
               fseek(files[0], 0, SEEK_SET) == 0) ||
              FAIL_AS(error, SAT_ERROR_SYSTEM, "cannot write a temporary file: %s; free some space",
                      strerror(errno));
    ok = ok && spawn(files, error);
    if (ok)
        read_back(files[STDOUT_FILENO], picture);
    /* gnuplot says nothing when its own output does not fit. */
    ok = ok && ((picture->size > 0 && fseek(files[1], 0, SEEK_END) == 0 &&
                 fputc('\n', files[1]) != EOF && fflush(files[1]) == 0) ||
                FAIL(error, "gnuplot drew no whole picture; free some space for temporary files"));
    for (int channel = 0; channel < CHANNELS; channel++)
        if (files[channel])
            fclose(files[channel]);
    return ok;
}
