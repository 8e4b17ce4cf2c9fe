#!/usr/bin/env bats
# At the edges of the options no number is wrong in silence, and every piece of advice works.
# shellcheck disable=SC2154,SC2016,SC2086,SC2317 # bats sets stderr and runs functions; advice is split
load common
load inputs
load same_numbers

COARSE=(--accuracy 1e-2)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    dijet_grid >wide
    "${DIJET_GEN[@]}" wide >hard
}

silent() {
    run -0 --separate-stderr "$@"
    echo "$*: $stderr"
    [ -z "$stderr" ]
}

# advice_in PATTERN: sets `advice` to the pattern's first group in the last standard error.
advice_in() {
    echo "$stderr"
    [[ $stderr =~ $1 ]] || return
    advice=${BASH_REMATCH[1]}
}

# warns PATTERN COMMAND...
warns() {
    run -0 --separate-stderr "${@:2}"
    advice_in "warning: $1"
}

# advises PATTERN COMMAND...
advises() {
    refuses "$@" && advice_in "$1"
}

MEND='make the grid with (--[a-z-]+ [0-9.e+-]+)'

# GBW with Qs^2 = exp(0.3 Y), whose power of r rises to 2.6 at Y = 2, so that N turns negative.
steepening_table() {
    awk 'BEGIN {
        print "Y r D"
        for (y = 0; y <= 2; y += 0.25)
            for (r = 1e-4; r < 40; r *= 1.06) {
                x = (r * r * exp(0.3 * y) / 4) ^ (y < 2 ? 1 : 1.3)
                printf "%g %.10e %.10e\n", y, r, x < 1e-5 ? x - x * x / 2 : 1 - exp(-x)
            } }'
}

@test "a UV cutoff that holds Qs down is warned of, and the advice gives the right Qs in silence" {
    solve=(glr-solve --eta-max 20 --constraint none)
    "${solve[@]}" -o grid
    warns "--uv-cutoff 1000 changes N .*$MEND" grid-eval grid --saturation-scale --eta 14,20
    "${solve[@]}" $advice -o grid
    silent grid-eval grid --saturation-scale --eta 14,20 -o table
    same_numbers 5e-3 <(printf '14 0 119\n20 0 1531\n') <(rows table)
}

@test "where no cutoff is wide enough, none is advised" {
    for top in 1e3 1e6; do
        glr-solve --eta-max 30 --constraint none --uv-cutoff $top "${COARSE[@]}" -o grid
        warns '--uv-cutoff .* changes N .*(ask for a lower eta)$' grid-eval grid --saturation-scale
        silent grid-eval grid --saturation-scale --eta 4
    done
}

@test "the change that a warning states is the true one" {
    n() { glr-solve --eta-max 3 --accuracy 1e-3 "$@" | grid-eval --eta 3 --kt 3 | rows | cut -d ' ' -f 4; }
    right=$(n --cutoff 0.002 --uv-cutoff 1e5)
    for cutoff in '--uv-cutoff 5' '--cutoff 1'; do
        warns "$cutoff changes N by about ([0-9]+) %" n $cutoff
        awk -v a="$output" -v b="$right" -v said="$advice" 'BEGIN {
            change = 100 * (a > b ? 1 - b / a : 1 - a / b); print change
            exit !(change > 3 && said > 0.8 * change && said < 1.2 * change) }'
        advice_in "$MEND"
        silent n $advice
        same_numbers 0.02 <(echo "$right") <(echo "$output")
    done
}

@test "every program that uses a spoilt grid warns, and is silent after the advice" {
    make_grid() { glr-solve --eta-max 3 --area 10 --large-x 5 "${COARSE[@]}" "$@" -o grid; }
    for command in 'grid-eval --format katie' 'shower-back -n 10' 'shower-fwd -n 10' \
        'dijet-gen -n 2 --pt 2:3 --qt 0.5:2 --y 0.5:0.9 --q2 1:2' \
        'dis-gen -n 2 --q2 2:3 --x 1e-3:2e-3' 'dis-eval --x 1e-3 --q2 2'; do
        make_grid --uv-cutoff 3
        warns "--uv-cutoff 3 .*$MEND" $command grid -o out
        make_grid $advice
        silent $command grid -o out
    done
}

@test "a cutoff that only leaves out gluons is warned of too" {
    make_grid() { glr-solve --eta-max 0 "${COARSE[@]}" "$@" | csrg-solve -o grid; }
    make_grid --cutoff 0.5
    warns "--cutoff 0.5 leaves out .*$MEND" grid-eval grid --kt 1,5
    make_grid $advice
    silent grid-eval grid --kt 1,5
    make_grid --uv-cutoff 15
    warns "--uv-cutoff 15 leaves out .*$MEND" grid-eval grid --kt 1,5
    make_grid $advice
    silent grid-eval grid --kt 1,5
}

