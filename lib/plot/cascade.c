#include "plot/script.h"
#include "plot/source.h"

#include <math.h>

enum { AT_EVENT, AT_LINK, AT_X, AT_Q, AT_KX, AT_KY, AT_KPLUS, AT_LX, AT_LY };

/* The first link is drawn over this much rapidity, since it has no beginning. */
static const double LEAD_IN = 0.3;

static const double *find_link(const Table *table, int first_row, double event, int link)
{
    for (int i = first_row; i < table->rows && table_row(table, i)[AT_EVENT] == event; i++)
        if (table_row(table, i)[AT_LINK] == link)
            return table_row(table, i);
    return NULL;
}

bool sat_plot_cascade(const Source *source, const PlotOptions *options, Buffer *script,
                      SatError *error)
{
    const Text *text = &source->text;
    const Table *table = &source->table;
    const uint64_t event = options->event;
    double number = event == FIRST_EVENT ? INFINITY : (double)event;
    for (int i = 0; event == FIRST_EVENT && i < table->rows; i++)
        if (table_row(table, i)[AT_EVENT] < number) /* fmin here crashes gcc 12 on ARM64 */
            number = table_row(table, i)[AT_EVENT];
    int first_row = 0;
    while (first_row < table->rows && table_row(table, first_row)[AT_EVENT] != number)
        first_row++;
    const double *parent = find_link(table, first_row, number, 0), *link = parent;
    if (!link || (text->shortened && table_row(table, table->rows - 1)[AT_EVENT] == number))
        return FAIL(error, "%s has no event %.0f%s; choose another --event", text->name, number,
                    text->shortened ? " near its start" : "");
    sat_put_terminal(options->picture, (PictureSize){1, 1}, script);
    if (options->title) {
        sat_buffer_puts(script, "set title ");
        sat_put_verbatim(options->title, script);
        sat_buffer_puts(script, "\n");
    }
    sat_buffer_puts(script, "$chain << END\n");
    for (int i = 0; link; parent = link, link = find_link(table, first_row, number, ++i)) {
        if (!(link[AT_X] > 0))
            return FAIL(error, "%s has a link with x = %g; export it again", text->name,
                        link[AT_X]);
        sat_buffer_printf(script, "%.9g %.9g %.9g %.9g %.9g %d\n",
                          -log(parent[AT_X]) - (i ? 0 : LEAD_IN), -log(link[AT_X]),
                          hypot(parent[AT_KX], parent[AT_KY]), hypot(link[AT_KX], link[AT_KY]),
                          i ? hypot(link[AT_LX], link[AT_LY]) : NAN, link[AT_Q] > 0);
    }
    sat_buffer_printf(script,
                      "END\nset logscale y\nset offsets graph 0.03, graph 0.03, 0, 0\n"
                      "set bmargin 7\nset key at screen 0.55, screen 0.01 center bottom vertical "
                      "maxrows 2 Left reverse\n"
                      "set xlabel 'rapidity ln(1/x) of event %.0f, from the nucleus to the hard "
                      "end'\nset ylabel kt.' (GeV)'\n"
                      "stage(s) = s ? 'CS-RG' : 'GLR'\nonly(s, value) = $6 == s ? value : NaN\n"
                      "plot for [s=0:1] $chain using 1:(only(s, $4)):($2-$1):(0) with vectors "
                      "nohead linetype s+1 linewidth 3 title stage(s).' link', "
                      "for [s=0:1] $chain using 1:(only(s, $3)):(0):($4-$3) with vectors nohead "
                      "linetype s+1 notitle, "
                      "for [s=0:1] $chain using 1:(only(s, $5)) with points linetype s+1 pointtype "
                      "6+2*s pointsize 1.4 title stage(s).' emitted gluon'\n",
                      number);
    return true;
}
