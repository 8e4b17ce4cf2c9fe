#!/usr/bin/env bats
# The softest gluons of a cascade stay in the remnant, so that hadrons do not depend on the cutoff.
# shellcheck disable=SC2016,SC2154 # awk expands these, and common.bash sets the rest
load ../common
load ../support/verdicts
load ../support/physics

JETS=(dijet-gen --beams 18x275 --mass-number 1 --pt 5:100 --qt 0:30)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    for cutoff in 0.001 0.1; do
        glr-solve --qs2 0.2 --cutoff $cutoff | csrg-solve --alphabar running --q-max 100 -o $cutoff.grid
    done
}

@test "an event has the gluons of its cascade from 0.5 GeV on, and no others" {
    "${JETS[@]}" "$SHARED/0.001.grid" -n 300 | shower-back -o events
    cascade-export events | rows | awk '$2 > 0 { printf "%.4g\n", sqrt($11 ^ 2 + $12 ^ 2) }' | sort -g >emitted
    # A gluon's scale is its transverse momentum.
    cascade-export events --format lhe | awk '
        /^<event/ { place = -1; split("", gluons); next }
        /^<scales/ { split($0, quoted, "\""); for (i in gluons) printf "%.4g\n", quoted[2 * (i - 2)]; next }
        ++place > 0 && $1 == 21 { gluons[place] }' | sort -g >found
    paste found <(awk '$1 >= 0.5' emitted) | verify '{ bad += NF != 2 || ($1 / $2 - 1) ^ 2 > 4e-6 } END { exit bad }'
    [ "$(wc -l <emitted)" -gt $((2 * $(wc -l <found))) ]
}

# same_multiplicity [OPTION]...: for both cutoffs, within four standard errors.
same_multiplicity() {
    for cutoff in 0.001 0.1; do
        "${JETS[@]}" "$SHARED/$cutoff.grid" -n 4000 "$@" 2>/dev/null | shower-back | event-hadronize |
            awk '$1 == "E" { n++ } $1 == "P" && $10 == 1 { count[n]++ }
                 END { for (i in count) { sum += count[i]; squares += count[i] ^ 2 }
                       print sum / n, (squares / n - (sum / n) ^ 2) / n }'
    done | xargs | verify '{ print $1, $3, "+-", sqrt($2 + $4); exit NF != 4 || ($1 - $3) ^ 2 > 16 * ($2 + $4) }'
}

@test "the number of hadrons does not depend on the lower cutoff" {
    heavy
    measured same_multiplicity
    # Planted: every gluon is on a string.
    run -1 same_multiplicity --softest-gluon 0
    measured echo "$output"
}

@test "only the tunes that were made with every gluon keep them, unless told otherwise" {
    softest() {
        glr-solve --tune "$1" --eta-max 5 | csrg-solve | dijet-gen -n 1 "${@:2}" | stream-info |
            sed -n 's/^setting: dijet.softest-gluon=//p'
    }
    [ "$(softest eic)" = 0.5 ]
    [ "$(softest hera-wide)$(softest hera --softest-gluon 0.25)" = 0.25 ]
    refuses 'softest-gluon' "${JETS[@]}" "$SHARED/0.1.grid" --softest-gluon -1
}
