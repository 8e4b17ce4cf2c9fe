#!/usr/bin/env bats
# `make check-mutants` is too slow for every run, but its list must keep up with the sources.
load common

@test "each planted bug still has its one place in lib/, and its suite" {
    mutant() {
        echo "$1"
        [ -f "$ROOT/tests/$2.bats" ]
        [ "$(grep -rF -- "$3" "$ROOT/lib" | wc -l)" -eq 1 ]
    }
    # Not `load`, which would see only the last one fail.
    # shellcheck source=tests/mutants/list.bash
    . "$ROOT/tests/mutants/list.bash"
}
