/* A shower's options, settled against the grid that it runs on. */
#ifndef SAT_GRID_SHOWER_OPTIONS_H
#define SAT_GRID_SHOWER_OPTIONS_H

#include "grid/grid.h"

extern const char *const sat_direction_names[];
extern const char *const sat_scheme_names[];
extern const char *const sat_stage_names[];
extern const char *const sat_match_names[];

/* Fills in the defaults, and refuses what cannot be run. Without a CS-RG stage, q becomes 0. */
SAT_CHECKED bool sat_shower_settle(const SatGrid *grid, SatShowerOptions *options, SatError *error);
SAT_CHECKED bool sat_grid_check_positive(const SatGrid *grid, SatError *error);

static inline bool has_glr_stage(const SatShowerOptions *options)
{
    return options->stage != SAT_STAGE_CSRG;
}

static inline bool has_csrg_stage(const SatShowerOptions *options)
{
    return options->stage != SAT_STAGE_GLR;
}

static inline bool matches_by_virtuality(const SatShowerOptions *options)
{
    return has_csrg_stage(options) && options->match == SAT_MATCH_VIRTUALITY;
}

static inline bool matches_by_angle(const SatShowerOptions *options)
{
    return has_csrg_stage(options) && options->match == SAT_MATCH_ANGLE;
}

static inline bool has_kt_window(const SatShowerOptions *options)
{
    return options->kt.high != 0;
}

/* Whether a daughter is born a delay after its parent's end. */
static inline bool has_gaps(const SatGrid *grid, const SatShowerOptions *options)
{
    return grid->glr.constraint != SAT_CONSTRAINT_NONE && options->scheme == SAT_SCHEME_GUIDED;
}

#endif
