#!/usr/bin/env bash
# Usage: figures.sh FOLDER. Draws the signs of saturation there, and leaves their numbers in tables/.
#
#   TUNES      the first gives the curves, and all of them the band
#   BASELINE   the tune without fusion
#   EVENTS     di-jets for each tune and target
#   DATA       a folder with mve.dat, a published fit that is drawn beside the saturation scale
set -euo pipefail
unset LC_ALL
export LC_NUMERIC=C
here=$(cd "$(dirname "$0")" && pwd)
out=$1
read -ra tunes <<<"${TUNES:-eic eic-low-scale eic-high-scale}"
baseline=${BASELINE:-eic-no-fusion}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
grid=$scratch/grid
declare -A MASS_NUMBER=([p]=1 [Au]=197)

# geometric FIRST LAST STEPS: a list with commas.
geometric() {
    awk -v first="$1" -v last="$2" -v steps="$3" 'BEGIN {
        for (i = 0; i <= steps; i++) printf "%s%.6g", i ? "," : "", first * (last / first) ^ (i / steps) }'
}

rows() { grep '^[-0-9]'; }

# Each of these prints rows of a quantity's name, the abscissa, the value and perhaps its error.
# panels.gp repeats their cuts in its captions.

structure_functions() {
    dis-eval "$grid" --q2 2 --x "$(geometric 3e-4 0.03 16)" | rows |
        awk '{ print "f2", $1, $4; print "fl", $1, $5; print "charm", $1, $6 }'
}

# The masses end at x_P = 0.01.
diffraction() {
    dis-eval "$grid" --x 1e-3 --q2 4 --mx "$(geometric 0.7 5.99 36)" | rows |
        awk '{ print "diffraction", $4 ^ 2, $8; print "coherent", $4 ^ 2, $9 }'
}

mesons() {
    for meson in jpsi phi; do
        dis-eval "$grid" --meson $meson --w 70 --q2 2 --t "$(seq -s , 0 0.001 0.15)" | rows |
            awk -v meson=$meson '{ print meson "-coherent", $3, $4; print meson "-incoherent", $3, $5 }'
        dis-eval "$grid" --meson $meson --w 70 --q2 "$(geometric 1 20 10)" --t 0 | rows |
            awk -v meson=$meson -v a="${MASS_NUMBER[$target]}" '{ print meson "-forward", $2, $4 / a ^ 2 }'
    done
}

# The shower keeps both jets' transverse momenta, so the hard events are enough.
# Without fusion the polarisation means nothing, as dis-gen warns, so the baseline has no cos 2 phi.
dijets() {
    dis-gen "$grid" --beams 18x110 --q2 4:100 --y 0.5:0.95 --pt 2:100 --diffraction off \
        -n "${EVENTS:-1e6}" --level 0 -o "$scratch/jets" 2> >(grep -v 'polarisation is no baseline' >&2)
    kt-hist "$scratch/jets" --observable dijet-dphi --range 1.94159265:3.14159265 --bins 12 | rows |
        awk '{ print "dphi", ($1 + $2) / 2, $3, $4 }'
    [ "$sample" -gt 0 ] || return 0
    for window in 0.001:0.5 0.5:1 1:1.5 1.5:2 2:3; do
        kt-hist "$scratch/jets" --observable dijet-cos2phi --kt $window --bins 200 | rows |
            awk -v low="${window%:*}" -v high="${window#*:}" '
                { cosine = ($1 + $2) / 2; n += $5; sum += $5 * cosine; squares += $5 * cosine ^ 2 }
                END { print "cos2phi", (low + high) / 2, sum / n, sqrt((squares - sum ^ 2 / n)) / n }'
    done
}

saturation_scale() {
    local x0 etas
    x0=$(stream-info "$grid" | sed -n 's/^setting: x0=//p')
    etas=$(geometric 1e-4 0.01 16 | awk -v RS=, -v x0="$x0" '{ printf "%s%.8g", (NR > 1 ? "," : ""), log(x0 / $1) }')
    grid-eval "$grid" --saturation-scale --eta "$etas" | rows |
        awk -v x0="$x0" '{ print "qs2", x0 * exp(-$1), $4 }'
}

# Rows of x and 2/r^2, where the dipole of a published table reaches 1 - exp(-1/2).
published_scale() {
    awk '/^###/ { header[++headers] = substr($0, 4) + 0; r = header[1]; before = 0; next }
         headers > 4 && NF {
             level = 1 - exp(-0.5)
             if (before < level && $1 >= level)
                 print header[4] * exp(-header[headers]), 2 / (r / header[2] ^ (($1 - level) / ($1 - before))) ^ 2
             before = $1; r *= header[2] }' "$1"
}

sample=0
for tune in "$baseline" "${tunes[@]}"; do
    for target in p Au; do
        glr-solve --tune "$tune" --target $target --eta-max 7.5 | csrg-solve -o "$grid"
        for quantity in structure_functions diffraction mesons dijets saturation_scale; do
            $quantity | sed "s/^/$sample $target /"
        done
    done
    sample=$((sample + 1))
done >"$scratch/values"

mkdir -p -- "$out/tables"
published=0
if [ -f "${DATA-}/mve.dat" ]; then
    published_scale "$DATA/mve.dat" >"$out/tables/qs2-published.tsv"
    published=1
fi
cd -- "$out"
(cd tables && awk -f "$here/bands.awk" "$scratch/values")
folder=${here//\'/\'\'}
for figure in structure diffraction mesons dijets saturation-scale overview; do
    for format in png pdf; do
        gnuplot -d -e "set loadpath '$folder' '$folder/../figures'; published = $published" \
            -e "figure = '$figure'; picture = '$figure.$format'" "$here/figures.gp"
    done
done
