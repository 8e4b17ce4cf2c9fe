/* Les Houches events, as formats/events.md lays them out: what writer and reader share. */
#ifndef SAT_EXPORT_LHE_H
#define SAT_EXPORT_LHE_H

#include "event/event.h"

/* IDWTUP: every event weighs 1, and the cross sections are those in <init>. */
enum { LHE_UNIT_WEIGHTS = 3 };
enum { LHE_INCOMING = -1, LHE_OUTGOING = 1, LHE_BEAMS = 2 };

/* PYTHIA takes a scale of 0 for "not given", and would let the remnant radiate from the hard scale.
 * This one is below its cutoffs for gluons and for photons. */
static const double NO_RADIATION = 1e-7;

/* A file has the nucleon first, and no photon. Where its particle i, from 0, is in the record. */
static inline int place_in_record(int i)
{
    static const int FIRST[] = {BEAM_NUCLEON, BEAM_LEPTON, SCATTERED_LEPTON};
    return i < COUNT_OF(FIRST) ? FIRST[i] : i + 1;
}

#endif
