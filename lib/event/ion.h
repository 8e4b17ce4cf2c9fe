/* How a HepMC3 file shows a nucleus. Events are made on one nucleon, and the tools that read them
 * differ in what they need. */
#ifndef SAT_EVENT_ION_H
#define SAT_EVENT_ION_H

#include "event/event.h"

typedef enum {
    NUCLEUS_HIDDEN,     /* the recoil of a whole nucleus is a nucleon that no detector sees */
    NUCLEUS_NUCLEON,    /* it is a final nucleon, which Rivet takes for the target */
    NUCLEUS_ION,        /* the beam is the whole ion, and so is that recoil */
    NUCLEUS_ESTARLIGHT, /* the same, but the beam has one nucleon's momentum */
} NucleusStyle;

extern const char *const sat_nucleus_style_names[];

/* clang-format off */
#define NUCLEUS_STYLE_OPTION(style) \
    {{"--nucleus", FIELD_CHOICE, &(style), sat_nucleus_style_names}, "STYLE", "how HepMC3 shows one that stays whole: hidden, nucleon, ion or estarlight (hidden)"}
/* clang-format on */

typedef struct {
    NucleusStyle style;
    int mass_number, charge;
} NucleusView;

/* Finds the nucleus in a run's settings. */
SAT_CHECKED bool sat_nucleus_view_init(NucleusView *view, NucleusStyle style, const char *settings,
                                       SatError *error);
/* The last step before a whole event is written. */
SAT_CHECKED bool sat_show_nucleus(const NucleusView *view, Event *event, SatError *error);

#endif
