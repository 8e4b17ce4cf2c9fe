#!/usr/bin/env bash
# Usage: figures.sh FOLDER. Makes the tables and pictures gap and t.
set -euo pipefail
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
events=${EVENTS:-5e4}
mkdir -p -- "$1"
cd -- "$1"

for target in p Au; do
    glr-solve --tune eic --target $target --eta-max 8 | csrg-solve -o $target.grid
done

# The pseudorapidity of the most forward particle below 4, which is about the detector's edge.
for mode in off on; do
    dis-gen p.grid --beams 18x275 --q2 2:100 --diffraction $mode -n "$events" | shower-back | event-hadronize |
        awk 'function tally() { if (n++) count[int((most + 10) / 0.25)]++; most = -10 }
             $1 == "E" { tally() }
             $1 == "P" && $10 == 1 && $2 > 2 {
                 slope = $7 / sqrt($5 ^ 2 + $6 ^ 2); eta = log(slope + sqrt(1 + slope ^ 2))
                 if (eta < 4 && eta > most) most = eta }
             END { tally(); for (i = 24; i < 56; i++) print (i + 0.5) * 0.25 - 10, count[i] / (n - 1) / 0.25 }' \
            >gap-$mode.tsv
done

# d(sigma)/dt in nb/GeV^2 for each nucleon of gold, where it stays whole and where it does not.
dis-gen Au.grid --q2 2:100 --diffraction only -n "$(awk -v n="$events" 'BEGIN { printf "%d", 10 * n }')" |
    shower-back | cascade-export --format hepmc3 |
    awk '$1 != "A" { next }
         $3 == "GenCrossSection" { sigma = $4 / 1000; n++ }
         $3 == "coherent" { coherent = $4 }
         $3 == "t" { count[coherent, int(-$4 / 0.002)]++ }
         END { unit = sigma / n / 0.002
               for (i = 0; i < 50; i++) print (i + 0.5) * 0.002, unit * count[1, i], unit * count[0, i] }' >t.tsv

for figure in gap t; do
    for format in png pdf; do
        gnuplot -d -e "set loadpath '${here//\'/\'\'}/../figures'; picture = '$figure.$format'" "$here/$figure.gp"
    done
done
