# What the suites of structure functions, fits and nuclei share. Load it after common.bash.
# shellcheck disable=SC2034,SC2154 # the suites use these names, and bats sets stderr

# near TOLERANCE WANTED GOT: two files have the same shape, and numbers that agree so well.
near() {
    paste -d '|' "$2" "$3" | awk -F '|' -v tolerance="$1" '
        {
            count = split($1, wanted, " ")
            bad += count == 0 || split($2, got, " ") != count
            for (i = 1; i <= count; i++) {
                bad += got[i] !~ /^-?[0-9]/ || wanted[i] !~ /^-?[0-9]/
                error = wanted[i] == 0 ? (got[i] != 0) : (got[i] / wanted[i] - 1) ^ 2
                if (error > worst) worst = error
            }
        }
        END {
            printf "%d rows, the worst off by %.2g\n", NR, sqrt(worst)
            exit bad || NR == 0 || sqrt(worst) > tolerance
        }'
}

# holds CONDITION NAME=VALUE...: in awk's arithmetic. Each value must be a number.
holds() {
    local assignment variables=()
    echo "$*"
    for assignment in "${@:2}"; do
        [[ ${assignment#*=} =~ ^-?[0-9] ]] || return
        variables+=(-v "$assignment")
    done
    awk "${variables[@]}" "BEGIN { exit !($1) }"
}

# chi2_of [FILE]: chi^2/N in quadrature, from a tune or a table.
chi2_of() {
    sed -n 's/^# chi2 in quadrature.*= //p' "$@"
}

# setting NAME [FILE]: of a tune, a table, or what stream-info prints.
setting() {
    sed -nE "s/^(# )?(setting: )?$1=([^ ]*).*/\3/p" "${@:2}"
}

# warns PATTERN COMMAND...: it succeeds, with a warning that matches.
warns() {
    run -0 --separate-stderr "${@:2}"
    echo "$stderr"
    [[ $stderr =~ warning:\ .*$1 ]]
}

# quiet COMMAND...: it succeeds without a warning.
quiet() {
    "$@" 2>"$BATS_TEST_TMPDIR/said" && ! grep . "$BATS_TEST_TMPDIR/said" >&2
}

# Sets HERA to the folder, INCLUSIVE to its four files, and WITH_INCLUSIVE to dis-eval's options.
need_hera() {
    [ -n "${DATA:-}" ] || skip "needs DATA=folder"
    HERA=$DATA/hera
    [[ $HERA == /* ]] || HERA=$ROOT/$HERA
    INCLUSIVE=("$HERA"/HERA1+2_NCep_*.dat)
    WITH_INCLUSIVE=("${INCLUSIVE[@]/#/--data=}")
}
