/* The two stages' matching, worked out from cascade-export's text with nothing but N from the
 * library.
 *
 *   matching-toy stage    each cascade's CS-RG stage: its emissions, their sum of l, the rise of ln
 * x that the paper's rule gives them, and ln k at its end matching-toy cut      the same, after
 * ending the stage at the first emission with z <= 1/2 matching-toy birth GRID [ETA] Pi of the last
 * GLR link's birth, less 1/2. Pi is uniform if that stage starts at ETA, or without ETA, at the x
 * that the CS-RG stage reached. */
#include "satshower.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINE_SIZE = 1024, MAX_LINKS = 1000, STEPS = 8 };
enum { AT_X, AT_Q, AT_KX, AT_KY, AT_KPLUS, AT_KMINUS, AT_LX, AT_LY, CELLS };

/* The grid must be made with these. So small an x0 lets no cascade be left out for x > 1. */
static const double X0 = 1e-9, ALPHABAR = 0.2, CUTOFF = 0.01;

typedef struct {
    double x, q, k2, l2;
} Link;

typedef struct {
    bool cut;
    SatGrid *grid;
    double eta;
} Toy;

static void print_stage(const Toy *toy, const Link *first, const Link *link)
{
    double emissions = 0, sum = 0, rise = 0;
    for (; link > first && link->q > 0; link--) {
        const double room = link->q * link->q - link->k2;
        if (toy->cut && room <= link->l2)
            break;
        emissions++;
        sum += sqrt(link->l2);
        rise += log1p(link->l2 / room);
    }
    printf("%g %g %g %g\n", emissions, sum, rise, log(link->k2) / 2);
}

static double amplitude(const Toy *toy, double eta, double k2)
{
    double n = NAN;
    SatError error;
    return sat_grid_eval(toy->grid, eta, 0, sqrt(k2), &n, &error) ? n : NAN;
}

static double no_branching(const Toy *toy, double birth, double end, double k2)
{
    double loss = 0;
    for (int i = 0; i < STEPS; i++)
        loss += (end - birth) / STEPS * ALPHABAR *
                (log(k2 / (CUTOFF * CUTOFF)) +
                 amplitude(toy, birth + (end - birth) * (i + 0.5) / STEPS, k2));
    return amplitude(toy, birth, k2) / amplitude(toy, end, k2) * exp(-loss);
}

static void print_birth(const Toy *toy, const Link *first, const Link *link)
{
    while (link > first && link->q > 0)
        link--;
    const double end = isnan(toy->eta) ? log(X0 / link->x) : toy->eta;
    if (end <= 0)
        return;
    if (link == first) { /* the mean of the values below Pi(0) */
        printf("%g\n", no_branching(toy, 0, end, link->k2) / 2 - 0.5);
        return;
    }
    const double birth = end - log(link[-1].x / link->x) + log1p(link->l2 / link->k2);
    printf("%g\n", no_branching(toy, fmax(birth, 0), end, link->k2) - 0.5);
}

static Link read_link(const char *line, long *number)
{
    char *rest;
    strtol(line, &rest, 10);
    *number = strtol(rest, &rest, 10);
    strtod(rest, &rest);
    rest = strchr(rest + 1, ' ');
    double cell[CELLS];
    for (int i = 0; i < CELLS; i++)
        cell[i] = strtod(rest, &rest);
    return (Link){cell[AT_X], cell[AT_Q], cell[AT_KX] * cell[AT_KX] + cell[AT_KY] * cell[AT_KY],
                  cell[AT_LX] * cell[AT_LX] + cell[AT_LY] * cell[AT_LY]};
}

int main(int argc, char **argv)
{
    SatError error;
    const Toy toy = {argc > 1 && strcmp(argv[1], "cut") == 0,
                     argc > 2 ? sat_grid_load(argv[2], &error) : NULL,
                     argc > 3 ? strtod(argv[3], NULL) : NAN};
    static Link links[MAX_LINKS];
    char line[LINE_SIZE];
    long last = -1;
    for (bool more = true; more;) {
        more = fgets(line, sizeof line, stdin) != NULL;
        if (more && line[0] == '#')
            continue;
        long number = 0;
        const Link link = more ? read_link(line, &number) : (Link){0};
        if (number == 0 && last >= 0)
            (toy.grid ? print_birth : print_stage)(&toy, links, links + last);
        last = number < MAX_LINKS ? number : last;
        links[last] = link;
    }
    sat_grid_free(toy.grid);
    return 0;
}
