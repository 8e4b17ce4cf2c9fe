/* dis-eval's tables of an exclusive vector meson. */
#ifndef SAT_FIT_MESON_TABLE_H
#define SAT_FIT_MESON_TABLE_H

#include "fit/dis_table.h"
#include "meson/species.h"

/* Empty lists of W and Q^2 ask for a few round values. Without any |t|, it is integrated over. */
typedef struct {
    MesonId meson;
    RealList ws, ts, *q2s;
} MesonRequest;

SAT_CHECKED bool sat_meson_cross_sections(const DisTable *table, MesonRequest *request,
                                          SatError *error);

#endif
