#!/usr/bin/env bats
# The suites' own checks can fail.
# shellcheck disable=SC2016 # awk's fields are not to expand
load common
load support/dis
load support/verdicts

@test "near fails on a difference, a NaN or an infinity on either side, and on nothing" {
    near 1e-3 <(echo 1 0 -2) <(echo 1.0001 0 -2)
    for pair in 1:1.01 nan:1 -nan:1 1:nan nan:nan inf:1 1:inf 0:1 0:0.1e-9 1: :1 word:1 '1 2:1'; do
        run ! near 1e-3 <(echo "${pair%:*}") <(echo "${pair#*:}")
    done
    run ! near 1e-3 /dev/null /dev/null
}

@test "verify and alike fail on nothing, and verify on a NaN" {
    verify -v most=2 '$1 > most { exit 1 }' <<<1
    for input in '3\n' '' '1\nnan\n' '1 -nan\n' '-inf\n'; do
        run ! verify '$1 > 2 { bad = 1 } END { exit bad }' <(printf %b "$input")
    done
    alike <(echo a) <(echo a)
    run ! alike <(echo a) <(echo b)
    run ! alike /dev/null /dev/null
}
