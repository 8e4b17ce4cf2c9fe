/* What kt-hist can measure. Each observable is one row of the table in observable.c. */
#ifndef SAT_HISTOGRAM_OBSERVABLE_H
#define SAT_HISTOGRAM_OBSERVABLE_H

#include "event/kinematics.h"
#include "process/process.h"

typedef enum {
    NEEDS_CLOSURE, /* N(k) itself, which is rebuilt and not measured */
    NEEDS_CASCADES,
    NEEDS_MOMENTA,
    NEEDS_HARD_EVENTS, /* the event record, without the cascade's gluons */
} ObservableNeeds;

typedef enum {
    BINS_LINEAR,
    BINS_MOMENTUM, /* logarithmic, unless the range starts at 0 */
    BINS_COUNT,    /* one for each whole number, unless the user says otherwise */
} BinKind;

/* One event, and room to work on it. */
typedef struct {
    const Header *header;
    CascadeRef at;
    double nucleon_plus;
    Event record; /* for NEEDS_HARD_EVENTS */
    SatLink links[MAX_LINKS];
    double values[MAX_LINKS];
} Measurement;

typedef struct {
    const char *name;
    const char *label; /* of its axis, as a gnuplot expression */
    ObservableNeeds needs;
    BinKind bins;
    bool each_emission; /* one entry for each, and not one for the event */
    SatRange range;     /* by default */
    /* Optional: the default range from the hard events' cuts. */
    SatRange (*range_of_cuts)(const ProcessOptions *hard);
    /* Fills `values`, and returns their number. */
    int (*measure)(Measurement *event);
} Observable;

/* The first, and the default, is N(k). NULL after the last. */
const Observable *sat_observable(int index);
/* By name, into a `const Observable *`. */
extern const FieldSyntax sat_observable_syntax;
/* As "a, b or c". */
void sat_list_observables(Buffer *text);

#endif
