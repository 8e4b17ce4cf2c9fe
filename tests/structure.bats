#!/usr/bin/env bats
# dis-eval: structure functions against references and data, and the gluon above x0.
# shellcheck disable=SC2016 # nothing in these quotes is to expand
load common
load support/physics
load support/dis

SOLVE=(glr-solve --qs2 0.53 --ec 20 --alphabar 0.152 --eta-max 5 --area 5.5 --accuracy 1e-3)
RESUM=(csrg-solve --alphabar running --q-max 200)
POINT=(--x 1e-3 --q2 10)

setup_file() {
    "${SOLVE[@]}" --large-x 9 | "${RESUM[@]}" -o "$BATS_FILE_TMPDIR/grid"
}

# column NUMBERS [OPTION]...: of dis-eval's rows for the shared grid.
column() { dis-eval "$SHARED/grid" "${@:2}" | rows | cut -d ' ' -f "$1"; }

meets_reference() {
    local reference=$ROOT/tests/reference/dis-$1.tsv
    xs=$(rows "$reference" | awk '{ print $1 }' | sort -u | paste -sd,)
    bash -o pipefail -c "$(sed -n 's/^# pipeline: //p' "$reference") --x $xs" |
        rows | cut -d ' ' -f 1,2,4-6 | sort -g -k 1,1 -k 2,2 >got
    rows "$reference" | sort -g -k 1,1 -k 2,2 >wanted
    measured near 0.003 wanted got
}

@test "the proton's F2, FL and charm meet their reference to 0.3 %" {
    meets_reference proton
}

@test "so do gold's" {
    meets_reference gold
}

@test "so do both with damping, momentum loss and coherence" {
    meets_reference wide-proton
    meets_reference wide-gold
}

@test "sigma_r is F2 less its share of FL, and three flavours lack just the charm" {
    column 4-7 "${POINT[@]}" --y 0.8 >four
    near 1e-5 <(awk '{ print $1 - 0.64 / 1.04 * $2 }' four) <(cut -d ' ' -f 4 four)
    near 1e-5 <(awk '{ print $1 - $3, 0 }' four) <(column 4,6 "${POINT[@]}" --flavours 3)
}

@test "a point does not depend on those beside it, and goes as the area and the colour" {
    column 4-6 "${POINT[@]}" >alone
    near 5e-4 alone <(column 4-6 --x 1e-4,1e-3 --q2 2,10 | sed -n 4p)
    "${SOLVE[@]}" --large-x 9 --amplitude quark --area 8.25 | "${RESUM[@]}" |
        dis-eval "${POINT[@]}" | rows | awk '{ print $4 / 3, $5 / 3, $6 / 3 }' | near 1e-5 alone -
}

@test "a table of data has each quantity's prediction, the pulls and both chi^2" {
    printf '# quantity: %s\nx q2 y sigma_r stat norm\n1e-3 10 0.8 %s 0.03 0.04\n' \
        inclusive 0.9 charm 0.15 >points
    quiet dis-eval "$SHARED/grid" --data points --errors absolute >table
    read -r all < <(column 7 "${POINT[@]}" --y 0.8)
    read -r light < <(column 7 "${POINT[@]}" --y 0.8 --flavours 3)
    awk -v a="$all" -v l="$light" 'BEGIN {
        print 0.05, a, (a - 0.9) / 0.05
        print 0.05, a - l, (a - l - 0.15) / 0.05 }' >wanted
    rows table | cut -d ' ' -f 5- | near 1e-3 wanted -
    near 1e-3 <(awk '{ sum += $3 ^ 2 } END { print sum / 2 }' wanted) <(chi2_of table)
    grep -q '^# chi2 with correlated shifts: .* for 2 points' table
    refuses 'points:6: .*--flavours 4' \
        dis-eval "$SHARED/grid" --data points --errors absolute --flavours 3
}