@test "the default pipelines are silent" {
    silent bash -o pipefail -c 'glr-solve | tee grid | csrg-solve | tee resummed |
        shower-back -n 2000 --match angle | kt-hist >table'
    silent shower-fwd grid -n 100 -o out
    silent grid-eval grid --saturation-scale
    silent grid-eval resummed
    silent grid-eval grid --format katie -o out
    silent bash -o pipefail -c 'dijet-gen resummed -n 10 | shower-back -o out'
    silent bash -o pipefail -c 'glr-solve --tune hera --target Au | csrg-solve | tee gold |
        dis-gen -n 10 | shower-back -o out'
    silent dis-eval gold --x 1e-3 --q2 2,10
}

@test "a long forward run still rebuilds its start" {
    glr-solve --alphabar 0.4 --eta-max 50 --constraint none | shower-fwd -n 1e4 | kt-hist --eta 0 |
        compare
}

@test "a forward run that rests on a few weights is warned of, and not at a lower eta" {
    glr-solve --alphabar 0.4 --eta-max 50 --constraint none "${COARSE[@]}" -o grid
    warns 'the weights are so uneven .* lower --eta' shower-fwd grid -n 5000 -o out
    silent shower-fwd grid --eta 2 -n 5000 -o out
}

@test "bins that a joint run cannot fill are warned of, and not held against it" {
    glr-solve --qs2 0.2 --cutoff 5e-5 --uv-cutoff 100 --alphabar 0.03 --eta-max 1 --accuracy 1e-3 |
        csrg-solve --q0 1.2 --q-max 3.5 -o grid
    for direction in back fwd; do
        shower-$direction grid -n 3e5 --match angle --level 0 -o cascades
        warns 'below k = ([0-9.e-]+), N rests on large weights' \
            kt-hist cascades --range 5e-5:10 --bins 12 -o table
        compare table
        silent kt-hist cascades --range "$advice:10" --bins 8 -o table
        compare --every-slice table
    done
    silent kt-hist <(shower-back grid --stage glr -n 1000) --range 5e-5:10
}

