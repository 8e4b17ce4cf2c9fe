#!/usr/bin/env bats
# The frames, cuts and scores of examples/validate, on events and data that are made by hand.

load common
load validate
PATH=$BUILD/examples/validate:$PATH

setup_file() {
    invent_data "$BATS_FILE_TMPDIR/data"
}

events() {
    python3 "$ROOT/tests/support/dis-events.py" "$@"
}

# filled MEASUREMENT BEAMS EVENT...: "series region low value" of the bins that are not empty.
filled() {
    events "$2" 1000 "${@:3}" >events.hepmc
    if [ "$1" = dihadrons ]; then
        analyse "$1" events.hepmc
    else
        analyse "$1" "$SHARED/data" events.hepmc
    fi | rows | awk '$5 != 0 && $5 !~ /nan/ { printf "%s %s %.3g %.4g\n", $1, $2, $3, $5 }' | paste -sd,
}

# is WANTED COMMAND...
is() {
    local found
    found=$("${@:2}")
    echo "wanted: $1"$'\n'"found:  $found"
    [ "$found" = "$1" ]
}

@test "charged particles are binned in the photon-proton frame, per event and unit" {
    # x = 1.73e-4: region 1. The second event only adds to the count.
    is 'soft 0 0 0.25,soft 1 0 0.25,current 0 0 0.25,current 1 0 0.25' \
        filled charged 27.5x920 '7 0.4 star,211,0.999,1.999,1' '7 0.4'
    is 'hard 0 2 0.25,hard 1 2 0.25,current 0 2 0.25,current 1 2 0.25' \
        filled charged 27.5x920 '7 0.4 star,-321,2.001,2.001,2,0.49'
    is 'hard 0 0 0.5,hard 1 0 0.5,central 0 0 0.5,central 1 0 0.5' \
        filled charged 27.5x920 '7 0.4 star,2212,1.001,1.499,3,0.94'
}

@test "each range of x and Q^2 is its own region, with its own table of data" {
    region=0
    for q2_y in '7 0.4' '7 0.2' '7 0.1' '15 0.4' '15 0.2' '15 0.1' '50 0.4' '50 0.1'; do
        region=$((region + 1))
        is "hard 0 2 0.25,hard $region 2 0.25,current 0 0 0.5,current $region 0 0.5" \
            filled charged 27.5x920 "$q2_y star,211,1.5,2.2,1"
    done
    analyse charged "$SHARED/data" events.hepmc | rows | awk '$3 == 0 { print $7 }' | xargs >tables
    is "$(echo 1 {3..10} 2 {11..18} 19 {21..28} 20 {29..36})" cat tables
}

@test "tracks and events outside H1's cuts are left out" {
    mkdir -p wide/h1
    yoda_file 36 -10 10 >wide/h1/H1_2013_I1217865.yoda
    tracks() {
        events 27.5x920 1 "$@" | analyse charged wide /dev/stdin |
            awk '/^(soft|hard) 0/ { n += 20 * $5 } END { print n }'
    }
    is 3 tracks '7 0.4 lab,211,0.151,0,1 lab,211,1,-1.99,1 lab,211,1,2.49,1'
    is 0 tracks '7 0.4 lab,211,0.149,0,1 lab,211,1,-2.01,1 lab,211,1,2.51,1'
    is 8 tracks "7 0.4 $(printf 'lab,%s,1,0,1 ' -11 13 -211 321 2212 3112 -3334 411)"
    is 0 tracks "7 0.4 $(printf 'lab,%s,1,0,1 ' 22 12 111 130 310 2112 -3122 3322 421)"
    track=lab,211,1,0,1
    is 1 tracks "5.01 0.599 $track" "99 0.051 $track" '4.99 0.4' '101 0.4' '7 0.049' '7 0.601'
    is 0.5 tracks "5.01 0.599 $track" '99 0.051'
}

@test "the energy flow is E sin(theta) of all particles but the lepton" {
    # At eta* = 0, E_T is the energy: 5 for p_T = 3 and a mass of 4.
    is 'flow 1 -1 2.5,flow 1 1 4' filled flow 27.5x820 '3 0.4 star,2112,3,0,1,4 star,22,2,1.001,2'
    is 'flow 2 1.5 1,flow 5 1.5 2' filled flow 27.5x820 '9.9 0.301 star,22,4.5,5.9,0' \
        '51 0.499 star,22,9,1.501,0' '7 0.299' '7 0.501' '101 0.4' '2.4 0.4 star,22,1,2,0'
    is '25 26 27 28 29' xargs < <(analyse flow "$SHARED/data" events.hepmc | awk '$3 == -1 { print $7 }')
}

