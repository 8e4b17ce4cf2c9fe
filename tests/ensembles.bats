#!/usr/bin/env bats
# Forward and backward cascades are one ensemble of events, which is sharper than closure.
# shellcheck disable=SC2016 # awk expands these
load common
load support/verdicts
load support/physics

WINDOW=1:5

# spectra NAME [KT-HIST OPTION]...: the stream NAME gives NAME.OBSERVABLE for each in `observables`.
spectra() {
    local observable
    local -A binning=([multiplicity]='--range -0.5:19.5 --bins 20'
        [emitted-pt]='--range 0.01:30 --bins 14' [emitted-rapidity]='--range -4:8 --bins 12')
    for observable in "${observables[@]}"; do
        # shellcheck disable=SC2086 # several options
        kt-hist "$1" --observable "$observable" ${binning[$observable]} "${@:2}" -o "$1.$observable"
    done
}

# backward GRID [OPTION]...
backward() {
    shower-back "$@" -n 1e5 --seed 2 --kt $WINDOW --level 0 -o back
    spectra back
}

# same_ensemble GRID WRONG-GRID [OPTION]...: each observable alone must notice the wrong grid.
same_ensemble() {
    local observable tables=()
    shower-fwd "$1" "${@:3}" -n 1e6 --level 0 -o fwd
    spectra fwd --kt $WINDOW
    backward "$1" "${@:3}"
    for observable in "${observables[@]}"; do
        tables+=("fwd.$observable" "back.$observable")
    done
    measured statistic same-spectra "${tables[@]}"
    backward "$2" "${@:3}"
    for observable in "${observables[@]}"; do
        run -1 statistic same-spectra "fwd.$observable" "back.$observable"
    done
}

same_glr_ensemble() {
    local observables=(multiplicity emitted-pt emitted-rapidity)
    glr-solve --constraint "$1" -o grid
    glr-solve --constraint "$1" --alphabar 0.21 -o wrong-grid
    same_ensemble grid wrong-grid
}

# errors_match_scatter 'SHOWER' [KT-HIST OPTION]...
errors_match_scatter() {
    local seed observable observables=(multiplicity emitted-pt emitted-rapidity)
    glr-solve --eta-max 2 --uv-cutoff 100 -o grid
    for seed in {1..30}; do
        $1 grid -n 2e4 --seed "$seed" --level 0 --threads 1 -o "$seed"
        spectra "$seed" "${@:2}"
    done
    for observable in "${observables[@]}"; do
        measured statistic errors-match-scatter ./*."$observable"
    done
    for seed in {1..30}; do
        rows "$seed.emitted-pt" | awk '{ $4 /= 1.5 } 1' >"$seed.planted"
    done
    run -1 statistic errors-match-scatter ./*.planted
}

@test "both directions give the same events, constraint frozen" {
    same_glr_ensemble frozen
}

@test "both directions give the same events, constraint fixed" {
    heavy
    same_glr_ensemble fixed
}

@test "both directions give the same events, constraint none" {
    heavy
    same_glr_ensemble none
}

@test "both directions give the same joint events, matched by scale" {
    # These CS-RG gluons have no plus momentum, and so no rapidity.
    local observables=(multiplicity emitted-pt)
    glr-solve | csrg-solve -o grid
    glr-solve | csrg-solve --alphabar 0.23 -o wrong-grid
    same_ensemble grid wrong-grid --match scale
}

@test "both directions give the same joint events, matched by angle" {
    local observables=(multiplicity emitted-pt emitted-rapidity)
    glr-solve | csrg-solve -o grid
    glr-solve | csrg-solve --alphabar 0.23 -o wrong-grid
    same_ensemble grid wrong-grid --match angle
}

@test "the observables' errors match the scatter between seeds, for equal weights" {
    heavy
    errors_match_scatter "shower-back --kt $WINDOW"
}

@test "the observables' errors match the scatter between seeds, for unequal weights" {
    heavy
    errors_match_scatter shower-back --kt 0.1:30
}

@test "the observables are those of the exported events" {
    glr-solve | csrg-solve | shower-back -n 2000 -o cascades
    cascade-export cascades | rows | awk '
        $2 == 0 { total += $3; next }
        { emissions += $3 }
        $11 ^ 2 + $12 ^ 2 > 1 && $11 ^ 2 + $12 ^ 2 < 9 { in_pt += $3 }
        log($13 / $14) / 2 > 1 && log($13 / $14) / 2 < 3 { in_rapidity += $3 }
        END { printf "%.9g\n%.9g\n%.9g\n", emissions / total, in_pt / total, in_rapidity / total }' >wanted
    {
        kt-hist cascades --observable multiplicity --range -0.5:99.5 --bins 100 | rows |
            awk '{ mean += ($1 + 0.5) * $3 } END { printf "%.9g\n", mean }'
        for observable in emitted-pt emitted-rapidity; do
            kt-hist cascades --observable $observable --range 1:3 --bins 1 | rows |
                awk '{ printf "%.9g\n", 2 * $3 }'
        done
    } >got
    paste wanted got | verify '($1 / $2 - 1) ^ 2 < 1e-12 { same++ } 1; END { exit same != 3 }'
}