@test "the default bins keep clear of those that a joint run cannot fill, whatever Q0" {
    for pair in 1.5:0.1 10:0.1 300:3; do
        q0=${pair%:*}
        glr-solve --qs2 100 --uv-cutoff 1e4 --eta-max 0.5 "${COARSE[@]}" |
            csrg-solve --q0 $q0 --q-max 500 | shower-fwd -n 2000 -o cascades
        kt-hist cascades -o table 2>said
        run ! grep 'large weights' said
        [ "$(rows table | awk 'NR == 1 { print $3 + 0 }')" = ${pair#*:} ]
    done
}

@test "GBW as a table is showered, since noise is zero" {
    r_table 1e-5 60 300 >one
    glr-solve --initial one --eta-max 1 --accuracy 1e-3 -o grid
    shower-back grid -n 2e4 | kt-hist --range 0.2:3 --bins 8 | compare
    dipole_table 1e-5 1.05 320 0 1 | grid-import | csrg-solve --alphabar 0.2 -o grid
    shower-fwd grid -n 2e4 | kt-hist --range 0.2:3 --bins 8 | compare
}

@test "a negative N blocks only what uses it, and the advised cutoff mends it" {
    steepening_table >table
    make_grid() {
        grid-import table --x0 0.01 --cutoff 0.1 "$@" | csrg-solve --alphabar 0.2 --q0 0.6 --q-max 1.2 -o grid
    }
    warns 'N turns negative .* at eta = 2,.*(--uv-cutoff [0-9.]+) avoids' make_grid --uv-cutoff 50
    shower-back grid --eta 1 -n 2e4 | kt-hist --range 0.2:3 --bins 8 | compare
    refuses "N is negative .* at eta = 2,.*$advice\$" shower-back grid -o out
    silent make_grid $advice
    shower-back grid -n 100 -o out
}

@test "a cutoff that keeps N positive is not simply advised away" {
    solve=(glr-solve --gamma 1.5 --eta-max 2 "${COARSE[@]}" -o grid)
    warns 'N turns negative.*(--uv-cutoff [0-9.]+) avoids' "${solve[@]}"
    "${solve[@]}" $advice
    warns '.*(unless N then turns negative)' shower-back grid -n 10 -o out
    refuses '--q-max 13 is above .*; lower it, or raise' csrg-solve grid -o out
}

@test "the published tables shower wherever their N is positive" {
    [ -d "${DATA-}/tables" ] || skip 'DATA names no folder of published tables'
    for table in "$DATA"/tables/* "$DATA"/mv{e,gamma}.dat; do
        options=() good=(0 2) bad=()
        case $table in
        *kcbk-hera*) options=(--x0 0.01) good=(0 2 10) bad=(11) ;;
        *.dip) options=(--x0 0.01) good=() bad=(0 2) ;;
        *.csv) options=(--columns 'Y=1,r=2,D=3') ;;
        *mvgamma*) good=(2) bad=(0) ;;
        esac
        grid-import "$table" "${options[@]}" --cutoff 0.1 --uv-cutoff 200 |
            csrg-solve --alphabar 0.2 --q-max 4 -o grid
        for eta in "${good[@]}"; do
            shower-back grid --eta $eta -n 100 -o out
        done
        for eta in "${bad[@]}"; do
            refuses 'N is negative' shower-back grid --eta $eta -o out
        done
    done
}

@test "cuts that reach off the grid are told the commands that cover them" {
    glr-solve "${COARSE[@]}" | csrg-solve -o grid
    for command in 'dijet-gen --beams 1000x1e5' 'dis-gen --beams 27.6x920'; do
        advises 'or use (glr-solve .*)$' $command grid -o out
        bash -o pipefail -c "${advice/glr-solve/glr-solve ${COARSE[*]}}" >wider
        $command wider -n 2 -o out
    done
    dipole_table 1e-4 1.1 140 0 1 2 3 >table
    grid-import table --cutoff 0.5 --uv-cutoff 5 | csrg-solve --q0 2 --q-max 3 -o grid
    advises 'or use (grid-import .*)$' "${DIJET_GEN[@]}" grid -o out
    bash -o pipefail -c "${advice/grid-import/grid-import table --cutoff 0.5}" | "${DIJET_GEN[@]}" -o out
}

@test "dis-eval's advice on the grid works" {
    make_grid() { glr-solve --eta-max 1 --area 10 "${COARSE[@]}" "$@" -o grid; }
    make_grid
    advises 'use glr-solve (--eta-max .*)$' dis-eval grid --x 1e-3 --q2 2
    make_grid $advice
    dis-eval grid --x 1e-3 --q2 2
    warns "the grid has no gluon above x0.*$MEND" dis-eval grid --x 5e-3 --q2 10
    make_grid $advice
    silent dis-eval grid --x 5e-3 --q2 10
}

@test "advice on the showers' and the histograms' options works" {
    advises 'use (--match [a-z]+)$' shower-fwd "$SHARED/wide" --match virtuality -o out
    shower-fwd "$SHARED/wide" $advice -n 10 -o joint
    advises 'use (--match [a-z]+)$' shower-back "$SHARED/wide" --scheme paper --match angle -o out
    shower-back "$SHARED/wide" --scheme paper $advice -n 10 -o out
    advises 'shower with (--eta .*)$' kt-hist joint --eta 0.123456789 --q 5
    shower-fwd "$SHARED/wide" $advice -n 10 | kt-hist --eta 0.123456789 --q 5
    advises 'shower with (--stage .*)$' kt-hist <(shower-fwd "$SHARED/wide" --stage csrg -n 10) --eta 1
    shower-fwd "$SHARED/wide" $advice -n 10 | kt-hist --eta 1
    advises 'use (--match [a-z]+)$' cascade-export --format hepmc3 <(shower-fwd "$SHARED/wide" -n 10) -o out
    shower-fwd "$SHARED/wide" $advice -n 10 | cascade-export --format hepmc3 -o out
}

@test "a value just off the grid is shown with all its digits" {
    refuses 'eta = 2.0000001 is off the grid, which has 0 to 2;' grid-eval "$SHARED/wide" --eta 2.0000001
    refuses 'Q = 50.00001 is off' grid-eval "$SHARED/wide" --q 50.00001
    refuses 'k = 50.00001 is off' grid-eval "$SHARED/wide" --kt 50.00001
    refuses '--q-max 50.00001 is above' csrg-solve <(tiny_grid --uv-cutoff 50) --q-max 50.00001 -o out
}

@test "hard events that were showered twice are told to change the generator's seed" {
    for seed in 5 6; do
        shower-back "$SHARED/hard" --seed $seed -o $seed
        kt-hist --observable multiplicity $seed -o $seed.tsv
    done
    told="same hard events come twice: .* the generator's seed 1;.* --seed in the generator"
    refuses "$told" cascade-export 5 6 -o out
    refuses "$told" kt-hist --merge 5.tsv 6.tsv
    "${DIJET_GEN[@]}" "$SHARED/wide" --seed 2 | shower-back --seed 5 -o other
    cascade-export 5 other -o out
    shower-back "$SHARED/wide" -n 5 --seed 3 -o bare
    refuses 'same cascades come twice: .* of seed 3;.* --seed$' cascade-export bare bare -o out
}

@test "a NaN or an infinity in a block with a valid checksum is refused" {
    tiny_grid | shower-back -n 1 -o one
    # After a head of 16 bytes come kx, ky and the weight. One event's byte planes are in order.
    edit_stream set one BLCK 16 ddf 0.75 0.75 0.75 | kt-hist
    for forgery in '16 d nan' '24 d inf' '32 f nan'; do
        edit_stream set one BLCK $forgery >forged
        for program in kt-hist cascade-export stream-info; do
            refuses 'a block holds a number that is not finite' $program forged -o out
        done
    done
}
