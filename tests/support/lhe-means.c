/* lhe-means <EVENTS.lhe: rows of "name mean error", from the file alone. Transverse momenta and
 * rapidities are those of the photon-nucleon rest frame, with the photon's direction positive. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LINE_SIZE = 1 << 16, CELLS = 13, GLUON = 21, FLOW_BINS = 4 };
enum { NUCLEON, LEPTON, SCATTERED, QUARK, ANTIQUARK };
enum { PAIR_SHARE, JET_RAPIDITY, FLOW, MEASURES = FLOW + FLOW_BINS };

static const char *const NAMES[MEASURES] = {"pair-share",   "jet-rapidity", "flow-nucleon",
                                            "flow-central", "flow-near",    "flow-jets"};
/* In rapidity from the pair towards the nucleon. The first bin leaves out the remnant's. */
static const double FLOW_EDGES[FLOW_BINS + 1] = {4.5, 3, 1.5, 0, -INFINITY};
/* Softer gluons are what a cutoff is meant to remove. */
static const double RESOLVED = 0.3;

typedef struct {
    double x, y, z, e;
} Vector;

typedef struct {
    Vector nucleon, photon;
    double value[MEASURES];
} Event;

static double dot(Vector a, Vector b)
{
    return a.e * b.e - a.x * b.x - a.y * b.y - a.z * b.z;
}

static double photon_share(const Event *event, Vector p)
{
    return dot(p, event->nucleon) / dot(event->photon, event->nucleon);
}

static double transverse_mass(const Event *event, Vector p)
{
    const double a = dot(p, event->nucleon), b = dot(p, event->photon);
    const double q2 = -dot(event->photon, event->photon), m2 = dot(event->nucleon, event->nucleon),
                 pq = dot(event->photon, event->nucleon);
    return sqrt(fabs(q2 * a * a + 2 * pq * a * b - m2 * b * b) / (pq * pq + m2 * q2));
}

static double rapidity(const Event *event, Vector p)
{
    return log(photon_share(event, p) * sqrt(2 * dot(event->photon, event->nucleon)) /
               transverse_mass(event, p));
}

static void add_particle(Event *event, int place, const double *cells)
{
    const Vector p = {cells[6], cells[7], cells[8], cells[9]}, q = event->photon;
    if (place == NUCLEON) {
        *event = (Event){.nucleon = p};
    } else if (place == LEPTON) {
        event->photon = p;
    } else if (place == SCATTERED) {
        event->photon = (Vector){q.x - p.x, q.y - p.y, q.z - p.z, q.e - p.e};
    } else if (place <= ANTIQUARK) {
        event->value[PAIR_SHARE] += photon_share(event, p);
        event->value[JET_RAPIDITY] += rapidity(event, p) / 2;
    } else if (cells[0] == GLUON && transverse_mass(event, p) > RESOLVED) {
        const double distance = event->value[JET_RAPIDITY] - rapidity(event, p);
        for (int bin = 0; bin < FLOW_BINS; bin++)
            if (distance < FLOW_EDGES[bin] && distance >= FLOW_EDGES[bin + 1])
                event->value[FLOW + bin] += transverse_mass(event, p);
    }
}

static int read_cells(const char *line, double *cells)
{
    int count = 0;
    for (char *end; count < CELLS; line = end, count++) {
        cells[count] = strtod(line, &end);
        if (end == line)
            break;
    }
    return count;
}

int main(void)
{
    static char line[LINE_SIZE];
    double cells[CELLS] = {0}, sum[MEASURES] = {0}, squares[MEASURES] = {0}, events = 0;
    double cross_section = 0, diffraction = 0;
    Event event = {0};
    for (int place = 0; fgets(line, sizeof line, stdin);) {
        const int count = read_cells(line, cells);
        if (count == CELLS)
            add_particle(&event, place++, cells);
        if (count == 4 && events == 0) {
            cross_section += cells[0];
            diffraction += cells[3] > 1 ? cells[0] : 0;
        }
        if (strncmp(line, "</event>", strlen("</event>")) != 0)
            continue;
        for (int m = 0; m < MEASURES; m++) {
            sum[m] += event.value[m];
            squares[m] += event.value[m] * event.value[m];
        }
        events++;
        place = 0;
    }
    printf("cross-section %.7g 0\ndiffraction %.7g 0\n", cross_section, diffraction);
    for (int m = 0; events > 0 && m < MEASURES; m++)
        printf("%s %.6g %.3g\n", NAMES[m], sum[m] / events,
               sqrt(squares[m] - sum[m] * sum[m] / events) / events);
    return events == 0;
}
