/* What the user asks of a picture. */
#ifndef SAT_PLOT_OPTIONS_H
#define SAT_PLOT_OPTIONS_H

#include "base/buffer.h"

typedef enum {
    SHOW_F2,
    SHOW_FL,
    SHOW_F2C,
    SHOW_SIGMA_R,
    SHOW_F2D,
    SHOW_FLD,
    SHOW_QQ,
    SHOW_QQG,
    SHOW_COHERENT
} ShownColumn;

#define FIRST_EVENT UINT64_MAX

typedef struct {
    const char *picture;         /* its ending picks the format; NULL draws in characters */
    const char *title;           /* or NULL */
    uint64_t event;              /* which cascade to draw */
    const char *const *overlaid; /* the paths of the tables after the first */
    int overlaid_count;
    const char *labels; /* one for each table, parted by commas; NULL takes the files' names */
    ShownColumn column;
    bool column_given;
    bool ratio_only;
    Buffer *warnings; /* gets lines */
} PlotOptions;

#endif