@test "di-jets are k_T jets of radius 1 in the Breit frame, with their p_T added" {
    jets() { filled dijets 27.6x920 "7 0.4 $*"; }
    is 'dijets 1 5 1000' jets breit,211,9.9,-3,0 breit,22,4.01,-3,3
    is 'dijets 1 7 1000' jets breit,211,10,-3,0 breit,22,4.01,-3,3
    is '' jets breit,211,10,-3,0 breit,22,3.99,-3,3
    # Added as four-vectors, these two would have 3.6 GeV.
    is 'dijets 1 7 1000' jets breit,211,10,-3,0 breit,22,2.01,-3,2.5 breit,22,2.01,-3,3.49
    is '' jets breit,211,10,-3,0 breit,22,2.01,-3,2.5 breit,22,2.01,-3,3.51
    # The hardest jet is outside the detector, on either side.
    for eta in 2.6 -1.2; do
        is 'dijets 1 5 1000' jets lab,211,30,$eta,1.5 breit,211,6,-3,0 breit,211,6,-3,3
    done
    for eta in 2.4 -0.8; do
        is 'dijets 1 7 1000' jets lab,211,12,$eta,2.3 breit,211,6,-3,0 breit,211,6,-3,3
    done
    pair='breit,211,6,-3,0 breit,211,6,-3,3'
    is 'dijets 2 5 400' filled dijets 27.6x920 "9 0.201 $pair" "9 0.599 $pair" "9 0.199 $pair" \
        "9 0.601 $pair" "23 0.4 $pair"
}

@test "di-hadrons are counted per trigger, in the azimuth about the photon" {
    # The second trigger has no partner. A pair gives 1/(2 pi/12).
    is 'dihadrons 0 0.785 1.91,dihadrons 0 2.88 1.91' filled dihadrons 18x110 \
        '20 0.5 star,211,2.01,2,3 star,-211,1.99,1,-0.1 star,2212,1.01,3,-2.49,0.94 star,211,0.99,1,0
                star,111,1.5,1,0 star,11,1.5,1,0 star,2112,3,1,0 star,13,3,1,0' \
        '20 0.5 star,321,5,2,1' '20 0.5 star,211,1.5,2,1' '20 0.2 star,211,3,2,1' '1.9 0.5 star,211,3,2,1'
}

# shellcheck disable=SC2016 # awk's fields
@test "slices add by their cross sections, and errors count events and not particles" {
    pair='7 0.4 breit,211,6,-3,0 breit,211,6,-3,3'
    events 27.6x920 6 "$pair" '7 0.4' >soft
    events 27.6x920 4 "$pair" >hard
    is '7 5' awk 'NR == 2 { print $5, $6 }' <(analyse dijets "$SHARED/data" soft hard)
    # Events with 2 and with 0 tracks, in a bin of width 4: the error is sqrt(2)/2/4.
    events 27.5x920 1 '7 0.4 star,211,0.5,2.5,1 star,211,0.5,2.5,2' '7 0.4' >two
    is '0.25 0.1767767' awk 'NR == 3 { print $5, $6 }' <(analyse charged "$SHARED/data" two)
}

@test "events that are cut off, damaged, joined or of other beams are refused, as are bad data" {
    events 27.5x820 1 '7 0.4' '7 0.4' >whole
    refuses 'needs 27.5x920' analyse charged "$SHARED/data" whole
    sed '/END_EVENT/d' whole >short
    refuses 'not one whole' analyse flow "$SHARED/data" short
    cat whole whole >joined
    refuses 'not one whole' analyse flow "$SHARED/data" joined
    sed 's/^E 1 1 3/E 1 1 4/' whole >damaged
    run -2 analyse flow "$SHARED/data" damaged
    cp -r "$SHARED/data" data
    sed 's/0\.1/0,1/' "$SHARED/data/h1/H1_2000_S4129130.yoda" >data/h1/H1_2000_S4129130.yoda
    refuses "'0,1' is no number" analyse flow data whole
    yoda_file 28 0 1 >data/h1/H1_2000_S4129130.yoda
    refuses 'no whole table d29' analyse flow data whole
}

@test "the scores leave out the table of all events, and count an empty bin as far" {
    printf 'soft %s 0 1 %s %s 2 0.1 "a b"\n' 0 2 0 1 2.2 0.02 2 1.4 0.04 3 nan nan >charged.tsv
    printf 'soft 1 0 1 2.1 0.2 2 0.1 "a b"\n' >charged-pythia.tsv
    python3 "$ROOT/examples/validate/score.py" . charged | tr -s ' ' >scores
    grep -x 'satshower 3 30.0 % 33 % 2.0 %' scores
    grep -x 'PYTHIA 1 5.0 % 100 % 10.0 %' scores
}

@test "without PYTHIA, make skips event-hadronize with one line, and check-pythia says why" {
    hadrons() { make -s -C "$ROOT" -f tools/make/hadrons.mk BUILD="$PWD/build" "$@"; }
    is 'Skipping event-hadronize: the header Pythia8/Pythia.h was not found.' \
        hadrons event-hadronize PYTHIA8="$PWD"
    mkdir -p "o'ld one/include/Pythia8"
    echo '#define PYTHIA_VERSION 8.245' >"o'ld one/include/Pythia8/Pythia.h"
    run -2 hadrons check-pythia PYTHIA8="$PWD/o'ld one"
    [[ $output == *'not version 8.3'* ]]
}
