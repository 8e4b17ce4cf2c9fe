# What the physics suites share. Load it after common.bash.
# shellcheck disable=SC2154 # bats sets status and output

SUPPORT=$ROOT/tests/support

# measured COMMAND...: runs it, and shows what it prints as TAP comments even if it passes.
measured() {
    "$@" | sed 's/^/#   /' >&3
}

# statistic NAME [ARGUMENT]...: see statistic.py. Status 1 means that the hypothesis is rejected.
statistic() {
    python3 "$SUPPORT/statistic.py" "$@"
}

# closure_table 'DIRECTION [OPTION]...' [KT-HIST OPTION]...: ./grid gives ./table, from 1e6 cascades.
closure_table() {
    local -a shower
    read -ra shower <<<"$1"
    shift
    "shower-${shower[0]}" grid -n 1e6 --level 0 --verbose "${shower[@]:1}" 2>report |
        kt-hist "$@" -o table
    grep 'overestimates exceeded: 0 in' report
    # Closure holds within any cutoffs, so a warning that they matter is no fault.
    run ! grep warning <(grep -Ev 'warning: --(uv-)?cutoff ' report)
}

# closes: takes the same arguments, and every slice must agree with the solution.
closes() {
    closure_table "$@"
    compare --every-slice table
}

# rejects: ./table must disagree with the grid on standard input.
rejects() {
    cat >wrong-grid
    run -1 compare table wrong-grid
    [[ $output == *DISAGREE* ]]
}
