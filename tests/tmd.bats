#!/usr/bin/env bats
# The gluon TMD for KaTie and TMDlib, against formats/tables.md and grid-eval's N.
# shellcheck disable=SC2154 # common.bash sets these
# shellcheck disable=SC2016 # awk expands its own fields
load common
load support/verdicts
load inputs
load same_numbers

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    # The middle node has k = 1, whose logarithm is 0.
    glr-solve --accuracy 1e-2 --eta-max 2 --uv-cutoff 100 --alphabar running -o plain.grid
    csrg-solve --q0 2 --q-max 10 plain.grid -o resummed.grid
    grid-eval --format tmdlib -o resummed resummed.grid
}

# loops ORDER FILE: the leading columns are 51 rising nodes each, nested in this order.
loops() {
    verify -v order="$1" '
        BEGIN { depth = split(order, columns) }
        {
            for (d = 1; d <= depth; d++) {
                i = int((NR - 1) / 51^(depth - d)) % 51
                value = $columns[d] + 0
                key = d * 51 + i
                if (!(key in node)) { node[key] = value; bad += i > 0 && value <= node[key - 1] }
                bad += value != node[key]
            }
        }
        END { exit bad || NR != 51^depth }' "$2"
}

# holds_tmd GRID MASS-NUMBER [ALPHA-S]: for a spread of the rows `ln(x) ln(k^2) mu F` on standard
# input, F is pi xG. Without ALPHA-S the coupling is that at Q0 = 2, or at k where mu is 0.
holds_tmd() {
    local eta q k tmd
    awk -v OFMT=%.12g '
        { row[NR] = $0 }
        END { for (i = 0; i <= 4; i++) {
                  $0 = row[1 + int((NR - 1) * i^2 / 17)]
                  eta = log(0.01) - $1
                  print eta < 1e-9 ? 0 : eta, $3, exp($2 / 2), $4 } }' >points
    while read -r eta q k tmd; do
        echo "$tmd" >&4
        grid-eval --eta "$eta" --q "$q" --kt "$k" "$1" | rows
    done <points 4>found | awk -v OFMT=%.12g -v a="$2" -v given="${3-}" '{
        pi = atan2(0, -1)
        alpha_s = given ? given : 4 * pi / (9 * log(($2 ? 2^2 : $3^2 + 1) / 0.0578))
        area = 1300 / 0.3893793721 * (a / 197)^(2 / 3)
        print pi * 3 * area * $4 / (2 * pi^3 * alpha_s) }' >expected
    same_numbers 1e-6 expected found
}

# The same rows from a TMDlib set. MU replaces its scale.
tmdlib_points() {
    awk -v mu="${2-}" 'NR > 4 { printf "%s %s %.12g %.12g\n", $1, $2, mu == "" ? exp($3) : mu,
                                       $10 / exp($2) }' "$1"
}

@test "KaTie without a Q axis: ln x, ln k^2 and pi xG, over the whole grid" {
    grid-eval --format katie "$SHARED/plain.grid" >table
    loops "1 2" table
    verify 'NF != 3 { exit 1 }' table
    sed -n '1p;$p' table | awk '{ print exp($1), exp($2 / 2) }' >corners
    same_numbers 1e-5 <(printf '0.00135335 0.01\n0.01 100\n') corners
    awk '{ print $1, $2, 0, $3 }' table | holds_tmd "$SHARED/plain.grid" 197
}

@test "KaTie with a Q axis: ln mu^2 is the third column and the innermost loop" {
    grid-eval --format katie "$SHARED/resummed.grid" >table
    loops "1 2 3" table
    verify 'NF != 4 { exit 1 } { printf "%s %s %.12g %s\n", $1, $2, exp($3 / 2), $4 }' table |
        holds_tmd "$SHARED/resummed.grid" 197
}

@test "--mass-number and --alpha-s set the normalisation, and the checks can fail" {
    grid-eval --format katie --mass-number 1 --alpha-s 0.3 "$SHARED/plain.grid" >table
    awk '{ print $1, $2, 0, $3 }' table >proton
    holds_tmd "$SHARED/plain.grid" 1 0.3 <proton
    run ! holds_tmd "$SHARED/plain.grid" 1 0.301 <proton
    run ! loops "2 1" table
}

@test "TMDlib's data: four header lines, k outermost, 14 flavours and no logarithm of 0" {
    data=$SHARED/resummed/resummed_0000.dat
    [ "$(head -n 5 "$data" | grep -c '^#')" -eq 4 ]
    tail -n +5 "$data" >table
    loops "2 1 3" table
    verify '$1 * $2 * $3 == 0 || !/^[^ ]+ [^ ]+ [^ ]+ 0 0 0 0 0 0 [^ ]+ 0 0 0 0 0 0 0$/ { exit 1 }' table
}

