/* A hard process: its options, its matrix element and its scale. */
#ifndef SAT_PROCESS_PROCESS_H
#define SAT_PROCESS_PROCESS_H

#include "base/random.h"
#include "event/hard_event.h"
#include "process/photon.h"

/* Revision 1, of satshower 1.0.0, left the coupling's running in the cross section. */
enum { GLUON_REVISION = 2 };

typedef struct Process Process;

typedef struct {
    const Process *process;
    Collision collision;
    double mass_number;
    SatRange q2, y, x, pt, qt; /* the cuts */
    double scale_factor;
    uint64_t flavours;
    /* What the sampler finds. */
    double cross_section, cross_section_error; /* in pb */
    double share_above_x0;
    uint64_t gluon_revision;
} ProcessOptions;

/* One event's own random numbers, as many as are needed. */
typedef struct {
    uint64_t seed, index;
    uint32_t purpose, draw;
} Draws;

static inline RandomWords next_words(Draws *draws)
{
    return random_words(draws->seed, draws->index, draws->purpose, draws->draw++);
}

struct Process {
    const char *name; /* which starts its settings in a stream */
    uint32_t format_version;
    /* Its events add up to F2: they count for each nucleon, and reach beyond the grid's k and
     * scale. */
    bool inclusive;
    double smallest_pt;
    ProcessOptions (*defaults)(void);
    /* Optional: lists the options that a stream records beyond the common ones. */
    void (*more_settings)(ProcessOptions *options, FieldList *list);
    /* The hard scale, before the scale factor. */
    double (*scale)(double q2, double pair_mass2);
    /* H_T and H_L, averaged over the angle between P and q, and that angle for one of them. */
    Polarised (*fusion)(const Pair *pair);
    double (*angle)(const Pair *pair, bool longitudinal, Draws *draws);
};

#endif
