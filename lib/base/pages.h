/* Huge pages, for large tables and buffers: they take far fewer page faults to fill, and fewer
 * misses to read. They are only a hint to the system. */
#ifndef SAT_BASE_PAGES_H
#define SAT_BASE_PAGES_H

#include <stddef.h>

/* Rounding up to whole huge pages then at most doubles the memory. */
enum { HUGE_PAGE = 2 << 20, WORTH_HUGE_PAGES = HUGE_PAGE / 2 };

static inline size_t whole_huge_pages(size_t size)
{
    return (size + HUGE_PAGE - 1) / HUGE_PAGE * HUGE_PAGE;
}

/* For whole, aligned huge pages that have not been touched yet. */
void sat_prefer_huge_pages(void *start, size_t size);

#endif
