/* A hard process: its options, and its cross section at each point of a unit cube. */
#ifndef SAT_PROCESS_PROCESS_H
#define SAT_PROCESS_PROCESS_H

#include "event/hard_event.h"

/* Revision 1, of satshower 1.0.0, left the coupling's running in the cross section. */
enum { GLUON_REVISION = 2 };

typedef struct Process Process;

typedef struct {
    const Process *process;
    Collision collision;
    double mass_number;
    SatRange q2, y, pt, qt; /* the cuts */
    double scale_factor;
    double cross_section, cross_section_error; /* in pb, once they are known */
    uint64_t gluon_revision;                   /* with which they were worked out */
} ProcessOptions;

/* What the cuts let the gluon reach. */
typedef struct {
    double eta, k;
    SatRange scale;
} Reach;

/* A process on a grid. */
typedef struct {
    const SatGrid *grid;
    ProcessOptions options;
    double beam_invariant, area;
    SatRange q2, imbalance2; /* the cuts, within what can be reached */
    double softening;        /* q^2 is drawn from 1/(q^2 + softening) */
} Integrand;

enum { DIMENSIONS = 5, CHANNELS = 2 * FLAVOUR_COUNT };

/* A point of phase space, with each flavour's and polarisation's part of the cross section, in pb.
 */
typedef struct {
    double q2, y, imbalance2, pt2, z;
    double channel[CHANNELS], weight;
} PhasePoint;

struct Process {
    const char *name; /* which starts its settings in a stream */
    ProcessOptions (*defaults)(void);
    /* Lists the options that a stream records, by their names without that start. */
    void (*settings)(ProcessOptions *options, FieldList *list);
    bool (*check)(const ProcessOptions *options, SatError *error);
    /* Fails if the cuts leave no phase space. */
    bool (*reach)(const ProcessOptions *options, const SatGrid *grid, Reach *reach,
                  SatError *error);
    /* Completes an integrand that has its grid, options, invariant and area. */
    void (*prepare)(Integrand *integrand);
    PhasePoint (*evaluate)(const Integrand *integrand, const double *u);
    /* With P along x, and no azimuth yet. */
    HardEvent (*event)(const Integrand *integrand, const PhasePoint *point, int flavour);
};

#endif
