#!/usr/bin/env bash
# Usage: meson-figures.sh DATA-FOLDER FOLDER TUNE. Draws the tune's vector mesons against H1 and ALICE,
# and prints how far they are from them. Each table has a row "x data error prediction" for a point.
# shellcheck disable=SC2016 # awk expands these
set -euo pipefail
data=$(cd "$1/mesons" && pwd) tune=$3
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$2"
cd "$2"

rows() { grep -v -e '^#' -e '^$' "$@"; }
# photoproduced GRID W [OPTION]...
photoproduced() { dis-eval "$1" --meson jpsi --q2 0 --w "${@:2}" | rows; }

# H1's cross sections end at a largest |t|.
against_h1() {
    local meson what w q2 tmax value error
    rows "$data/h1.tsv" | while read -r meson what w q2 tmax value error; do
        echo "$meson $what $tmax $value $error $(dis-eval mesons-p.grid --meson "$meson" --w "$w" --q2 "$q2" | rows)"
    done | awk '{ print $7, $4, $5, $2 == "slope" ? $10 : $2 == "R" ? $9 / $8 : $11 * (1 - exp(-$10 * $3)), $1, $2, $6 }'
}

# spectrum GRID W OUTCOMES UNIT <BINS: a row "t low high data error" gets the mean of d(sigma)/dt in its
# bin. That is the share of events whose coherent and dissociated match OUTCOMES, times the cross section.
spectrum() {
    local y
    y=$(awk -v w="$2" 'BEGIN { y = w * w / (4 * 27.5 * 920); print 0.99 * y ":" 1.01 * y }')
    dis-gen "$1" --mesons jpsi --beams 27.5x920 --q2 0:0.001 --y "$y" -n 2e5 --level 0 |
        cascade-export --format hepmc3 2>/dev/null | grep -E '^A 0 (coherent|dissociated|t) ' |
        awk -v wanted="$3" -v unit="$4" -v sigma="$(photoproduced "$1" "$2" | cut -d ' ' -f 3)" '
            NR == FNR { t[++bins] = $1; low[bins] = $2; high[bins] = $3; point[bins] = $4 " " $5; next }
            $3 != "t" { said[$3] = $4; next }
            { whole += !said["dissociated"] }
            said["coherent"] said["dissociated"] ~ wanted {
                for (i = 1; i <= bins; i++) count[i] += -$4 >= low[i] && -$4 < high[i] }
            END { for (i = 1; i <= bins; i++) print t[i], point[i], sigma / unit * count[i] / whole / (high[i] - low[i]) }
        ' /dev/fd/3 -
} 3<&0

score() {
    awk '$2 > 0 { print $4 / $2 }' | sort -g | awk -v name="$1" '
        { ratio[NR] = $1; print ($1 > 1 ? $1 - 1 : 1 - $1) | "sort -g >distances" }
        END {
            close("sort -g >distances")
            for (i = 1; (getline distance[i] <"distances") > 0; i++);
            a = int((NR + 1) / 2); b = int(NR / 2) + 1
            printf "%-28s %3d points, over data %.2f (%.2f to %.2f), median distance %.1f %%\n", name, NR,
                (ratio[a] + ratio[b]) / 2, ratio[1], ratio[NR], 50 * (distance[a] + distance[b])
        }'
    rm distances
}

glr-solve --tune "$tune" -o mesons-p.grid
glr-solve --tune "$tune" --target Pb -o mesons-Pb.grid
against_h1 >mesons-h1.tsv
for broken in 0 1; do
    rows "$data/H1_1304.5162_dsdt.dat" | awk -v broken=$broken '$1 == broken { print $4, $2, $3, $5, $6 }' |
        spectrum mesons-p.grid 75 "0$broken" 1 >mesons-h1-t$broken.tsv
done
rows "$data/ALICE_Pb_coherent_W.dat" | while read -r w _ _ value errors; do
    echo "$w $value $(photoproduced mesons-Pb.grid "$w" | cut -d ' ' -f 6) $errors"
done | awk '{ print $1, $2, sqrt($4 ^ 2 + $5 ^ 2 + $6 ^ 2 + $7 ^ 2), $3 / 1e3 }' >mesons-lead-w.tsv
lead_bins() { rows "$data/ALICE_Pb_$1_t.dat" | awk '{ print $1, $2, $3, $4, sqrt($5 ^ 2 + $6 ^ 2 + $7 ^ 2 + $8 ^ 2) }'; }
lead_bins coherent | spectrum mesons-Pb.grid 124.69 10 1e6 >mesons-lead-coherent.tsv
lead_bins incoherent | spectrum mesons-Pb.grid 124.69 0. 1e3 >mesons-lead-incoherent.tsv

{
    grep ' sigma ' mesons-h1.tsv | score 'H1, all cross sections'
    for what in sigma slope R; do
        for meson in rho phi jpsi; do
            grep " $meson $what " mesons-h1.tsv | score "H1, $meson $what"
        done
    done
    score 'H1, t, proton whole' <mesons-h1-t0.tsv
    score 'H1, t, proton broken' <mesons-h1-t1.tsv
    score 'ALICE, coherent in W' <mesons-lead-w.tsv
    score 'ALICE, coherent in t' <mesons-lead-coherent.tsv
    score 'ALICE, incoherent in t' <mesons-lead-incoherent.tsv
} | tee mesons-scores.txt
gnuplot "$here/meson-figures.gp"
