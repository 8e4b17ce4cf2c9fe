#!/usr/bin/env bash
# Usage: data-figures.sh DATA-FOLDER FOLDER TUNE. Draws the tune against HERA, its diffraction and the
# nuclear ratios, and gold over proton.
set -euo pipefail
data=$1/hera nuclei=$1/nuclei folder=$2 tune=$3
mkdir -p "$folder"

inclusive=("$data"/HERA1+2_NCep_*.dat)
for target in p Au; do
    glr-solve --tune "$tune" --target $target | csrg-solve -o "$folder/$target.grid"
    dis-eval "$folder/$target.grid" -o "$folder/$target.tsv"
done
dis-eval "$folder/p.grid" "${inclusive[@]/#/--data=}" -o "$folder/hera-sigma-r.tsv"
dis-eval "$folder/p.grid" --data "$data/d18-037.tableCharm.txt" --q2-range 2:60 \
    -o "$folder/hera-charm.tsv"
dis-eval "$folder/p.grid" --data "$nuclei/ratios.tsv" --errors absolute -o "$folder/nuclear-ratios.tsv"
dis-eval "$folder/p.grid" --data "$1/diffraction/h1-gap.tsv" --quantity diffractive --break-up 1.2 \
    --columns xpom,beta,q2,sigma,stat,uncor,cor,ignore -o "$folder/hera-diffraction.tsv"

cd "$folder"
kt-plot hera-diffraction.tsv --title "H1's rapidity gaps and the tune $tune" -o hera-diffraction.png
kt-plot nuclear-ratios.tsv --title "NMC, E665 and the tune $tune, not fitted to them" -o nuclear-ratios.png
kt-plot hera-sigma-r.tsv --title "HERA I+II and the tune $tune" -o hera-sigma-r.png
kt-plot hera-charm.tsv --title "HERA's charm and the tune $tune" -o hera-charm.png
kt-plot p.tsv Au.tsv --labels proton,gold --ratio --title "F2 for each nucleon, tune $tune" \
    -o gold-over-proton.png
