#!/usr/bin/env bash
# `make dihadrons`: EIC_DIHADRONS for e + p and e + Au, in each tune. README.md lists the variables.
set -euo pipefail
# shellcheck source=examples/validate/events.bash
source "$(dirname "$0")/events.bash"

beams=${BEAMS:-18x110} lepton=e- q2=2:100 y=0.01:0.95 x=0:0.01
# Each of these slices adds about as much noise as the others.
events=${EVENTS:-1.5e5} slices=${SLICES:-0:1.5,0:2 1.5:2.5,0:2 0:2.5,2:1000 2.5:4 4:1000}
read -ra tunes <<<"${TUNES:-hera-wide hera-wide-low-scale hera-wide-high-scale}"
# Hard pairs behind a gap are the least known part of diffraction, so inclusive events stand for all.
DIFFRACTION=${DIFFRACTION:-off}
baseline=${BASELINE-hera-wide-no-fusion}
out=${OUT:-$SAT_BUILD/validate/dihadrons}
mkdir -p -- "$out"
out=$(cd -- "$out" && pwd)
for tune in "${tunes[@]}" ${baseline:+"$baseline"}; do
    for target in p Au; do
        echo "e + $target, $tune: $events events in each slice ($slices)"
        # shellcheck disable=SC2086 # one word for each slice
        analyse_ours EIC_DIHADRONS "$out/${tune##*/}-$target.yoda" "$events" $slices
    done
done
cd "$out"
python3 "$here/dihadrons.py" "$beams" "${baseline##*/}" "${tunes[@]##*/}"
echo "The histograms and dihadrons.png are in $out."
