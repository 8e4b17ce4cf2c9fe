/* The dipole tables that rcBK fits are published in. formats/tables.md has the layout. */
#ifndef SAT_TEXT_DIPOLE_TABLE_H
#define SAT_TEXT_DIPOLE_TABLE_H

#include "text/text.h"

/* How far D may stray above 1, as solvers leave it. */
static const double DIPOLE_EXCESS = 1e-3;

typedef struct {
    double rapidity;
    int line;
    size_t first; /* where its values start */
} DipoleBlock;

typedef struct {
    double r_min, r_ratio, x0;
    int r_count;
    Buffer blocks; /* DipoleBlocks, by rising rapidity from 0 */
    Buffer values; /* doubles */
} DipoleTable;

/* Whether the text, not yet read, has this layout's "###" lines. */
bool sat_is_dipole_table(const Text *text);
/* Call sat_dipole_table_free whether or not this succeeds. */
SAT_CHECKED bool sat_dipole_table_read(Text *text, DipoleTable *table, SatError *error);
void sat_dipole_table_free(DipoleTable *table);

#endif
