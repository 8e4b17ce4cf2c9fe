#!/usr/bin/env bats
# Diffractive events through the real PYTHIA: none fails, the nucleon is left alone, and the gap stays.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields
load ../common
load ../support/physics
load ../support/dis
load ../support/verdicts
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

# A row for each event: the hadrons of its string by their codes' sizes, "|", and its stable products.
states() {
    awk 'function flush() { if (first) print first " |" last " "; first = last = "" }
         $1 == "E" { flush() }
         $1 == "P" && $3 == -3 { first = first " " ($4 < 0 ? -$4 : $4) }
         $1 == "P" && $3 <= -3 && $10 == 1 { last = last " " $4 }
         END { flush() }' "$@"
}

# The rows whose hadrons all have a C, and whose product is not the photon's. The second list is odd.
even_under_c() {
    awk 'BEGIN { split("111 221 331 10111 10221 20113 20223 115 225", even); split("113 223 333 443 10113 10223", odd)
                 for (i in even) c[even[i]] = 1; for (i in odd) c[odd[i]] = -1 }
         { product = 1; for (i = 1; $i != "|"; i++) product *= c[$i] } product == 1' "$@"
}

@test "the hadrons of a small mass have the photon's C, so none are an even number of photons" {
    states "$SHARED/gaps.hepmc3" >found
    [ "$(printf ' %s | 22 \n' '111 111' '221 111' '113 113' '111 111 111' '111 223' '111 211' | even_under_c | wc -l)" -eq 4 ]
    even_under_c found | diff /dev/null -
    run ! grep -E '\|( 22 22)+ $' found
    # What the photon can give is still there.
    for pair in '211 211' '321 321' '(211 213|213 211)' '(111 113|113 111)' '(111 223|223 111)' '(221 223|223 221)'; do
        [ "$(grep -cE "^ $pair \|" found)" -ge 5 ]
    done
}

@test "two neutral kaons are K0S and K0L, also beside a pi0, and are as frequent as they were" {
    states "$SHARED/gaps.hepmc3" >found
    grep -E '^( 31[13]){2} \|' found | grep -E '\|( (22|130|310))+ $' | tee neutral | grep 313
    # Each pi0 gives two photons, and the rare K*0 -> K0 gamma one, which turns C.
    verify '{ odd = gsub(/ 22/, "") % 2; if ((gsub(/ 310/, "") == 1) == odd) exit 1 }' neutral
    # Where the quark is d or s, a neutral pair is as likely as a charged one where it is u or s.
    cascade-export "$SHARED/gaps" --format lhe |
        awk 'NF == 13 && $1 ^ 2 == 4 { $1 /= 2 } NF == 13 && $1 ^ 2 == 1 { $1 *= 3 } 1' |
        event-hadronize --set '310:mayDecay = on' 2>/dev/null | states >strange
    measured holds 'charged > 200 && (neutral - charged) ^ 2 < 16 * (neutral + charged)' \
        charged="$(grep -c '^ 321 321 |' strange)" neutral="$(grep -c '^ 311 311 |' strange)"
    grep '^ 311 311 |' strange | verify 'gsub(/ 130/, "") != 1 || / 310/ { exit 1 }'
}

@test "mesons with an orbit keep the photon's C and P too" {
    printf 'StringFlav:mesonUDL1%s = 1\n' S0J1 S1J0 S1J1 S1J2 >card
    event-hadronize "$SHARED/gaps" --card card | states >found
    even_under_c found | diff /dev/null -
    run ! grep -E '^ (211 10211|10211 211) \|' found
    grep -qE '^ (111 10113|10113 111|111 10223|10223 111) \|' found
}
