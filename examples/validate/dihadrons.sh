#!/usr/bin/env bash
# `make dihadrons`: EIC_DIHADRONS for e + p and e + Au, in each tune. README.md lists the variables.
#
# Pairs are rare, and the hadrons of a narrow slice in the quarks' P and imbalance hardly depend on the
# target. So each slice is hadronized once, and every target and tune weights it by its own cross section.
set -euo pipefail
# shellcheck source=examples/validate/events.bash
source "$(dirname "$0")/events.bash"
# With this ending Rivet does not load its own analyses, which takes it seconds.
RIVET_ANALYSIS_PATH+=::

beams=${BEAMS:-18x110} lepton=e- q2=1:2 y=0.6:0.8 x=0:1
# Gold differs most at small imbalance, so the slices are narrowest there, and get the most events.
slices=${SLICES:-0:1,0:1 1:1.5,0:1@3 0:1.5,1:2@3 0:1.5,2:1000
    1.5:2,0:0.5@3 1.5:2,0.5:1@2 1.5:2,1:2@2 1.5:2,2:1000
    2:3,0:0.5@5 2:3,0.5:1@3 2:3,1:2@3 2:3,2:1000@3
    3:4.5,0:0.5@3 3:4.5,0.5:1@2 3:4.5,1:2@2 3:4.5,2:1000@2
    4.5:1000,0:0.5 4.5:1000,0.5:1 4.5:1000,1:2 4.5:1000,2:1000@2}
read -ra tunes <<<"${TUNES:-eic eic-low-scale eic-high-scale}"
# Hard pairs behind a gap are the least known part of diffraction, so inclusive events stand for all.
DIFFRACTION=${DIFFRACTION:-off}
baseline=${BASELINE-eic-no-fusion}
out=${OUT:-$SAT_BUILD/validate/dihadrons}
mkdir -p -- "$out"
out=$(cd -- "$out" && pwd)

tune=${tunes[0]} target=p seed=${SEED:-1} number=0
for slice in $slices; do
    events=${EVENTS:-1e4}
    [[ $slice != *@* ]] || events=$(awk -v n="$events" -v times="${slice#*@}" 'BEGIN { printf "%d", n * times }')
    echo "$events events in the slice ${slice%@*}"
    analyse EIC_DIHADRONS "$out/slice-$number.yoda" our_events "${slice%@*}" "$events" $((seed + number))
    number=$((number + 1))
done

for tune in "${tunes[@]}" ${baseline:+"$baseline"}; do
    for target in p Au; do
        our_grid >"$scratch/grid"
        name=${tune##*/}-$target weighted=()
        for slice in $slices; do
            cross_section=$(hard_events "${slice%@*}" 1 1 <"$scratch/grid" | stream-info |
                sed -n 's/^setting: dis.cross-section=//p')
            weighted+=("slice-${#weighted[@]}.yoda:=$cross_section")
        done
        printf '%s\n' "${weighted[@]}" >"$out/$name.slices"
        (cd "$out" && quietly rivet-merge -o "$name.yoda" "${weighted[@]}")
    done
done
cd "$out"
python3 "$here/dihadrons.py" "$beams" "${baseline##*/}" "${tunes[@]##*/}"
echo "The histograms and dihadrons.png are in $out."
