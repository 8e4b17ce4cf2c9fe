#ifndef SAT_API_ERRORS_H
#define SAT_API_ERRORS_H

#include "base/error.h"

/* A caller of satshower.h may pass NULL for the error. */
#define MAY_BE_NULL(error) ((error) ? (error) : &(SatError){0})

#endif