@test "a point off the grid is named, and bad options are refused" {
    printf '# errors: percent\n# quantity: inclusive\nx q2 y sigma_r err\n' >points
    printf '%s 10 0.5 1 3\n' 1e-3 1e-6 >>points
    refuses 'points:5: x = 1e-06 .*--eta-max 9.3' dis-eval "$SHARED/grid" --data points
    refuses '--eta-max 9.3' dis-eval "$SHARED/grid" --x 1e-6
    refuses '--x .*--data' dis-eval "$SHARED/grid" --data points --x 1e-3
    refuses '--x-max .*--data' dis-eval "$SHARED/grid" --x-max 1e-3
    for option in --y=1.1 --scale-factor=0 --flavours=5 --charm-mass=5 --light-mass=0; do
        refuses "${option%=*}" dis-eval "$SHARED/grid" "$option"
    done
    refuses 'Q\^2' dis-eval "$SHARED/grid" --q2 0
}

@test "it warns where the grid or the model falls short" {
    quiet dis-eval "$SHARED/grid" --x 1e-4,0.01
    warns 'valence quarks.*x = 0.03' dis-eval "$SHARED/grid" --x 1e-3,0.03 --q2 10
    "${SOLVE[@]}" --x0 0.03 --large-x 9 | quiet dis-eval --q2 10 | grep '^0.01 '
    warns 'held .*--q-max' dis-eval "$SHARED/grid" --x 1e-3 --q2 1e4
    glr-solve --large-x 9 -o no-area
    warns 'no area' dis-eval no-area "${POINT[@]}"
}

@test "--large-x continues N as a power of 1 - x, in both stages" {
    for q in 0 10; do
        grid-eval "$SHARED/grid" --eta=0,-1,-4 --q $q --kt 2 | rows >n
        awk 'NR == 1 { n = $4 } { print n * ((1 - 0.01 * exp(-$1)) / 0.99) ^ 9 }' n |
            near 1e-5 - <(cut -d ' ' -f 4 n)
    done
    refuses 'x' grid-eval "$SHARED/grid" --eta=-5
    "${SOLVE[@]}" -o plain
    refuses '--large-x' grid-eval plain --eta=-1
    refuses '--large-x' glr-solve --large-x=-1
    refuses '--x0' glr-solve --large-x 9 --x0 1
}

@test "the share of F2 from above x0 is what a grid without --large-x lacks" {
    "${SOLVE[@]}" | "${RESUM[@]}" -o plain
    warns 'lacks about 1[0-9] %.*--large-x' dis-eval plain "${POINT[@]}" -o without
    dis-eval "$SHARED/grid" "${POINT[@]}" -o with
    holds '(100 * (1 - without / with) - share) ^ 2 < 0.06 ^ 2 && share > 10' \
        without="$(rows without | cut -d ' ' -f 4)" with="$(rows with | cut -d ' ' -f 4)" \
        share="$(sed -n 's/.*above x0 gives from \([0-9.]*\) .*/\1/p' with)"
}

@test "HERA: the dipole formula gives the MVe fit's own predictions to 1 %, and its chi^2" {
    need_hera
    grid-import "$HERA/../mve.dat" --area 16.40 |
        dis-eval --model dipole --flavours 3 --data "$HERA/hera1-five-columns.txt" \
            --errors absolute --quantity inclusive --q2-range 1:50 >table
    rows "$HERA/mve-predictions.txt" >published
    rows table | awk 'NR == FNR { ours[$1 + 0, $2 + 0, $3 + 0] = $6; next }
        { print ours[$1 + 0, $2 + 0, $3 + 0] }' - published >got
    measured near 0.01 <(cut -d ' ' -f 6 published) got
    [ "$(rows table | wc -l)" -eq "$(wc -l <published)" ]
    measured holds '(chi2 - 1.158) ^ 2 <= 0.02 ^ 2' chi2="$(chi2_of table)"
}
