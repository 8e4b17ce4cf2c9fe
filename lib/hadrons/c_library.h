// What event-hadronize takes from the C library. This folder is C++, and no part of libsatshower.
#ifndef SAT_HADRONS_C_LIBRARY_H
#define SAT_HADRONS_C_LIBRARY_H

extern "C" {
#include "base/cpus.h"
#include "base/input.h"
#include "base/number.h"
#include "base/parallel.h"
#include "cli/program.h"
#include "text/text.h"
}

#include <stdexcept>

namespace hadrons
{

// Failures are exceptions in here, and `false` with a SatError in C. These two translate.
inline void require(bool ok, const SatError &error)
{
    if (!ok)
        throw std::runtime_error(error.message);
}

template <typename Action> bool succeeds(SatError *error, const Action &action)
{
    try {
        action();
        return true;
    } catch (const std::bad_alloc &) {
        return FAIL_MEMORY(error);
    } catch (const std::exception &failure) {
        return FAIL(error, "%s", failure.what());
    }
}

} // namespace hadrons

#endif
