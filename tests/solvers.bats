#!/usr/bin/env bats
# The solvers against reference values, and against themselves on a finer mesh.
# shellcheck disable=SC2016 # awk expands its own fields
load common
load support/verdicts
load support/physics

# within TOLERANCE WANTED GOT: every row of the table WANTED is in GOT, to that relative error.
within() {
    verify -v tolerance="$1" -v name="${2##*/}" '
        /^#/ || !NF { next }
        { point = $1 + 0 " " $2 + 0 " " $3 + 0 }
        FILENAME == ARGV[1] { got[point] = $4; next }
        {
            error = got[point] / $4 - 1
            if (error < 0) error = -error
            if ($4 !~ /^-?[0-9]/ || got[point] !~ /^-?[0-9]/) error = 1
            if (error >= worst) { worst = error; where = point }
        }
        END {
            printf "%s: worst %.1e, at eta q k = %s\n", name, worst, where
            exit !(where != "" && worst <= tolerance)
        }' "$3" "$2"
}

column_list() {
    rows "$2" | cut -f "$1" | sort -gu | paste -sd,
}

# evaluate_like TABLE: the grid on standard input, at the points of TABLE.
evaluate_like() {
    grid-eval --eta "$(column_list 1 "$1")" --q "$(column_list 2 "$1")" --kt "$(column_list 3 "$1")"
}

# meets TOLERANCE NAME...: runs the pipeline in the first line of each reference file.
meets() {
    local name reference
    for name in "${@:2}"; do
        reference=$ROOT/tests/reference/$name.tsv
        bash -o pipefail -c "$(sed -n 's/^# pipeline: //p' "$reference")" |
            evaluate_like "$reference" >got
        measured within "$1" "$reference" got
    done
}

# spread LOW HIGH: 151 values, even in the logarithm, which no mesh of the solvers shares.
spread() {
    awk -v low="$1" -v high="$2" \
        'BEGIN { for (i = 0; i <= 150; i++) print low * (high / low) ^ (i / 150) }' | paste -sd,
}

# glr_converged ETAS LOW HIGH [OPTION]...
glr_converged() {
    local points=(--eta "$1" --kt "$(spread "$2" "$3")")
    glr-solve "${@:4}" | grid-eval "${points[@]}" >default
    glr-solve "${@:4}" --accuracy 3e-6 | grid-eval "${points[@]}" >finer
    run ! cmp -s <(rows default) <(rows finer)
    measured within 1e-4 finer default
}

# csrg_converged SCALES [OPTION]...: k also sits on the kinks, at Q0 and at each scale.
csrg_converged() {
    local points=(--eta '0,0.37,1' --q "$1" --kt "$(spread 0.1 50),1,3,${1%,*}")
    glr-solve --eta-max 1 | csrg-solve "${@:2}" | grid-eval "${points[@]}" >default
    glr-solve --eta-max 1 --accuracy 1e-5 | csrg-solve "${@:2}" | grid-eval "${points[@]}" >finer
    run ! cmp -s <(rows default) <(rows finer)
    measured within 2e-4 finer default
}

saturation_scale() {
    glr-solve "${@:2}" | grid-eval --saturation-scale --eta "$1" | rows | cut -d' ' -f3
}

@test "the GLR solver meets the reference values to 1e-4" {
    meets 1e-4 glr-{frozen,fixed,none}-{0.2,running} glr-wide-{proton,linear}
}

@test "the CS-RG solver meets the reference values and the closed form to 2e-4" {
    meets 2e-4 csrg-{,closed-form-}{0.2,running}
}

@test "the b* formula meets the reference values to 1e-3" {
    meets 1e-3 csrg-analytic-{0.2,running}
}

@test "planted: a coupling that is 0.1 % off misses the reference values" {
    local reference=$ROOT/tests/reference/glr-frozen-0.2.tsv
    glr-solve --alphabar 0.2002 | evaluate_like "$reference" >got
    run -1 within 1e-4 "$reference" got
    reference=$ROOT/tests/reference/csrg-0.2.tsv
    glr-solve --eta-max 2 | csrg-solve --alphabar 0.2002 | evaluate_like "$reference" >got
    run -1 within 2e-4 "$reference" got
}

@test "GLR keeps 1e-4 between the nodes, at the defaults" {
    for constraint in frozen fixed none; do
        glr_converged 0,0.003,0.04,0.31,1.23,2.77,4 0.1 50 --constraint $constraint
    done
}

@test "GLR keeps 1e-4 up to eta = 12 and alphabar = 0.4" {
    for constraint in frozen fixed none; do
        glr_converged 0.02,0.7,3.3,7.9,11.6,12 0.1 50 --eta-max 12 --alphabar 0.4 \
            --constraint $constraint
    done
    glr_converged 0.02,0.7,3.3,7.9,12 0.1 50 --eta-max 12 --alphabar running
}

@test "GLR keeps 1e-4 with other cutoffs and initial scales" {
    heavy
    glr_converged 0,0.11,1.9,4 1 5 --cutoff 0.1 --uv-cutoff 100
    glr_converged 0,0.11,1.9,4 0.01 5000 --cutoff 1e-3 --uv-cutoff 1e5 --constraint fixed
    glr_converged 0,0.11,1.9,4 0.1 50 --qs2 0.1 --alphabar running
    glr_converged 0,0.11,1.9,4 0.1 50 --qs2 9 --constraint none
}

@test "CS-RG keeps 2e-4 between the nodes and on its kinks" {
    csrg_converged 3.1,4.4,8.7,13
}

@test "CS-RG keeps 2e-4 from Q0 = 1 to Q = 100" {
    heavy
    csrg_converged 1.05,2.3,11,47,100 --q0 1 --q-max 100
    csrg_converged 1.05,2.3,11,47,100 --q0 1 --q-max 100 --alphabar running
}

@test "the saturation scale starts at 1 GeV to 1 %, and N is 0.3 there" {
    local scale
    scale=$(saturation_scale 0)
    awk -v scale="$scale" 'BEGIN { exit !(scale > 0.99 && scale < 1.01) }'
    scale=$(saturation_scale 2.5)
    glr-solve | grid-eval --eta 2.5 --kt "$scale" >got
    within 1e-6 <(echo "2.5 0 $scale 0.3") got
}

@test "the kinematic constraint slows the growth of the saturation scale" {
    for constraint in none frozen fixed; do
        saturation_scale 1,2,3,4 --constraint $constraint >"$constraint.txt"
    done
    paste {none,frozen,fixed}.txt | verify '
        $1 > $2 && $2 > $3 && $2 > before { slower++ } { before = $2 } END { exit slower != 4 }'
}
