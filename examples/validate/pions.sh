#!/usr/bin/env bash
# `make pions`: pi+ over pi- on protons and neutrons, beside PYTHIA's. README.md lists the variables.
set -euo pipefail
# shellcheck source=examples/validate/events.bash
source "$(dirname "$0")/events.bash"

tune=${TUNE:-eic} target='' beams=${BEAMS:-10x100} lepton=e- q2=10:1000 y=0.01:0.95 x=0:1
events=${EVENTS:-1e5}
out=${OUT:-$SAT_BUILD/validate/pions}
mkdir -p -- "$out"
out=$(cd -- "$out" && pwd)
for nucleon in p n; do
    echo "e + $nucleon: $events events of satshower, and of PYTHIA's own DIS"
    our_events 0:1000 "$events" "${SEED:-1}" | awk -f "$here/pions.awk" >"$out/satshower-$nucleon.txt"
    pythia-dis "$beams" $lepton $q2 $y "$events" $nucleon | awk -f "$here/pions.awk" >"$out/pythia-$nucleon.txt"
done
cd "$out"
python3 "$here/pions.py" "$beams"
echo "The counts and pions.png are in $out."
