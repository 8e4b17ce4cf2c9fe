/* What every script has: the format, the colours, and users' text. */
#ifndef SAT_PLOT_SCRIPT_H
#define SAT_PLOT_SCRIPT_H

#include "base/buffer.h"

enum { COLOUR_COUNT = 7, TERMINAL_COLUMNS = 100, TERMINAL_LINES = 44 };

/* In units of the usual picture's. */
typedef struct {
    double width, height;
} PictureSize;

SAT_CHECKED bool sat_check_format(const char *picture, SatError *error);
/* The script's start, for a picture whose format is known. */
void sat_put_terminal(const char *picture, PictureSize size, Buffer *script);
/* A string that holds exactly this text. */
void sat_put_gnuplot_string(const char *text, Buffer *script);
/* The same, with gnuplot's `noenhanced`, so that it is shown as it was typed. */
void sat_put_verbatim(const char *text, Buffer *script);

#endif
