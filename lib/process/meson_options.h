/* The settings of exclusive vector mesons, which their processes share. */
#ifndef SAT_PROCESS_MESON_OPTIONS_H
#define SAT_PROCESS_MESON_OPTIONS_H

#include "meson/species.h"
#include "process/process.h"

typedef struct {
    Mixing mixing;   /* in with diffraction, or alone */
    unsigned listed; /* a bit for each that is to be alone */
} MesonChoice;

typedef struct {
    MesonChoice choice;
    bool dissociation;
    Decay decay; /* DECAY_OTHER forces none */
} MesonOptions;

extern const Setting sat_meson_settings[];

static inline const MesonOptions *meson_options(const DisOptions *dis)
{
    return own_options(dis, sat_meson_settings);
}

/* A meson's process has its row of sat_mesons for a model. */
Mixing sat_meson_mixing(const Process *process, const ProcessOptions *options);
void sat_meson_settle(ProcessOptions *options, const SettingList *given);
SAT_CHECKED bool sat_meson_check(const Process *process, const ProcessOptions *options,
                                 SatError *error);
const char *sat_meson_unfinished(const ProcessOptions *options);

#endif
