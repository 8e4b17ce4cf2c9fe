/* How well predictions meet a data set, as lines of text. */
#ifndef SAT_FIT_SCORES_H
#define SAT_FIT_SCORES_H

#include "base/buffer.h"
#include "data/points.h"

/* The files with their points and checksums, and the cuts. Each line starts with "# ". */
void sat_describe_data(const DataSet *set, DataCuts cuts, Buffer *text);
/* Both kinds of chi^2, and that in quadrature for each file. */
SAT_CHECKED bool sat_put_scores(const DataSet *set, const double *predictions, Buffer *text,
                                SatError *error);
/* A file's name, without its folder, on one line. */
void sat_put_data_name(const char *path, Buffer *text);

#endif
