/* The check that no measurement counts twice. */
#include "data/sheet.h"

#include <math.h>

/* Two copies of a table may be rounded differently, and one may have its y from sqrt(s). */
static const double SAME_PLACE = 5e-3, SAME_Y = 1e-2, Y_ROUNDING = 1e-3, SAME_NUMBER = 1e-9;
/* Values this close, in units of the error, are one measurement or else agree by chance, which
 * happens to about 6 % of independent pairs. */
static const double CLOSE_VALUES = 0.1;
enum { MIN_CLOSE_POINTS = 4 };

static bool agree(double a, double b, double share)
{
    return fabs(a - b) <= share * a;
}

static bool same_place(const DataPoint *a, const DataPoint *b)
{
    return a->quantity == b->quantity && a->numerator == b->numerator &&
           a->denominator == b->denominator && same_t_range(a, b) &&
           agree(a->x, b->x, SAME_PLACE) && agree(a->xpom, b->xpom, SAME_PLACE) &&
           agree(a->q2, b->q2, SAME_PLACE) && fabs(a->y - b->y) <= SAME_Y * a->y + Y_ROUNDING;
}

static bool fail_with_repeat(const DataPoint *point, const DataPoint *earlier, const char *manner,
                             SatError *error)
{
    return FAIL(error, "%s:%d: this point repeats %s:%d%s; give each measurement once", point->file,
                point->line, earlier->file, earlier->line, manner);
}

bool sat_check_repeats(const DataPoint *points, int first, int count, SatError *error)
{
    const DataPoint *example = NULL, *original = NULL;
    int shared = 0, close = 0; /* points that have their place, and their value, in earlier files */
    for (const DataPoint *point = points + first; point < points + count; point++) {
        bool is_shared = false, is_close = false;
        for (const DataPoint *earlier = points; earlier < point; earlier++) {
            if (!same_place(point, earlier))
                continue;
            if (agree(point->value, earlier->value, SAME_NUMBER) &&
                agree(point->error, earlier->error, SAME_NUMBER) &&
                agree(point->x, earlier->x, SAME_NUMBER) &&
                agree(point->q2, earlier->q2, SAME_NUMBER))
                return fail_with_repeat(point, earlier, "", error);
            if (earlier >= points + first)
                continue;
            is_shared = true;
            if (fabs(point->value - earlier->value) <= CLOSE_VALUES * point->error) {
                is_close = true;
                example = point;
                original = earlier;
            }
        }
        shared += is_shared;
        close += is_close;
    }
    return !example || close < MIN_CLOSE_POINTS || 4 * close < 3 * shared ||
           fail_with_repeat(example, original,
                            " but for rounding, as most at the same x, Q2 and y do", error);
}
