/* Under the sanitizers, the linker puts these in front of the library's own functions. Two blocks
 * of events walk the same code as a million, and a coarse grid the same as a fine one. */
#include "pipeline/generate.h"
#include "solve/glr.h"

#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* In each shard. No test waits for the end of an endless run: it is refused, or stopped. */
enum { FEW_EVENTS = 2100, MANY_EVENTS = 5000, ENDLESS = 100000000 };
static const double FINEST = 1e-6, COARSEST = 1e-2;

typedef __typeof__(((SatGrid *)NULL)->glr) SolverOptions;

__typeof__(sat_solve_glr) __real_sat_solve_glr, __wrap_sat_solve_glr;
__typeof__(sat_generate_cascades) __real_sat_generate_cascades, __wrap_sat_generate_cascades;
__typeof__(sat_generate_hard_events) __real_sat_generate_hard_events,
    __wrap_sat_generate_hard_events;

/* Only within a test, which learns of it by the file that SAT_SHRUNK names. */
static bool may_shrink(void)
{
    const char *const mark = getenv("SAT_SHRUNK");
    const int file = mark ? open(mark, O_WRONLY | O_CREAT, S_IRUSR | S_IWUSR) : -1;
    return file >= 0 && close(file) == 0;
}

static void shrink(EventRange *range)
{
    const uint64_t shards = range->shard.count;
    if (range->total / shards > MANY_EVENTS && range->total < ENDLESS && may_shrink())
        range->total = FEW_EVENTS * shards;
}

SatGrid *__wrap_sat_solve_glr(const SolverOptions *options, SatError *error)
{
    SolverOptions coarse = *options;
    if (coarse.accuracy >= FINEST && coarse.accuracy < COARSEST && may_shrink())
        coarse.accuracy = COARSEST;
    return __real_sat_solve_glr(&coarse, error);
}

bool __wrap_sat_generate_cascades(Generation *generation, Header *header, SatError *error)
{
    shrink(&header->range);
    return __real_sat_generate_cascades(generation, header, error);
}

bool __wrap_sat_generate_hard_events(Generation *generation, Header *header,
                                     const ProcessOptions *options, SatError *error)
{
    shrink(&header->range);
    return __real_sat_generate_hard_events(generation, header, options, error);
}
