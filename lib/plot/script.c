#include "plot/script.h"

#include <math.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *ending, *terminal, *unit, *style;
    double width, height;
} Format;

static const Format CHARACTERS = {"", "dumb", "", "noenhanced", TERMINAL_COLUMNS, TERMINAL_LINES};
static const Format PICTURES[] = {
    {".png", "pngcairo", "", "font 'sans,14' linewidth 1.5", 1000, 850},
    {".pdf", "pdfcairo", "cm", "font 'sans,11'", 14, 12},
    {".svg", "svg", "", "font 'sans,14' background 'white'", 700, 600},
};

/* Okabe and Ito's colours, which stay apart for colour-blind readers. */
static const char *const COLOURS[COLOUR_COUNT] = {"0072B2", "D55E00", "009E73", "CC79A7",
                                                  "E69F00", "56B4E9", "000000"};

static const Format *format_of(const char *picture)
{
    const char *ending = picture ? strrchr(picture, '.') : NULL;
    for (int i = 0; ending && i < COUNT_OF(PICTURES); i++)
        if (strcasecmp(ending, PICTURES[i].ending) == 0)
            return &PICTURES[i];
    return &CHARACTERS;
}

bool sat_check_format(const char *picture, SatError *error)
{
    return !picture || format_of(picture) != &CHARACTERS ||
           FAIL(error, "the format of %s is unknown; end its name in .png, .pdf or .svg", picture);
}

void sat_put_terminal(const char *picture, PictureSize size, Buffer *script)
{
    const Format *format = format_of(picture);
    const double steps = *format->unit ? 100 : 1; /* pixels and characters are whole */
    sat_buffer_printf(script, "set encoding utf8\nset terminal %s size %g%s,%g%s %s\n",
                      format->terminal, round(size.width * format->width * steps) / steps,
                      format->unit, round(size.height * format->height * steps) / steps,
                      format->unit, format->style);
    for (int i = 0; i < COUNT_OF(COLOURS); i++)
        sat_buffer_printf(script,
                          "set linetype %d linecolor rgb '#%s' pointtype %d pointsize 0.7\n", i + 1,
                          COLOURS[i], 5 + 2 * (i % 5));
    sat_buffer_printf(script, "set linetype cycle %d\nset bars 0\n", COUNT_OF(COLOURS));
    sat_buffer_puts(script, picture ? "eta = 'η'; kt = 'k_T'; qs = 'Q_s'; power = '10^{%L}'\n"
                                    : "eta = 'eta'; kt = 'kT'; qs = 'Qs'; power = '%g'\n");
    /* In characters, gnuplot drops a label that it cannot turn. */
    sat_buffer_puts(script, picture ? "" : "set ylabel norotate offset -3\nset lmargin 20\n");
}

/* Octal escapes leave gnuplot no quote, backquote, macro or newline to act on. */
void sat_put_gnuplot_string(const char *text, Buffer *script)
{
    sat_buffer_puts(script, "\"");
    for (const char *c = text; *c; c++) {
        const unsigned char byte = (unsigned char)*c;
        const bool letter = (byte >= 'A' && byte <= 'Z') || (byte >= 'a' && byte <= 'z');
        /* gnuplot would copy "]]>" into an SVG, where XML forbids it. A word joiner is invisible.
         */
        if (c >= text + 2 && strncmp(c - 2, "]]>", 3) == 0)
            sat_buffer_puts(script, "\xe2\x81\xa0");
        sat_buffer_printf(script, letter || byte == ' ' || byte >= 0x80 ? "%c" : "\\%03o", byte);
    }
    sat_buffer_puts(script, "\"");
}

void sat_put_verbatim(const char *text, Buffer *script)
{
    sat_put_gnuplot_string(text, script);
    sat_buffer_puts(script, " noenhanced");
}
