#!/usr/bin/env bash
# Usage: figures.sh FOLDER. Makes the tables and pictures share, gap and t.
set -euo pipefail
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
events=${EVENTS:-5e4}
mkdir -p -- "$1"
cd -- "$1"

x=1e-3 q2=4 largest_xpom=0.02

# share GRID: rows of M_X, d(sigma_D)/d(ln M_X^2) over sigma, and its coherent part.
share() {
    local masses
    masses=$(awk -v x=$x -v q2=$q2 -v top=$largest_xpom 'BEGIN {
        for (mass = 0.4; x * (1 + mass ^ 2 / q2) < top; mass *= 1.07) printf "%s%.8g", n++ ? "," : "", mass }')
    dis-eval "$1" --x $x --q2 $q2 --mx "$masses" 2>>warnings | awk '/^[0-9]/ { print $4, $4 ^ 2 * $8, $4 ^ 2 * $9 }'
}

tables=()
for tune in hera-wide{,-low-scale,-high-scale,-no-fusion}; do
    for target in p Au; do
        glr-solve --tune "$tune" --target $target --eta-max 7.5 | csrg-solve -o "$tune-$target.grid"
        share "$tune-$target.grid" >"share-$tune-$target.tsv"
        tables+=("share-$tune-$target.tsv")
    done
done
paste "${tables[@]}" >share.tsv

# The pseudorapidity of the most forward particle below 4, which is about the detector's edge.
for mode in off on; do
    dis-gen hera-wide-p.grid --beams 18x275 --diffraction $mode -n "$events" | shower-back | event-hadronize |
        awk 'function tally() { if (n++) count[int((most + 10) / 0.25)]++; most = -10 }
             $1 == "E" { tally() }
             $1 == "P" && $10 == 1 && $2 > 2 {
                 slope = $7 / sqrt($5 ^ 2 + $6 ^ 2); eta = log(slope + sqrt(1 + slope ^ 2))
                 if (eta < 4 && eta > most) most = eta }
             END { tally(); for (i = 24; i < 56; i++) print (i + 0.5) * 0.25 - 10, count[i] / (n - 1) / 0.25 }' \
            >gap-$mode.tsv
done

# d(sigma)/dt in nb/GeV^2 for each nucleon of gold, where it stays whole and where it does not.
dis-gen hera-wide-Au.grid --diffraction only -n "$(awk -v n="$events" 'BEGIN { printf "%d", 10 * n }')" |
    shower-back | cascade-export --format hepmc3 |
    awk '$1 != "A" { next }
         $3 == "GenCrossSection" { sigma = $4 / 1000; n++ }
         $3 == "coherent" { coherent = $4 }
         $3 == "t" { count[coherent, int(-$4 / 0.002)]++ }
         END { unit = sigma / n / 0.002
               for (i = 0; i < 50; i++) print (i + 0.5) * 0.002, unit * count[1, i], unit * count[0, i] }' >t.tsv

for figure in share gap t; do
    for format in png pdf; do
        gnuplot -d -e "set loadpath '${here//\'/\'\'}/../figures'; picture = '$figure.$format'" "$here/$figure.gp"
    done
done
