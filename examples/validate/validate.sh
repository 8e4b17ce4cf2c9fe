#!/usr/bin/env bash
# `make validate`: Rivet's analyses on our events and on PYTHIA's own. README.md lists the variables.
set -euo pipefail
# shellcheck source=examples/validate/events.bash
source "$(dirname "$0")/events.bash"

ALL=0:1000

# Sets the beams, cuts and sizes for analysis $1, and a pattern for the histograms that they cover.
choose() {
    lepton=e+ x=0:1 slices=$ALL events=1e5 covered=.
    case $1 in
    H1_2013_I1217865) beams=27.5x920 q2=5:100 y=0.05:0.6 events=2e5 ;;
    H1_2000_I503947) beams=27.5x820 q2=2.5:100 y=0.045:0.6 covered='d(0[1-9]|1[0-7]|2[5-9])' ;;
    H1_2016_I1496981)
        beams=27.5x920 q2=5.5:80 y=0.2:0.6 slices='0:3 3:7 7:1000' events=6e4 covered='d[0-2][0-9]'
        ;;
    H1_2006_I699835)
        beams=27.6x920 q2=196:2500 y=0.1:0.7 events=5e4 covered='d(0[1-489]|1[015-8]|2[2-5])'
        ;;
    ZEUS_1999_I470499) beams=27.5x820 q2=12:1000 y=0.1:0.7 slices='0:3 3:1000' ;;
    *)
        [[ -n ${BEAMS-} && -n ${Q2-} ]] ||
            fail "give beams and cuts that cover $1, such as BEAMS=27.5x820 Q2=5:100 Y=0.05:0.6"
        y=0.01:0.95
        ;;
    esac
    beams=${BEAMS:-$beams} lepton=${LEPTON:-$lepton} q2=${Q2:-$q2} y=${Y:-$y}
    slices=${SLICES:-$slices} events=${EVENTS:-$events} covered=${HISTOGRAMS:-$covered}
}

# PYTHIA's results are kept, under a name made of all that they depend on.
analyse_pythia() {
    local key kept count=${PYTHIA_EVENTS:-${EVENTS:-2e5}}
    key=$({ cat "$(command -v pythia-dis)" && rivet --version && echo "$beams $lepton $q2 $y $count"; } | cksum)
    kept=$SAT_BUILD/validate/pythia/$1-${key%% *}.yoda
    mkdir -p "${kept%/*}"
    if [ ! -f "$kept" ]; then
        echo "$1: PYTHIA's own DIS, $count events, once"
        analyse "$1" "$kept" pythia-dis "$beams" "$lepton" "$q2" "$y" "$count"
    fi
    cp "$kept" "$2"
}

tune=${TUNE:-eic} target=''
out=${OUT:-$SAT_BUILD/validate/$(basename -- "$tune")}
read -ra analyses <<<"${ANALYSES:-H1_2013_I1217865 H1_2000_I503947 H1_2016_I1496981 ZEUS_1999_I470499 H1_2006_I699835}"
for analysis in "${analyses[@]}"; do
    choose "$analysis"
done
mkdir -p -- "$out"
out=$(cd -- "$out" && pwd)
for analysis in "${analyses[@]}"; do
    choose "$analysis"
    rm -rf "${out:?}/$analysis"
    mkdir "$out/$analysis"
    echo "$analysis: satshower, $events events in each slice ($slices)"
    # shellcheck disable=SC2086 # one word for each slice
    analyse_ours "$analysis" "$out/$analysis/satshower.yoda" "$events" $slices
    analyse_pythia "$analysis" "$out/$analysis/pythia.yoda"
    (
        cd "$out/$analysis"
        python3 "$here/score.py" "$analysis" "$covered" satshower.yoda pythia.yoda >ratios.txt
        sed '/^$/q' ratios.txt
        [ "${PICTURES-}" = no ] ||
            quietly rivet-mkhtml --outputdir pictures --match "/$analysis/$covered" --format PNG \
                'satshower.yoda:Title=satshower' 'pythia.yoda:Title=PYTHIA 8 DIS'
    )
done
echo "Each analysis has its histograms, ratios.txt and pictures/index.html in $out."
