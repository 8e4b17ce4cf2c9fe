/* The dipole tables that fits of the Balitsky-Kovchegov equation are published in.
 * formats/tables.md has the layout. */
#ifndef SAT_TEXT_DIPOLE_TABLE_H
#define SAT_TEXT_DIPOLE_TABLE_H

#include "text/text.h"

/* How far D may stray above 1, as solvers leave it. */
static const double DIPOLE_EXCESS = 1e-3;
/* Below this size D may be noise, of either sign. Published solutions dip to -3e-5. */
static const double DIPOLE_ROUND_OFF = 1e-4;

typedef struct {
    double x, y;
    int line;
} Point;

typedef struct {
    double rapidity;
    int line;
    int first, count; /* of its points */
} RapidityBlock;

typedef struct {
    double r_min, r_ratio;
    int r_count;
    double start; /* the fourth line: x0, or in some fits the rapidity of the first block */
    int start_line;
    Buffer blocks; /* RapidityBlocks, by rising rapidity from 0 */
    Buffer points; /* Points of r and D */
} DipoleTable;

/* Rapidities carry round-off: 16.2 is written as 16.19999999999997. */
double sat_round_rapidity(double rapidity);

/* Whether the text, not yet read, has this layout's "###" lines. */
bool sat_is_dipole_table(const Text *text);
/* The caller owns both buffers, whether or not this succeeds. */
SAT_CHECKED bool sat_dipole_table_read(Text *text, DipoleTable *table, SatError *error);

#endif
