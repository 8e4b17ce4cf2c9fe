#!/usr/bin/env bats
# Coherent events of gold, with protons and neutrons mixed, in Rivet's projections of diffraction.
# shellcheck disable=SC2016,SC2154 # awk expands these, and common.bash sets the rest
load ../common
load ../support/verdicts
PATH=$RIVET_BIN:$PATH

# found_rightly FILE: DISDiffHadron has the t of every coherent event. The largest gap is not always
# the one beside the nucleus, so DISRapidityGap has t and x_P of most.
found_rightly() {
    RIVET_ANALYSIS_PATH=$BUILD/tests/rivet:: rivet --quiet --ignore-beams --analysis RECOIL -o out.yoda "$1" |
        sed -n 's/^recoil //p' >found
    awk '$3 == "coherent" { whole = $4 } $3 == "xpom" { xpom = $4 } $3 == "t" { print whole, $4, xpom }' "$1" |
        paste - found | verify 'function same(a, b) { return (a / b - 1) ^ 2 < 1e-6 }
            $1 { all++; by_hadron += same($2, $4); by_gap += same($2, $5) && same($3, $6) }
            END { print by_hadron, by_gap, "of", all; exit all < 100 || by_hadron < all || by_gap < 0.8 * all }'
}

@test "with --nucleus nucleon Rivet finds the t and x_P of coherent events, in a mix too" {
    glr-solve --tune hera-wide --eta-max 7 --target Au | csrg-solve |
        dis-gen --diffraction only --nucleon mix -n 500 | shower-back -o gaps
    event-hadronize gaps --nucleus nucleon -o shown.hepmc3
    found_rightly shown.hepmc3
    event-hadronize gaps -o hidden.hepmc3
    run ! found_rightly hidden.hepmc3
}
