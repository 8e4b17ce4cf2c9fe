# Sourced by the scripts here: our events, and their way through Rivet into a YODA file.
# shellcheck shell=bash disable=SC2034,SC2154 # the scripts share these names

here=$(cd "$(dirname "$0")" && pwd)
PATH=$SAT_BUILD/bin:$SAT_BUILD/examples/validate:$RIVET_BIN:$PATH
export RIVET_ANALYSIS_PATH=$SAT_BUILD/examples/validate:$here${RIVET_ANALYSIS_PATH:+:$RIVET_ANALYSIS_PATH}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

fail() {
    printf 'make: %s\n' "$*" >&2
    exit 2
}

[[ ${SEED:-1} =~ ^[1-9][0-9]*$ ]] || fail "SEED is '$SEED'; give a whole number from 1"

# quietly COMMAND...: Rivet's tools talk a lot, so their words are shown only if they fail.
quietly() {
    local log
    log=$("$@" 2>&1) || fail "$1 failed: $log"
}

# analyse ANALYSIS FILE COMMAND...: the file appears only if the command and Rivet both end well.
analyse() {
    rm -f "$2"
    # Rivet reads "-" several times more slowly, and each interim dump takes it seconds.
    "${@:3}" | quietly rivet --quiet --dump 0 --analysis "$1" -o "$scratch/part.yoda" /dev/stdin
    mv "$scratch/part.yoda" "$2"
}

# The grid of the caller's tune and target.
our_grid() { glr-solve --tune "$tune" ${target:+--target "$target"} | csrg-solve; }

# hard_events SLICE EVENTS SEED <GRID, for the caller's beams, lepton, q2, y and x,
# and its nucleon, which is otherwise a proton.
# A slice is a range of the quarks' P, and after a comma one of their imbalance.
hard_events() {
    local imbalance=''
    [[ $1 != *,* ]] || imbalance=${1#*,}
    dis-gen --beams "$beams" --lepton "$lepton" --q2 "$q2" --y "$y" --x "$x" --pt "${1%,*}" \
        --nucleon "${nucleon:-p}" ${imbalance:+--qt "$imbalance"} ${DIFFRACTION:+--diffraction "$DIFFRACTION"} \
        -n "$2" --seed "$3" --level 0
}

# our_events SLICE EVENTS SEED
our_events() {
    our_grid | hard_events "$@" | shower-back --level 0 | event-hadronize --seed "$3" ${CARD:+--card "$CARD"}
}

# analyse_ours ANALYSIS FILE EVENTS SLICE...
# Rare hard events get slices of their own, which rivet-merge adds by cross section.
analyse_ours() {
    local slice parts=() seed=${SEED:-1}
    rm -f "$2"
    for slice in "${@:4}"; do
        parts+=("$scratch/slice-$seed.yoda")
        analyse "$1" "$scratch/slice-$seed.yoda" our_events "$slice" "$3" "$seed"
        seed=$((seed + 1))
    done
    if [ ${#parts[@]} -eq 1 ]; then
        mv "${parts[0]}" "$2"
    else
        quietly rivet-merge -o "$2" "${parts[@]}"
    fi
}
