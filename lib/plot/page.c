#include "plot/page.h"

#include "base/number.h"
#include "plot/script.h"

#include <math.h>

enum { KEY_SAMPLE = 9 }; /* characters that an entry takes beside its text */

static const char *const DASHES[MAX_SOURCES] = {"solid",  "(8,5)",          "(2,4)", "(10,4,2,4)",
                                                "(18,6)", "(10,4,2,4,2,4)", "(4,10)"};
static const int MARKS[COLOUR_COUNT] = {7, 4, 9, 12, 11, 6, 2};
static const char LETTERS[] = "ox#@%&$ABCDEFGHJKLMNPRSTUVWZabcdefghkmnpqrstuvwz";
static const char LINE_CHARACTERS[MAX_SOURCES + 1] = ".*~=:^_";

void sat_put_stroke(const Page *page, Stroke stroke, Pen pen, Buffer *clauses)
{
    static const char *const STYLES[] = {"lines", "points", "linespoints", "yerrorbars",
                                         "points pointsize 0"};
    if (!page->options->picture) {
        sat_buffer_printf(clauses, " with points pointtype '%c'",
                          stroke == AS_LINE ? LINE_CHARACTERS[pen.dash]
                                            : LETTERS[pen.mark % (COUNT_OF(LETTERS) - 1)]);
        return;
    }
    sat_buffer_printf(clauses, " with %s", STYLES[stroke]);
    if (stroke == AS_NOTHING)
        return;
    if (pen.colour == NEUTRAL)
        sat_buffer_puts(clauses, " linecolor 'gray30'");
    else if (pen.colours > COLOUR_COUNT)
        sat_buffer_printf(clauses, " linecolor palette fraction %.3f",
                          pen.colour / (pen.colours - 1.0));
    else
        sat_buffer_printf(clauses, " linetype %d", pen.colour + 1);
    if (stroke == AS_LINE || stroke == AS_LINE_AND_MARKS)
        sat_buffer_printf(clauses, " linewidth 1.3 dashtype %s", DASHES[pen.dash]);
    if (stroke != AS_LINE)
        sat_buffer_printf(clauses, " pointtype %d pointsize dot", MARKS[pen.mark % COLOUR_COUNT]);
}

void sat_key_add(Page *page, Stroke stroke, Pen pen, const char *title, int length)
{
    sat_buffer_puts(&page->key, ", NaN");
    sat_put_stroke(page, stroke, pen, &page->key);
    sat_buffer_printf(&page->key, " title %s", title);
    page->entries++;
    page->longest_entry = max_int(page->longest_entry, length);
}

void sat_page_begin(Page *page, double columns, double lines)
{
    const char *title = page->options->title, *picture = page->options->picture;
    Buffer *script = page->script;
    const int across = max_int(1, (int)columns / (page->longest_entry + KEY_SAMPLE));
    const int key_lines = (page->entries + across - 1) / across;
    int title_lines = 0;
    for (const char *line = title; line && *line; line = sat_next_line(line))
        title_lines += line == title ? 2 : 1;
    page->columns = columns;
    page->lines = lines + key_lines + title_lines + (picture ? 1 : 2);
    sat_put_terminal(picture,
                     (PictureSize){columns / (picture ? PAGE_COLUMNS : TERMINAL_COLUMNS),
                                   page->lines / (picture ? PAGE_LINES : TERMINAL_LINES)},
                     script);
    sat_buffer_printf(script,
                      "xpom = '%s'; beta = '%s'; q2 = '%s'; gev2 = '%s'; dot = strstrt(GPVAL_TERM, "
                      "'pdf') ? 0.4 : "
                      "strstrt(GPVAL_TERM, 'svg') ? 0.6 : 1\n",
                      picture ? "x_P" : "xP", picture ? "β" : "beta", picture ? "Q^2" : "Q2",
                      picture ? "GeV^2" : "GeV2");
    /* gnuplot clears a disc behind each error bar, and takes a size of 0 for the default. */
    sat_buffer_puts(
        script,
        "set palette defined (0 '#440154', 1 '#0072B2', 2 '#009E73', 3 '#E69F00', 4 '#D55E00')\n"
        "set pointintervalbox 1e-3\nunset colorbox\nset multiplot\nunset border\nunset tics\n");
    if (title) {
        sat_buffer_puts(script, "set label ");
        sat_put_verbatim(title, script);
        sat_buffer_printf(script, " at screen 0.5, screen %.5f center\n", 1 - 1.2 / page->lines);
    }
    sat_buffer_printf(script,
                      "set key at screen 0.52, screen %.5f center top vertical maxrows %d Left "
                      "reverse samplen 3\n"
                      "set margins 0, 0, 0, 0\nplot [0:1] [0:1] NaN notitle%s\n"
                      "unset label\nunset key\nset border\nset tics%s\n",
                      1 - (title_lines + (picture ? 0.5 : 1)) / page->lines, max_int(key_lines, 1),
                      sat_buffer_text(&page->key), picture ? "" : " scale 0");
    script->failed |= page->key.failed;
    sat_buffer_free(&page->key);
}

