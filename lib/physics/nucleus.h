/* A nucleus as independent discs, of which 1, 2 or more lie behind one another. */
#ifndef SAT_PHYSICS_NUCLEUS_H
#define SAT_PHYSICS_NUCLEUS_H

#include "physics/isotope.h"

enum { MAX_OVERLAPS = 32, IMPACT_CELLS = 400 };

SAT_CHECKED bool sat_target_check(const SatGlrOptions *glr, SatError *error);

typedef struct {
    int count;                 /* the last overlap stands for all the higher ones too */
    double area[MAX_OVERLAPS]; /* in mb, over which index + 1 nucleons overlap */
} Overlaps;

/* Enough of them to leave out less than the accuracy. */
SAT_CHECKED bool sat_overlaps_init(Overlaps *overlaps, const SatGlrOptions *glr, SatError *error);
double sat_covered_area(const Overlaps *overlaps);

typedef struct {
    double step; /* in fm */
    float within[MAX_OVERLAPS]
                [IMPACT_CELLS + 1]; /* the share of each overlap's area inside a radius */
} ImpactTable;

void sat_impact_table_init(ImpactTable *table, const SatGlrOptions *glr, int overlaps);
/* In fm, for an overlap from 1 and a uniform number. */
double sat_impact_parameter(const ImpactTable *table, int overlap, double u);

#endif
