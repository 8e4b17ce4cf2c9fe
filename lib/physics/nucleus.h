/* A nucleus as independent discs, of which 1, 2 or more lie behind one another. */
#ifndef SAT_PHYSICS_NUCLEUS_H
#define SAT_PHYSICS_NUCLEUS_H

#include "physics/isotope.h"
#include "physics/solver_options.h"

enum { MAX_OVERLAPS = 32, IMPACT_CELLS = 400 };
/* Lighter nuclei are not of Woods and Saxon's shape. */
enum { LIGHTEST_NUCLEUS = 12 };

SAT_CHECKED bool sat_target_check(const GlrOptions *glr, SatError *error);

typedef struct {
    int count;                 /* the last overlap stands for all the higher ones too */
    double area[MAX_OVERLAPS]; /* in mb, over which index + 1 nucleons overlap */
} Overlaps;

/* Enough of them to leave out less than the accuracy. */
SAT_CHECKED bool sat_overlaps_init(Overlaps *overlaps, const GlrOptions *glr, SatError *error);
double sat_covered_area(const Overlaps *overlaps);

/* With coherence, a gluon sees the overlaps with the chance F = exp(-slope x^2), and otherwise one
 * nucleon at a time. F is 1 without that option, and for a proton. */
double sat_coherence_slope(const GlrOptions *glr);
double sat_coherence_at(const GlrOptions *glr, double eta);
/* In mb: what the N of `layer` + 1 nucleons counts with, where F is `coherence`. The nucleus's
 * A S N is the sum over its layers of this times their N. */
double sat_layer_area(const Overlaps *overlaps, const GlrOptions *glr, int layer, double coherence);

/* In place of an overlap: any one nucleon, whatever lies behind it. */
enum { INCOHERENT = 0 };

typedef struct {
    double step; /* in fm */
    /* By overlap: the share of its area inside a radius. */
    float within[MAX_OVERLAPS + 1][IMPACT_CELLS + 1];
} ImpactTable;

typedef struct {
    int overlap;
    float impact_parameter;
} NuclearPlace;

void sat_impact_table_init(ImpactTable *table, const GlrOptions *glr, int overlaps);
/* In fm, for an overlap and a uniform number. */
double sat_impact_parameter(const ImpactTable *table, int overlap, double u);

#endif
