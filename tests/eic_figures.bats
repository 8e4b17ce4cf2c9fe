#!/usr/bin/env bats
# The script of `make eic-figures`, with few events and few tunes.
# shellcheck disable=SC2016 # awk expands these
load common
load support/verdicts

EIC=$ROOT/examples/eic

@test "the bands span all tunes but the baseline, and a ratio is taken within each tune" {
    printf '%s\n' '0 p f 7 2 0' '0 Au f 7 8 0' '1 p f 7 10 3' '1 Au f 7 5 2' '2 p f 7 20' '2 Au f 7 4' \
        '3 p f 7 5' '3 Au f 7 3' | awk -f "$EIC/bands.awk"
    [ "$(rows <f-p.tsv)" = '7 10 3 5 20 2 0' ]
    [ "$(rows <f-ratio.tsv)" = '7 0.5 0.25 0.2 0.6 4 0' ]
}

@test "every figure is drawn without a warning, and shows what the manual says" {
    [ -z "${SAT_SANITIZED-}" ] || skip 'too many grids for a sanitizer'
    # A dipole with Q_s^2 = 0.3 (0.01/x)^0.3, in the layout of the published fits.
    awk 'BEGIN { print "###1e-3\n###1.05\n###200\n###0.01"
        for (y = 0; y <= 4; y += 2) {
            print "###" y
            for (i = 0; i < 200; i++) print 1 - exp(-(1e-3 * 1.05 ^ i) ^ 2 * 0.3 * exp(0.3 * y) / 4) } }' >mve.dat
    TUNES=eic EVENTS=3e4 DATA=. run -0 bash "$EIC/figures.sh" 'my figures'
    [ "$output" = '' ]
    cd 'my figures'
    for figure in structure diffraction mesons dijets saturation-scale overview; do
        [[ $(head -c 4 $figure.png) == *PNG && $(head -c 4 $figure.pdf) == %PDF ]]
    done
    cd tables
    verify '{ off += ($2 / (0.3 * (0.01 / $1) ^ 0.3) - 1) ^ 2 } END { exit !(NR == 3 && off < 1e-6) }' <qs2-published.tsv
    # Columns 2 and 6 are gold over the proton, with fusion and without.
    for quantity in f2 fl charm jpsi-forward phi-forward; do
        rows <$quantity-ratio.tsv | verify 'NR == 1 { print; exit !(0.1 < $2 && $2 < $6 && $6 < 1) }'
    done
    rows <coherent-ratio.tsv | verify 'NR == 1 { print; exit !(1.5 < $2 && $2 < $6) }'
    rows <dphi-ratio.tsv | verify 'END { print; exit !($2 < 1 - 3 * $3) }'
}
