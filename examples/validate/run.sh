#!/usr/bin/env bash
# run.sh validate|validate-charged|validate-flow|validate-dijets|dihadrons
# What those make targets do. README.md lists the variables.
set -euo pipefail

here=$(cd "$(dirname "$0")" && pwd)
PATH=$SAT_BUILD/bin:$SAT_BUILD/examples/validate:$PATH
results=$SAT_BUILD/validate

fail() {
    printf 'make: %s\n' "$*" >&2
    exit 2
}

# Sets the phase space and the sizes of measurement $1. Rare hard events get a slice of their own in
# the pair's momentum; the slices together must cover all of it.
choose() {
    lepton=e+ x=0:1 slices=all
    case $1 in
    charged)
        beams=27.5x920 q2=5:100 y=0.05:0.6 data_file=H1_2013_I1217865.yoda
        events=${CHARGED_EVENTS:-2e5} pythia_events=${PYTHIA_EVENTS:-2e5}
        ;;
    flow)
        beams=27.5x820 q2=2.5:100 y=0.3:0.5 data_file=H1_2000_S4129130.yoda
        events=${FLOW_EVENTS:-5e4} pythia_events=${PYTHIA_EVENTS:-5e4}
        ;;
    dijets)
        beams=27.6x920 q2=5.5:22 y=0.2:0.6 data_file=dijets.tsv slices=${SLICES:-0:3 3:1000}
        events=${DIJET_EVENTS:-4e4} pythia_events=${PYTHIA_EVENTS:-2e5}
        ;;
    dihadrons)
        beams=18x110 q2=2:100 y=0.01:0.95 lepton=e- x=0:0.01 slices=${SLICES:-0:2 2:1000}
        events=${DIHADRON_EVENTS:-5e5}
        ;;
    esac
}

# satshower_events SLICE SEED
# shellcheck disable=SC2034 # GENERATOR uses these names
satshower_events() {
    local seed=$2 cuts="--beams $beams --lepton $lepton --q2 $q2 --y $y --x $x"
    [ "$1" = all ] || cuts+=" --pt $1"
    eval "$GENERATOR" | cascade-export --format lhe | event-hadronize ${CARD:+--card "$CARD"}
}

# write_table FILE COMMAND...: the file appears only when whole.
write_table() {
    rm -f "$1"
    "${@:2}" >"$1.part"
    mv "$1.part" "$1"
}

# analyse_slices ARGUMENT...: adds a pipe for each slice. A generator that fails leaves its listing
# open, and the analysis refuses that.
analyse_slices() {
    local slice pipes='' seed=${SEED:-1}
    for slice in $slices; do
        pipes+=" <(satshower_events $(printf %q "$slice") $((seed++)))"
    done
    eval "analyse \"\$@\" $pipes"
}

analyse_pythia() {
    pythia-dis "$beams" "$q2" "$y" "$pythia_events" | analyse "$1" "$DATA" /dev/stdin
}

# Copies PYTHIA's table of measurement $1, from a cache that is named for all that it depends on.
pythia_table() {
    local key cached
    key=$(cat "$SAT_BUILD"/examples/validate/{analyse,pythia-dis} "$DATA/h1/$data_file" - \
        <<<"$beams $q2 $y" | cksum)
    cached=$results/pythia/$1-$pythia_events-${key%% *}.tsv
    mkdir -p "$results/pythia"
    if [ ! -f "$cached" ]; then
        echo "$1: PYTHIA's own DIS, $pythia_events events, once"
        write_table "$cached" analyse_pythia "$1"
    fi
    cp "$cached" "$out/$1-pythia.tsv"
}

# draw SCRIPT NAME ARGUMENT...
draw() {
    local format
    for format in png pdf; do
        (cd "$out" && GNUPLOT_LIB=$here gnuplot -d -c "$here/$1.gp" "$2.$format" "${@:3}")
    done
}

draw_panels() {
    case $1 in
    charged)
        draw panels charged-soft charged 3 "$(echo {0..8})"
        draw panels charged-hard charged 3 "$(echo {9..17})"
        draw panels charged-central charged 3 "$(echo {18..26})"
        draw panels charged-current charged 3 "$(echo {27..35})"
        draw panels overview charged 2 "9 27"
        ;;
    flow) draw panels flow flow 3 "0 1 2 3 4" ;;
    dijets) draw panels dijets dijets 2 "$(seq -s ' ' 0 $(($(grep -c '^#' "$out/dijets.tsv") - 1)))" ;;
    esac
}

validate() {
    local name tune=${TUNE:-hera} target=''
    out=${OUT:-$results/$(basename -- "$tune")}
    [ -n "${DATA:-}" ] || fail "give DATA=folder; see examples/validate/README.md"
    for name; do
        choose "$name"
        [ -f "$DATA/h1/$data_file" ] ||
            fail "there is no $DATA/h1/$data_file; see examples/validate/README.md"
    done
    mkdir -p -- "$out"
    rm -f "$out/scores.txt"
    for name; do
        choose "$name"
        echo "$name: satshower, $events events for each slice of P ($slices)"
        write_table "$out/$name.tsv" analyse_slices "$name" "$DATA"
        pythia_table "$name"
        draw_panels "$name"
    done
    python3 "$here/score.py" "$out" "$@" | tee "$out/scores.txt"
}

# The first tune gives the points, and all of them the band.
dihadrons() {
    local tune nucleus target count=0
    out=${OUT:-$results/dihadrons}
    mkdir -p -- "$out"
    choose dihadrons
    for tune in ${TUNES:-hera hera-low-scale hera-high-scale}; do
        count=$((count + 1))
        for nucleus in p Au; do
            # shellcheck disable=SC2034 # GENERATOR uses it
            target=$([ $nucleus = p ] || echo "--target $nucleus")
            echo "dihadrons: e + $nucleus, $tune, $events events for each slice of P ($slices)"
            write_table "$out/$nucleus-$count.tsv" analyse_slices dihadrons
        done
    done
    draw dihadrons dihadrons "$count"
}

[[ ${SEED:-1} =~ ^[1-9][0-9]*$ ]] || fail "SEED is '$SEED'; give a whole number from 1"
case $1 in
validate) validate charged flow dijets ;;
validate-*) validate "${1#validate-}" ;;
dihadrons) dihadrons ;;
esac
echo "The tables and pictures are in $out."
