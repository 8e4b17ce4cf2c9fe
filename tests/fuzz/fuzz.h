/* What the harnesses share. Beyond the sanitizers' checks, each failure must leave one line. */
#ifndef SAT_TESTS_FUZZ_H
#define SAT_TESTS_FUZZ_H

#include "../support/scratch.h"
#include "base/error.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(bool holds, const char *claim)
{
    if (!holds) {
        fprintf(stderr, "this does not hold: %s\n", claim);
        abort();
    }
}

#define REQUIRE(claim) require(claim, #claim)

/* Returns `ok`, and clears the error for the next call. */
static inline bool explained(bool ok, SatError *error)
{
    REQUIRE(ok || (*error->message && !strchr(error->message, '\n')));
    *error->message = '\0';
    return ok;
}

#endif
