/* What a shower's settled options say about its cascades. */
#ifndef SAT_PHYSICS_CASCADE_KIND_H
#define SAT_PHYSICS_CASCADE_KIND_H

#include "base/error.h"

extern const char *const sat_stage_names[];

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

static inline bool runs_stage(const SatShowerOptions *options, SatStage kind)
{
    return options->stage == kind || options->stage == SAT_STAGE_JOINT;
}

#endif
