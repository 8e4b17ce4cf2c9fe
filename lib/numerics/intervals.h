/* Which of many intervals hold a point. */
#ifndef SAT_NUMERICS_INTERVALS_H
#define SAT_NUMERICS_INTERVALS_H

/* Lists each i with start[i] <= point < end[i] in `found`, which has room for `count`, and returns
 * how many there are. */
int sat_find_intervals(const float *start, const float *end, int count, float point, int *found);

#endif
