/* Nuclei by name. The charge only says how often a proton is struck. */
#ifndef SAT_PHYSICS_ISOTOPE_H
#define SAT_PHYSICS_ISOTOPE_H

#include "base/field.h"

enum { HEAVIEST_NUCLEUS = 300 };

typedef struct {
    int mass_number, charge;
} Isotope;

/* Zeros if the text names none. A plain number has the charge 0. */
Isotope sat_isotope_named(const char *text);
/* That of the one plain symbol with this mass number, or else 0. */
int sat_implied_charge(double mass_number);
/* `named` is 0 if it is to be implied. */
SAT_CHECKED bool sat_settle_charge(double mass_number, uint64_t named, int *charge,
                                   SatError *error);

/* Reads Au, 197Au, Au197, Au-197 or 197 into an int, and writes the number. */
extern const FieldSyntax sat_target_syntax;

/* The same from the first `length` characters, but for blanks around them; 0 if they name none. */
int sat_mass_number(const char *text, size_t length);
/* From "Ca/D" or "40/2". */
SAT_CHECKED bool sat_parse_nuclei(const char *text, int *numerator, int *denominator);

/* Adds a line if `name` is a plain symbol that does not stand for the commonest isotope. */
void sat_isotope_warning(const char *name, Buffer *warnings);

#endif