@test "TMDlib's gluon is k^2 pi xG, at ln mu" {
    tmdlib_points "$SHARED/resummed/resummed_0000.dat" | holds_tmd "$SHARED/resummed.grid" 197
}

@test "TMDlib's info file has the keys that readers need, and the data's ranges" {
    info=$SHARED/resummed/resummed.info
    for line in 'SetDesc: ".*"' 'Format: allflavorUpdf' 'TMDScheme: PB TMD' 'OrderQCD: 0' \
        'NumMembers: 1' 'Flavors: \[21\]' 'SetIndex: 900001' 'NumFlavors: 3' 'AlphaS_OrderQCD: 0' \
        'AlphaS_QCDlam: 0\.[0-9]*' Extrapolation_{x,kt,Q2}': no' {Authors,Reference}': ..*'; do
        grep -qx "$line" "$info"
    done
    sed -n '5p;$p' "$SHARED/resummed/resummed_0000.dat" | awk -v OFMT=%.12g '{
        end = NR == 1 ? "Min:" : "Max:"
        print "X" end, exp($1); print "Kt" end, exp($2 / 2); print "Q" end, exp($3) }' | sort >ends
    grep -E '^(X|Kt|Q)M' "$info" | sort >ranges
    same_numbers 1e-8 ends ranges
}

@test "TMDlib without a Q axis is the same at every scale, and takes the folder's name" {
    mkdir "my sets"
    grid-eval --format tmdlib -o "my sets/it's gold/" "$SHARED/plain.grid"
    [ -s "my sets/it's gold/it's gold.info" ]
    data="my sets/it's gold/it's gold_0000.dat"
    [ "$(tail -n +5 "$data" | cut -d' ' -f1,2,10 | uniq | wc -l)" -eq $((51 * 51)) ]
    tmdlib_points "$data" 0 | holds_tmd "$SHARED/plain.grid" 197
}

@test "what cannot make a TMD table is refused, and leaves nothing" {
    glr-solve --accuracy 1e-2 --eta-max 0 -o flat.grid
    refuses "-o NAME" grid-eval --format tmdlib "$SHARED/plain.grid"
    refuses "cannot make the folder" grid-eval --format tmdlib -o absent/set "$SHARED/plain.grid"
    for format in katie tmdlib; do
        refuses "range of x" grid-eval --format "$format" -o set flat.grid
        refuses "whole grid" grid-eval --format "$format" --eta 1 -o set "$SHARED/plain.grid"
        refuses --mass-number grid-eval --format "$format" --mass-number 0 -o set "$SHARED/plain.grid"
        refuses --alpha-s grid-eval --format "$format" --alpha-s 0 -o set "$SHARED/plain.grid"
    done
    [ ! -e set ]
}

@test "an imported grid has no coupling, so it needs --alpha-s" {
    awk 'BEGIN { print "###1e-3\n###1.2\n###60\n###0.01"
                 for (y = 0; y < 2; y++) {
                     print "###" y
                     for (i = 0; i < 60; i++) print 1 - exp(-(1 + y) * (1e-3 * 1.2^i)^2 / 4) } }' |
        grid-import --cutoff 0.2 --uv-cutoff 2 -o imported.grid
    refuses "no coupling.*--alpha-s" grid-eval --format katie imported.grid
    grid-eval --format katie --alpha-s 0.25 imported.grid | awk '{ print $1, $2, 0, $3 }' |
        holds_tmd imported.grid 197 0.125 # as for half the coupling, since it is a quark dipole
}

@test "a published table's gluon has the size of its dipole cross section" {
    # sigma = 2 S D = pi^2 r^2 alpha_s xg / 3 at small r, where D = r^2/4 for this table.
    dipole_table 1e-4 1.1 150 0 1 >table
    ratio() {
        grid-eval --format katie --alpha-s 0.25 | tail -n 51 | awk '
            NR > 1 { xg += exp($2) * $3 * ($2 - last) } { last = $2 }
            END { printf "%.2f\n", atan2(0, -1) ^ 2 * 0.25 * xg / 3 / (2 * 16 / 0.38938 / 4) }'
    }
    [ "$(grid-import table --area 16 --uv-cutoff 10 | ratio 2>warnings)" = 1.00 ]
    [ "$(glr-solve --initial table --area 16 --uv-cutoff 10 | ratio 2>>warnings)" = 1.00 ]
    [ "$(grid-import table --area 16 --uv-cutoff 10 --amplitude gluon | ratio 2>>warnings)" = 0.50 ]
    [ ! -s warnings ]
    grid-import table --uv-cutoff 10 | ratio 2>warnings
    grep 'no area' warnings
}

@test "a TMD from the b* formula is left as it is, with a warning" {
    csrg-solve --method analytic "$SHARED/plain.grid" | grid-eval --format katie -o table 2>warnings
    grep 'analytic.*--method evolve' warnings
}
