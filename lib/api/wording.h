/* The library words its advice for the programs. Callers of satshower.h get their own names
 * instead. */
#ifndef SAT_API_WORDING_H
#define SAT_API_WORDING_H

#include "base/buffer.h"

/* Appends the text, with members for options and functions for programs. */
void sat_reword(const char *text, Buffer *reworded);

/* Returns `ok`. If that is false, it gives the caller, who may have passed NULL, the reworded
 * cause. */
bool sat_tell_caller(bool ok, const SatError *cause, SatError *error);

#endif
