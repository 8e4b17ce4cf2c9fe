/* The cells in which the tests count a nucleus's cascades. */
#ifndef SAT_TESTS_RINGS_H
#define SAT_TESTS_RINGS_H

enum { COUNTED_OVERLAPS = 4, RINGS = 8 };

/* Each is 1 fm wide, and the last has all the rest. */
static inline int ring_of(double impact_parameter)
{
    return impact_parameter < RINGS ? (int)impact_parameter : RINGS - 1;
}

#endif
