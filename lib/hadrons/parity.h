/* Where the nucleon stays whole, the hadrons have the photon's quantum numbers. PYTHIA's strings
 * know only charge and flavour. */
#ifndef SAT_HADRONS_PARITY_H
#define SAT_HADRONS_PARITY_H

#include "event/event.h"

typedef struct {
    bool forbidden;
    int kaon; /* if not 0, a K0 that mends it by turning into the other of K0S and K0L */
} ParityVerdict;

/* Of the particles from `first_product` on, which are the hadrons and their decays. */
ParityVerdict sat_judge_parity(const Event *event, int first_product);

#endif
