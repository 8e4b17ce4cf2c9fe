/* Les Houches events, as formats/events.md lays them out: what writer and reader share. */
#ifndef SAT_EXPORT_LHE_H
#define SAT_EXPORT_LHE_H

#include "event/event.h"

/* IDWTUP: every event weighs 1, and the cross sections are those in <init>. */
enum { LHE_UNIT_WEIGHTS = 3 };
enum { LHE_INCOMING = -1, LHE_OUTGOING = 1, LHE_DECAYED = 2, LHE_BEAMS = 2 };

/* PYTHIA takes a scale of 0 for "not given", and would let the remnant radiate from the hard scale.
 * This one is below its cutoffs for gluons and for photons. */
static const double NO_RADIATION = 1e-7;

/* A file has the target, the lepton, and then the record's order without the photon. So the line of
 * what comes after the target, counted from 1, is also its place in the record. */
enum { LHE_TARGET_LINE = 1, LHE_LEPTON_LINE = 2 };

/* The place in the record of a line, from 1 to the record's count less 1. */
static inline int place_in_record(const Event *event, int line)
{
    return line == LHE_TARGET_LINE      ? event->roles.target
           : line > event->roles.target ? line
                                        : event->roles.lepton + line - LHE_LEPTON_LINE;
}

#endif
