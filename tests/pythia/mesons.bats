#!/usr/bin/env bats
# Vector mesons through the real PYTHIA: none fails, and it makes only the decays that are left to it.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields
load ../common
load ../support/dis
load ../support/mesons
PATH=$BUILD/tests/pythia:$PATH

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve "${MESON_GLUON[@]}" --eta-max 6 --target C -o carbon
    dis-gen carbon --mesons on --diffraction only -n 4000 -o all
    event-hadronize all --verbose -o all.hepmc3 2>report
}

@test "every event with mesons mixed in is hadronized, and conserves all" {
    grep ' 0 failed' "$SHARED/report"
    [ "$(inspect "$SHARED/all.hepmc3" 2>&1 | rows | cut -d ' ' -f 2 | uniq -c | xargs)" = '4000 sound' ]
    # Nothing is left that should have decayed.
    awk '$1 == "P" && $10 == 1 && $4 ~ /^-?([1-5]|2101|111|113|223|333|443|4[12]1|99.*)$/ { exit 1 }' "$SHARED/all.hepmc3"
    grep -q '^P [0-9]* [-0-9]* 9902210 .* 2$' "$SHARED/all.hepmc3"
}

@test "decays balance in HepMC3 without PYTHIA too, also beside a whole ion" {
    dis-gen "$SHARED/carbon" --mesons rho,jpsi --decay mumu --dissociation off -n 300 -o hard
    cascade-export hard -o muons.hepmc3
    [ "$(inspect muons.hepmc3 2>&1 | rows | cut -d ' ' -f 2 | uniq -c | xargs)" = '300 sound' ]
    cascade-export hard --nucleus ion --format hepmc3 | awk '
        $1 == "P" && $10 == 2 { for (i = 5; i <= 8; i++) left[i] = $i }
        $1 == "P" && $4 ~ /^-?13$/ { for (i = 5; i <= 8; i++) left[i] -= $i }
        $1 == "P" && $4 == 13 { sound += left[5] ^ 2 + left[6] ^ 2 + left[7] ^ 2 + left[8] ^ 2 < 1e-16 }
        END { exit sound != 300 }'
}

@test "their Les Houches file, with its decays, gives the same particles" {
    cascade-export "$SHARED/all" --format lhe | event-hadronize | grep '^P ' | cmp - <(grep '^P ' "$SHARED/all.hepmc3")
}

@test "the phi's charged kaons are not made twice" {
    dis-gen "$SHARED/carbon" --mesons phi --dissociation off --nucleon n -n 3000 | event-hadronize |
        awk '$1 == "E" { events++ } $1 == "P" { count[$4]++ }
             END { print "charged=" count[321] / events; print "neutral=" count[130] / events }' >shares
    mapfile -t shares <shares
    holds '(charged - 0.491) ^ 2 < 0.03 ^ 2 && (neutral - 0.34) ^ 2 < 0.03 ^ 2' "${shares[@]}"
}
