/* A hard process. It owns its dimensions and weight, its columns in a stream, whether it has a
 * cascade, and its particles. satshower-internals(7) says how to add one. */
#ifndef SAT_PROCESS_PROCESS_H
#define SAT_PROCESS_PROCESS_H

#include "base/random.h"
#include "event/kinematics.h"
#include "event/run_info.h"
#include "numerics/lattice.h"

/* Revision 1, of satshower 1.0.0, left the coupling's running in the cross section. */
enum { GLUON_REVISION = 2 };

typedef struct Process Process;

/* Whether a process is in a sample of inclusive events. MIXED_ALONE leaves out all that do not say
 * the same. */
typedef enum { LEFT_OUT, MIXED_IN, MIXED_ALONE } Mixing;

/* The options of one sample of events. */
typedef struct {
    const Process *process; /* which gives the defaults, and its name to the settings */
    /* The processes that make the events, each at its own rate. By default that one alone. */
    uint64_t process_count;
    const Process *mixed[MAX_PROCESSES];
    Collision collision;
    double mass_number;
    SatRange q2, y, x, pt, qt; /* the cuts */
    double softest_gluon;      /* of those that a cascade gives to the event */
    DisOptions dis;            /* with the processes' own settings */
    /* What the sampler finds. */
    CrossSection total, cross_sections[MAX_PROCESSES];
    double share_above_x0;
    uint64_t gluon_revision;
} ProcessOptions;

typedef struct Thinning Thinning;
typedef struct TakenRow TakenRow;

/* What a process is given to prepare for a run. All of it lasts as long as the run. */
typedef struct {
    const SatGrid *grid;
    const ProcessOptions *options;
    double proton_share;      /* of the nucleons that the photon meets */
    const void *shared;       /* what its family has prepared */
    const Thinning *thinning; /* what the families take from the gluon's F2 */
    Pool *pool;
} Preparation;

enum { MAX_FAMILIES = 4 };

/* Processes that prepare something together, or whose events are in the gluon's F2 already. */
typedef struct {
    const char *name; /* in messages */
    size_t size;
    bool (*prepare)(void *shared, const Preparation *run, SatError *error);
    /* Optional: adds lines about what it has prepared. */
    void (*warn)(const void *shared, Buffer *lines);
    /* Optional, together: they take nothing from F2 from this x up, and below it what `take` says.
     * The text is the advice where that is more than all. */
    double (*largest_x)(const Preparation *run);
    void (*take)(const Preparation *run, TakenRow *row);
    const char *if_too_much;
} Family;

enum { MAX_FLAT_DIMENSIONS = 4 };

/* A batch of points in unit cubes. The sampler's lattice follows the weight along the first
 * DIMENSIONS axes, and draws any further ones evenly, so those should matter least. */
typedef struct {
    CubePoints fitted;
    double flat[MAX_FLAT_DIMENSIONS][MAX_POINTS];
} Coordinates;

static inline double coordinate(const Coordinates *at, int axis, int point)
{
    return axis < DIMENSIONS ? at->fitted.u[axis][point] : at->flat[axis - DIMENSIONS][point];
}

/* Where a point takes the gluon. */
typedef struct {
    double x, k2, scale;
    double hardness2; /* up to about this k^2, the cross section sums over gluons */
} GluonUse;

/* The largest eta and scale of any event. */
typedef struct {
    double eta, scale;
} CascadeReach;

/* Beside the gluons of its cascade, and with the four that start every whole event. */
enum { MAX_HARD_PARTICLES = 16 };

/* One event of a stream, as its process gets it for building particles. */
typedef struct {
    const ProcessOptions *options;
    Collision collision; /* with the nucleon that this event strikes */
    bool revised;        /* false in the streams of 1.2.0 and before, whose events must stay */
    CascadeRef at;
    const SatLink *links;
    int link_count;
} HardEvent;

/* What analysts look for in every event. */
SAT_CHECKED static inline bool describe_hard_event(const HardEvent *hard, double gluon_x,
                                                   bool longitudinal, Event *event)
{
    return !hard->revised || (sat_event_add_attribute(event, "gluon_x", gluon_x) &&
                              sat_event_add_attribute(event, "longitudinal", longitudinal));
}

struct Process {
    const char *name;
    uint32_t format_version; /* the first that knows it */
    /* Its events are a part of F2: they count for each nucleon and not for the whole nucleus, take
     * a tune's masses, and may reach beyond the grid's k and scale. */
    bool inclusive;
    bool has_real_photons; /* its flux has the lepton's mass, so the cut on Q^2 may start at 0 */
    const void *model;     /* for processes that share their functions, and differ only in this */

    /* Lines "name=value" where its samples depart from the usual settings. NULL if it is only ever
     * mixed into the sample of another. */
    const char *defaults;
    /* Optional: its own table, for own_options(). Processes may share one. */
    const Setting *settings;
    const Setting *borrowed; /* optional: another's table, of which it reads a part */
    /* Optional: whether its settings bring it in. Their first row decides, and the others then have
     * no effect `if_left_out`. */
    Mixing (*mixing)(const Process *process, const ProcessOptions *options);
    const char *if_left_out;
    /* Optional: once it is in a sample, changes the settings that this implies. */
    void (*settle)(ProcessOptions *options, const SettingList *given);
    /* Optional: checks what their limits cannot. */
    bool (*check)(const Process *process, const ProcessOptions *options, SatError *error);

    /* Sampling. A `space` is what it prepares for a run, and a `point` what it keeps of a trial. */
    const Family *family; /* optional */
    int dimensions;
    size_t space_size, point_size;
    /* Also sets the lattice's cubes, and its nodes along the process's own axes. */
    bool (*prepare)(void *space, const Process *process, const Preparation *run, Lattice *lattice,
                    SatError *error);
    /* The cross section in pb, for each unit of the cubes' volume. */
    void (*weigh)(const void *space, const Coordinates *at, void *points, double *weights);
    /* Optional: a costly cut, for points whose weight is not 0. */
    bool (*is_allowed)(const void *space, const void *point);
    /* Optional: for the warnings about the grid. */
    GluonUse (*gluon_use)(const void *point);
    /* Draws whatever the weight was summed over, and fills the event's row. The block has a
     * nucleon for it, which it may change. Without a cascade, it also gives its place in a nucleus.
     */
    void (*store)(const void *space, const void *point, Draws *draws, Block *block, int event);

    /* Its row: so many of a block's hard_reals and hard_tags. */
    int reals, tags;
    bool (*row_is_sound)(const Block *block, int event);

    /* Both are NULL if it has no cascade. */
    bool (*reach)(const Process *process, const ProcessOptions *options, const SatGrid *grid,
                  CascadeReach *reach, SatError *error);
    bool (*cascade_fits)(const Collision *collision, const Block *block, int event,
                         const SatLink *links, int link_count);

    /* Gives an empty event its particles, scale and attributes. False only for a damaged row. */
    bool (*build)(const HardEvent *hard, Event *event);
    /* Optional, if its events may pass for finished without PYTHIA: what they lack, or NULL. */
    const char *(*unfinished)(const ProcessOptions *options);
};

static inline void *own_options_to_set(DisOptions *dis, const Setting *rows)
{
    return (char *)dis + ((const char *)own_options(dis, rows) - (const char *)dis);
}

static inline bool has_cascade(const Process *process)
{
    return process->cascade_fits != NULL;
}

/* Every process, and then NULL. */
extern const Process *const sat_processes[];

#endif
