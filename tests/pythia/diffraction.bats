#!/usr/bin/env bats
# Diffractive events through the real PYTHIA: none fails, the nucleon is left alone, and the gap stays.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields
load ../common
load ../support/physics
load ../support/dis
PATH=$BUILD/tests/pythia:$PATH

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 7 --target Au | csrg-solve -o gold
    dis-gen gold --diffraction only -n 3000 | shower-back -o gaps
    event-hadronize gaps --verbose -o gaps.hepmc3 2>report
}

nucleons() {
    awk '$1 == "P" && $3 == -2 && $4 == 2212 { print $5, $6, $7, $8, $10 }' "$@"
}

@test "every diffractive event is hadronized, conserves all, and keeps its nucleon and attributes" {
    grep ' 0 failed' "$SHARED/report"
    [ "$(inspect "$SHARED/gaps.hepmc3" 2>&1 | rows | cut -d ' ' -f 2 | uniq -c | xargs)" = '3000 sound' ]
    cascade-export "$SHARED/gaps" -o partons.hepmc3
    nucleons partons.hepmc3 >before
    [ "$(cut -d ' ' -f 5 before | sort -u | xargs)" = '1 24' ]
    nucleons "$SHARED/gaps.hepmc3" | cmp - before
    attributes() { grep -E '^A 0 (diffraction|coherent|xpom|beta|t) ' "$1"; }
    cmp <(attributes partons.hepmc3) <(attributes "$SHARED/gaps.hepmc3")
}

@test "their Les Houches file gives the same hadrons" {
    cascade-export "$SHARED/gaps" --format lhe | event-hadronize | grep '^P ' | cmp - <(grep '^P ' "$SHARED/gaps.hepmc3")
}

# The share of events with no particle between the pseudorapidities 2 and 4.
share_with_gap() {
    awk '$1 == "E" { events++; seen = 0 }
         $1 == "P" && $10 == 1 && !seen { slope = $7 / sqrt($5 ^ 2 + $6 ^ 2); filled += seen = slope > 3.627 && slope < 27.29 }
         END { print 1 - filled / events }' "$@"
}

@test "most of them have a gap of two units before the beam pipe, and few other events do" {
    dis-gen "$SHARED/gold" --diffraction off -n 1000 | shower-back | event-hadronize -o others.hepmc3
    measured holds 'diffractive > 0.7 && others < 0.1' diffractive="$(share_with_gap "$SHARED/gaps.hepmc3")" \
        others="$(share_with_gap others.hepmc3)"
}
