#!/usr/bin/env bats
# An event's own target: protons and neutrons in one stream, its place in the nucleus, and the ways
# in which HepMC3 shows a nucleus that stays whole.
# shellcheck disable=SC2016,SC2154 # awk expands these, and common.bash sets the rest
load common
load support/verdicts
load support/dis

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 7 --target Au | csrg-solve -o gold
    dis-gen gold --nucleon mix -n 20000 | shower-back -o mixed
    dis-gen gold --nucleon mix --diffraction only -n 3000 | shower-back -o gaps
}

# protons_are SHARE: of the HepMC3 events on standard input, within 4 sigma.
protons_are() {
    verify -v share="$1" '$1 == "P" && $10 == 4 && $4 > 2000 { all++; protons += $4 == 2212 }
        END { print protons, "of", all; exit !((protons - share * all) ^ 2 <= 16 * share * (1 - share) * all) }'
}

cross_section() {
    stream-info | sed -n 's/^setting: [a-z]*\.cross-section=//p'
}

@test "a mix strikes protons and neutrons at their rates, each with its own remnant" {
    cascade-export "$SHARED/mixed" -o events.hepmc3
    protons_are 0.40102 <events.hepmc3
    run ! protons_are 0.43 <events.hepmc3
    # The quark before a diquark, or the nucleon that stays whole.
    awk '$1 == "P" { if ($10 == 4) beam = $4; else if ($4 > 2000) print beam, $4 == 2101 ? before : $4; before = $4 }' \
        events.hepmc3 | sort -u | xargs >found
    [ "$(<found)" = '2112 1 2112 2112 2212 2 2212 2212' ]
    [ "$(awk '$3 == "GenCrossSection" { print $4 }' events.hepmc3 | uniq)" = "$(dis-gen "$SHARED/gold" -n 1 | cross_section)" ]
}

@test "so do di-jets, and the element's name gives the charge" {
    mix_of() {
        glr-solve --tune hera --eta-max 4 --target "$1" | dijet-gen --nucleon mix -n 20000 --level 0 |
            shower-back --level 0 | cascade-export --format hepmc3
    }
    mix_of Ar >argon
    protons_are 0.45 <argon
    run ! protons_are 0.5 <argon
    mix_of Ca40 | protons_are 0.5
    mix_of p | protons_are 1
    glr-solve --tune hera --eta-max 4 --target 40 -o unnamed
    refuses 'how many protons.*name its element' dijet-gen unnamed --nucleon mix -o hard
}

@test "a Les Houches file cannot hold a mix, unless that is of protons alone" {
    refuses 'one kind of beam.*hepmc3' cascade-export "$SHARED/mixed" -o events.lhe
    [ ! -e events.lhe ]
    glr-solve --tune hera | dis-gen --nucleon mix -n 5 | shower-back | cascade-export -o events.lhe
    [ "$(grep -c '^2212 -1 ' events.lhe)" -eq 5 ]
}

@test "every event has its gluon's x, its photon's polarisation and its place" {
    cascade-export "$SHARED/mixed" -o events.hepmc3
    for name in gluon_x longitudinal GenHeavyIon overlap; do
        [ "$(grep -c "^A 0 $name " events.hepmc3)" -eq "$(grep -c '^E ' events.hepmc3)" ]
    done
    dis-gen "$SHARED/gold" --diffraction off -n 500 -o hard
    shower-back hard | cascade-export --format hepmc3 |
        awk '$3 == "gluon_x" { x = $4 } $3 == "longitudinal" { print x, $4 }' >found
    near 1e-12 <(hard-events hard | rows | awk '{ print $8, $11 }') found
}

# The mean squares of the impact parameter in coherent events and in the others, and their errors.
mean_squares() {
    cascade-export "$1" --format hepmc3 | awk '$3 == "impact_parameter" { b2 = $4 ^ 2 }
        $3 == "coherent" { n[$4]++; sum[$4] += b2; squares[$4] += b2 ^ 2 }
        END { for (k = 1; k >= 0; k--) printf "%g %g ", sum[k] / n[k], sqrt(squares[k] - sum[k] ^ 2 / n[k]) / n[k]; print "" }'
}

@test "coherent events are central, and the others at the rim" {
    # A uniform sphere of gold's rms radius, 5.32 fm, has <b^2> = 18.9 by its thickness. Its square
    # has 15.7, and a black disc 23.6. Fluctuations count most where the nucleus is thin.
    read -r coherent _ others error < <(mean_squares "$SHARED/gaps")
    holds 'coherent > 13 && coherent < 18.9 && others > 18.9 + 4 * error' \
        coherent="$coherent" others="$others" error="$error"
}

# ion_rules BEAM-NUCLEONS: names each rule that the HepMC3 events on standard input break.
ion_rules() {
    verify -v beam="$1" 'function close_event() {
            if (!events++) return
            if (beam == 197 && gap[1] ^ 2 + gap[2] ^ 2 + gap[3] ^ 2 + gap[4] ^ 2 > 1e-16) bad["balance"]
            if (coherent != ions) bad["recoil"]
            delete gap; ions = 0 }
        $1 == "E" { close_event() }
        $3 == "coherent" { coherent = $4; whole += $4 }
        $3 == "t" { t = $4 }
        $1 == "P" { for (i = 1; i <= 4; i++) gap[i] += $(i + 4) * ($10 == 4 ? 1 : $10 == 21 ? 0 : -1)
                    if ($10 != 21 && ($8 / sqrt($5 ^ 2 + $6 ^ 2 + $7 ^ 2 + $9 ^ 2) - 1) ^ 2 > 1e-22) bad["shell"] }
        $1 == "P" && $10 == 4 && $4 != 11 && ($4 != 1000791970 || ($8 / (110 * beam) - 1) ^ 2 > 1e-20) { bad["beam"] }
        $1 == "P" && $10 == 24 && $4 != 1000791960 && $4 != 1000781960 { bad["spectators"] }
        $1 == "P" && $10 == 1 && $4 == 1000791970 { ions++
            loss = 1 - $8 / (110 * 197)
            if ((t + ($5 ^ 2 + $6 ^ 2 + (loss * $9) ^ 2) / (1 - loss)) ^ 2 > 1e-12) bad["t"] }
        END { close_event(); for (rule in bad) { print "broken:", rule; broken++ }; exit broken || whole < 100 }'
}

@test "the whole ion is on its shell and balances, and eSTARlight's beam has one nucleon's momentum" {
    cascade-export "$SHARED/gaps" --nucleus ion -o ion.hepmc3
    ion_rules 197 <ion.hepmc3
    cascade-export "$SHARED/gaps" --nucleus estarlight -o estarlight.hepmc3
    ion_rules 1 <estarlight.hepmc3
    run -1 ion_rules 197 <estarlight.hepmc3
    [[ $output == *balance* ]]
}

@test "the recoil is a final nucleon on request, and nothing else changes" {
    lines() { cascade-export "$SHARED/gaps" --format hepmc3 "$@" | grep -v satshower_history; }
    lines >hidden
    grep -q ' 24$' hidden
    sed '/^P /s/ 24$/ 1/' hidden | cmp - <(lines --nucleus nucleon)
    refuses 'is for whole events with --format hepmc3' cascade-export "$SHARED/gaps" --nucleus ion
}