void sat_page_place(const Page *page, Panel panel)
{
    sat_buffer_printf(page->script,
                      "set lmargin at screen %.5f\nset rmargin at screen %.5f\n"
                      "set bmargin at screen %.5f\nset tmargin at screen %.5f\n",
                      panel.left / page->columns, panel.right / page->columns,
                      panel.bottom / page->lines, panel.top / page->lines);
}

void sat_page_axis(const Page *page, char axis, SatRange values, bool logarithmic)
{
    static const double MARGIN = 0.06, LONE_MARGIN = 0.2;
    const double low = logarithmic ? log(values.low) : values.low,
                 high = logarithmic ? log(values.high) : values.high;
    const double margin = !sat_coincide(values.low, values.high) ? MARGIN * (high - low)
                          : logarithmic || low == 0              ? LONE_MARGIN
                                                                 : LONE_MARGIN * fabs(low);
    const SatRange shown = logarithmic
                               ? (SatRange){exp(low - margin), exp(high + margin)}
                               : (SatRange){low == 0 && high > 0 ? 0 : low - margin, high + margin};
    sat_buffer_printf(page->script,
                      "%sset logscale %c\nset %crange [%.9g:%.9g]\nset %ctics autofreq\n",
                      logarithmic ? "" : "un", axis, axis, shown.low, shown.high, axis);
    /* Powers of ten alone would leave a short axis with one number, or none. */
    const bool is_short = logarithmic && shown.high < 30 * shown.low;
    if (is_short) {
        const double decade = pow(10, floor(log10(shown.low)));
        sat_buffer_printf(
            page->script,
            "set %ctics ()\nset for [d=0:2] for [m in '%s'] %ctics add (m * %.1e * 10**d)\n", axis,
            shown.high < 4 * shown.low ? "1 1.5 2 3 4 6 8" : "1 2 5", axis, decade);
    }
    sat_buffer_printf(page->script, "set format %c %s\n", axis,
                      logarithmic && !is_short ? "power" : "'%g'");
}

void sat_page_few_tics(const Page *page, SatRange values)
{
    const double least =
        sat_coincide(values.low, values.high) ? 0.1 : (values.high - values.low) / 4;
    const double decade = pow(10, floor(log10(least)));
    sat_buffer_printf(page->script, "set ytics %g\n",
                      decade * (least > 5 * decade   ? 10
                                : least > 2 * decade ? 5
                                : least > decade     ? 2
                                                     : 1));
}

void sat_page_plot(const Page *page, bool unit_line, Buffer *clauses)
{
    sat_buffer_printf(page->script, "plot %s%s\n",
                      !unit_line               ? "NaN"
                      : page->options->picture ? "1 linecolor 'gray'"
                                               : "1 with points pointtype '-'",
                      sat_buffer_text(clauses));
    page->script->failed |= clauses->failed;
    sat_buffer_free(clauses);
}

void sat_page_end(Page *page)
{
    sat_buffer_puts(page->script, "unset multiplot\n");
}
