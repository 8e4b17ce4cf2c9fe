#!/usr/bin/env bats
# Diffractive events: they add up to their structure functions, leave F2 as it is, and are each sound.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/physics
load support/dis

Q2_EDGES=2:4:10:100 XPOM_EDGES=0:2e-3:6e-3:0.02 BETA_EDGES=0:0.1:0.4:0.7:1

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 8.6 | csrg-solve -o proton
    glr-solve --tune hera-wide --eta-max 7 --target Au | csrg-solve -o gold
    dis-gen gold -n 3000 | shower-back -o mixed
}

# cross_sections GRID [OPTION]...: the total, and then each process's.
cross_sections() {
    dis-gen "$SHARED/$1" -n 1 "${@:2}" 2>/dev/null | stream-info |
        sed -nE 's/^setting: dis\.([0-9]\.)?cross-section=//p'
}

# gaps GRID [OPTION]...: a row of kind, coherent, x_P, beta, t and Q^2 for each event.
gaps() {
    dis-gen "$SHARED/$1" --diffraction only --level 0 --verbose "${@:2}" 2>report |
        shower-back --level 0 | cascade-export --format lhe | awk -F '[ "]' '
            $1 == 11 && $2 == -1 { beam = $10 }
            $1 == 11 && $2 == 1 { q2 = 2 * beam * ($10 + $9) }
            $1 == "<attributes" { print $6, $9, $12, $15, $18, q2 }'
    grep -q 'overestimates exceeded: 0$' report
}

# in_bins: for each row of gaps, whether it is in each bin, and whether it is coherent.
in_bins() {
    awk -v edges="$Q2_EDGES $XPOM_EDGES $BETA_EDGES" '
        BEGIN { split(edges, lists, " "); split("6 3 4", column, " ")
                for (i = 1; i <= 3; i++) { bins[i] = split(lists[i], one, ":") - 1
                                           for (j in one) edge[i, j] = one[j] + 0 } }
        { row = ""
          for (i = 1; i <= 3; i++) for (j = 1; j <= bins[i]; j++)
              row = row ($column[i] >= edge[i, j] && $column[i] < edge[i, j + 1]) " "
          print row $2 }'
}

# adds_up GRID BEAMS [OPTION OF BOTH PROGRAMS]...: leaves ./shares and ./sample.
adds_up() {
    python3 "$SUPPORT/diffractive_integral.py" "$SHARED/$1" "$2" $Q2_EDGES $XPOM_EDGES $BETA_EDGES "${@:3}" >integral
    gaps "$1" --beams "$2" -n "${EVENTS:-3e4}" "${@:3}" | in_bins >sample
    measured near 0.005 <(head -n 1 integral) <(sed -n 's/.*: cross section: \([^ ]*\) .*/\1/p' report)
    tail -n 1 integral >shares
    # A proton has no coherent events, though it always stays whole.
    [ "$1" = gold ] || sed -i 's/ [^ ]*$//' shares sample
    measured statistic same-means shares sample
}

@test "gold's events of each kind add up to dis-eval, also by Q^2, x_P, beta and coherence" {
    heavy
    adds_up gold 18x110 --qqg-norm 0
    mv shares of-two-partons
    adds_up gold 18x110 --qq-norm 0
    # Planted: the shares of the other kind.
    run -1 statistic same-means of-two-partons sample
}

@test "so do a proton's at HERA, with both kinds and a running coupling" {
    adds_up proton 27.5x920 --qqg-coupling running
}

@test "mixed in, they leave the cross section and its charm as they were" {
    heavy
    for setup in 'gold' 'proton --beams 27.5x920' 'gold --q2 3:5 --x 1e-3:2e-3'; do
        read -ra options <<<"$setup"
        cross_sections "${options[@]}" >on
        cross_sections "${options[@]}" --diffraction off >without
        measured near 0.003 without <(head -n 1 on)
        holds 'others < 0.97 * all && others > 0.85 * all' all="$(<without)" others="$(sed -n 2p on)"
    done
    for mode in on off; do
        dis-gen "$SHARED/proton" --diffraction $mode -n 1e5 --level 0 | hard-events /dev/stdin |
            rows | awk '{ print $10 == 4 }' >charm-$mode
    done
    measured statistic same-samples charm-on charm-off
}

# sums_of_slices OPTION SLICE...: the cross sections of all, of the others and of diffraction.
sums_of_slices() {
    for slice in "${@:2}"; do
        cross_sections proton --beams 18x275 "$1" "$slice" | xargs
    done | awk '{ all += $1; others += $2 } END { print all, others, all - others }'
}

@test "the slices of each cut add up to the whole sample, and so does their diffraction" {
    heavy
    sums_of_slices --pt 0:1e9 >whole
    measured near 0.003 whole <(sums_of_slices --pt 0:1 1:4 4:1e9)
    measured near 0.003 whole <(sums_of_slices --qt 0:0.8 0.8:1e9)
    measured near 0.003 whole <(sums_of_slices --q2 2:3.3 3.3:100)
    heavy
    measured near 0.003 whole <(sums_of_slices --x 0:1.3e-3 1.3e-3:0.01)
    measured near 0.003 whole <(sums_of_slices --y 0.01:0.3 0.3:0.95)
    for xpom in 0:3e-3 3e-3:0.02; do
        cross_sections proton --beams 18x275 --diffraction only --xpom $xpom | sed -n 1p
    done | awk '{ sum += $1 } END { print sum }' | measured near 0.003 <(cut -d ' ' -f 3 whole) -
}

