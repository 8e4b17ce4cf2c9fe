#!/usr/bin/env bash
# `make dihadrons`: EIC_DIHADRONS for e + p and e + Au, in each tune. README.md lists the variables.
set -euo pipefail
# shellcheck source=examples/validate/events.bash
source "$(dirname "$0")/events.bash"

beams=${BEAMS:-18x110} lepton=e- q2=2:100 y=0.01:0.95 x=0:0.01
events=${EVENTS:-5e5} slices=${SLICES:-0:2 2:1000}
read -ra tunes <<<"${TUNES:-hera hera-low-scale hera-high-scale}"
out=${OUT:-$SAT_BUILD/validate/dihadrons}
mkdir -p -- "$out"
out=$(cd -- "$out" && pwd)
for tune in "${tunes[@]}"; do
    for target in p Au; do
        echo "e + $target, $tune: $events events in each slice of P ($slices)"
        # shellcheck disable=SC2086 # one word for each slice
        analyse_ours EIC_DIHADRONS "$out/${tune##*/}-$target.yoda" "$events" $slices
    done
done
cd "$out"
python3 "$here/dihadrons.py" "$beams" "${tunes[@]##*/}"
echo "The histograms and dihadrons.png are in $out."
