/* What diffraction's two processes prepare together, and what they take from F2. */
#ifndef SAT_PROCESS_DIFFRACTIVE_FAMILY_H
#define SAT_PROCESS_DIFFRACTIVE_FAMILY_H

#include "diffraction/amplitudes.h"
#include "diffraction/place.h"
#include "process/process.h"

typedef struct {
    Amplitudes amplitudes;
    PlaceTable places; /* in a nucleus */
} DiffractiveTables;

extern const Family sat_diffractive_family;

#endif