@test "each event is within its slice, and a kind that the cuts rule out is left out" {
    dis-gen "$SHARED/proton" --diffraction only --pt 1:2 --qt 0.5:1 --xpom 5e-3:0.01 -n 2000 -o hard
    [ "$(stream-info hard | sed -n 's/^setting: dis\.[0-9]\.process=//p')" = diffractive-qqg ]
    hard-events hard | rows | awk '{ p = $4 ^ 2 + $5 ^ 2; q = $6 ^ 2 + $7 ^ 2; xpom = ($1 + $8) / ($2 * 7919.856)
        if (p < 1 || p > 4 || q < 0.25 || q > 1 || xpom < 5e-3 || xpom > 0.01) exit 1 } END { if (NR != 2000) exit 1 }'
    [ "$(cross_sections proton --pt 8:100 | wc -l)" = 1 ]
    refuses 'no phase space' dis-gen "$SHARED/proton" --diffraction only --pt 8:100 -o hard
}

@test "momentum, mass shells, charge, colour and the attributes hold down to the least mass" {
    for beams in 5x41 27.5x920; do
        dis-gen "$SHARED/proton" --diffraction only --beams $beams -n 2500 | shower-back | cascade-export -o events.lhe
        python3 "$SUPPORT/check_diffractive.py" events.lhe "${beams%x*}" "${beams#*x}" | tee found
        grep -E ' 211: .* 2g: .*least mass: 0\.(2[89]|3)' found
    done
    grep ' 4: ' found
    # Planted: another t.
    sed 's/ t="-0\./ t="-1./' events.lhe >wrong.lhe
    run -1 python3 "$SUPPORT/check_diffractive.py" wrong.lhe 27.5 920
    [[ $output == *'broken: t,'* ]]
}

@test "t falls with the slope 6 for a nucleon, and has its first minimum at 0.012 to 0.02 for whole gold" {
    gaps gold -n 1e5 >events
    measured holds 'slope > 5.85 && slope < 6.15' slope="$(awk '!$2 { t -= $5; n++ } END { print n / t }' events)"
    minimum=$(awk '$2 { count[int(-$5 / 0.002)]++ }
                   END { for (i = 0; count[i + 1] < count[i]; i++); print (i + 0.5) * 0.002 }' events)
    measured holds 'minimum > 0.012 && minimum < 0.02' minimum="$minimum"
}

@test "a whole nucleus leaves no free nucleon, and a neutron stays a neutron" {
    dis-gen "$SHARED/gold" --diffraction only --nucleon n -n 300 | shower-back | cascade-export -o events.hepmc3
    awk '$1 == "A" && $3 == "coherent" { coherent = $4 }
         $1 == "P" && $4 == 2112 && $10 != 4 { print coherent, $10 }' events.hepmc3 | sort | uniq -c >found
    [ "$(awk '{ print $2, $3; all += $1 } END { print all }' found | xargs)" = '0 1 1 24 300' ]
}

@test "threads and shards give the same mixed events, and only the others have cascades" {
    cascade-export "$SHARED/mixed" --format hepmc3 | grep '^[PE] ' >whole
    for shard in 0 1; do
        dis-gen "$SHARED/gold" -n 3000 --shard $shard/2 --threads 3 | shower-back --threads 1
    done | cascade-export --format hepmc3 | grep '^[PE] ' | cmp - whole
    cascade-export "$SHARED/mixed" | rows | cut -d ' ' -f 1 | uniq | wc -l >showered
    cascade-export "$SHARED/mixed" --format lhe | grep -c 'diffraction="[12]"' >diffractive
    holds 'showered + gaps == 3000 && gaps > 200 && gaps < 340' showered="$(<showered)" gaps="$(<diffractive)"
}

@test "what diffractive events cannot do is refused, with the mend" {
    refuses 'starts from 0; .*--diffraction only' dis-gen "$SHARED/proton" --xpom 1e-3:0.01 -o hard
    refuses '--xpom has no effect' dis-gen "$SHARED/proton" --diffraction off --xpom 0:0.01 -o hard
    refuses 'keep x_P up to 0.1' dis-gen "$SHARED/proton" --xpom 0:0.2 -o hard
    refuses 'at least 0.14' dis-gen "$SHARED/proton" --light-mass 0.1 -o hard
    refuses 'exceeds F2' dis-gen "$SHARED/proton" --qq-norm 10 --qqg-norm 10 -o hard
    refuses 'use glr-solve --eta-max 8.5 .* csrg-solve' dis-gen "$SHARED/gold" --diffraction only --beams 27.5x920 -o hard
    refuses 'use glr-solve --eta-max 13.3 .* csrg-solve' dis-gen "$SHARED/proton" --beams 60x50000 -o hard
    glr-solve --eta-max 6 -o bare
    refuses 'needs the area' dis-gen bare --diffraction on --xpom 0:0.01 -o hard
}

@test "the di-jet observables take a mixed sample, and leave out the events that are two pions" {
    cascade-export "$SHARED/mixed" --format lhe |
        awk '/^<event>/ { events++ } $1 == 211 && $2 == 1 { pions++ }
             END { print events - pions; exit !pions }' >wanted
    for observable in dijet-dphi dijet-qt; do
        kt-hist "$SHARED/mixed" --observable $observable --range 0:1e4 --bins 1 | rows |
            cut -d' ' -f5 | diff wanted -
    done
}
