#!/usr/bin/env bats
# What becomes of the target in PYTHIA: leading baryons, and a mix of protons and neutrons.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields
load ../common
load ../support/verdicts
PATH=$BUILD/tests/pythia:$PATH

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 7 | csrg-solve -o proton
    glr-solve --tune hera-wide --eta-max 5 --target Au | csrg-solve -o gold
}

# Nucleons with 0.7 to 0.96 of a beam of 275 GeV are in 3.5 % of PYTHIA's own events, and HERA has
# about 13 %. Their spectrum in x_L falls from 0.5 on, by less than a factor 5 from a tenth to the next.
has_leading_baryons() {
    verify '$1 == "E" { events++ }
        $1 == "P" && $10 == 1 && ($4 == 2212 || $4 == 2112) { x = $7 / 275; bin[int(10 * x)]++; leading += x > 0.7 && x < 0.96 }
        END { print leading / events, bin[5], bin[6], bin[7], bin[8], bin[9]
              for (i = 5; i < 9; i++) bad += bin[i + 1] >= bin[i] || 5 * bin[i + 1] < bin[i]
              exit bad || leading < 0.035 * events || leading > 0.13 * events }'
}

@test "there are leading baryons, with a smooth spectrum" {
    dis-gen "$SHARED/proton" --beams 10x275 --diffraction off -n 20000 | shower-back |
        event-hadronize -o hadrons 2>messages
    [ ! -s messages ]
    has_leading_baryons <hadrons
    # Planted: no nucleon has more than 0.64.
    run ! has_leading_baryons < <(awk '$1 == "P" { $7 *= 0.64 } 1' hadrons)
}

@test "a mix at the lowest energy is hadronized whole, into one file with one cross section" {
    dis-gen "$SHARED/gold" --beams 5x41 --q2 1:10 --x 0:1 --nucleon mix -n 10000 | shower-back |
        event-hadronize -o hadrons 2>messages
    [ ! -s messages ]
    [ "$(inspect hadrons 2>&1 | rows | cut -d ' ' -f 2 | uniq -c | xargs)" = '10000 sound' ]
    [ "$(awk '$1 == "P" && $10 == 4 { print $4 }' hadrons | sort -u | xargs)" = '11 2112 2212' ]
    [ "$(awk '$3 == "GenCrossSection" { print $4 }' hadrons | uniq | wc -l)" -eq 1 ]
}

@test "a Les Houches file and its stream give the same whole ions" {
    dis-gen "$SHARED/gold" --beams 5x41 --diffraction only -n 300 | shower-back -o gaps
    event-hadronize gaps --nucleus ion | grep '^P ' >direct
    grep -q ' 1000791970 .* 1$' direct
    alike direct <(cascade-export gaps --format lhe | event-hadronize --nucleus ion | grep '^P ')
}

@test "the toy reaches PYTHIA from its one file, with its own setting and a photon from the lepton" {
    toy dis "$SHARED/proton" --toy on --toy-photon 0.25 -n 200 | toy shower -o events
    toy-hadronize events -o hadrons 2>messages
    [ ! -s messages ]
    [ "$(inspect hadrons 2>&1 | rows | cut -d ' ' -f 2 | uniq -c | xargs)" = '200 sound' ]
    # The lepton's vertex has the scattered lepton, the real photon and the exchanged one.
    verify '$1 == "E" { toy = 0 }
            $3 == "toy_z" { toys += toy = 1 }
            $1 == "P" && $3 == -1 && $4 == 11 { lepton = $8 }
            $1 == "P" && $3 == -1 && $4 == 22 && $10 == 1 { photons += ($8 / lepton - 1 / 3) ^ 2 < 1e-20 }
            $1 == "P" && $3 == -1 && $10 == 21 && toy { bad += $9 < -sqrt(10) || $9 > -2 }
            END { exit bad || toys < 20 || photons != toys }' hadrons
    alike <(grep '^P ' hadrons) <(toy export --format lhe events | event-hadronize | grep '^P ')
}
