#!/usr/bin/env bash
# Prints what hadrons cost, beside PYTHIA's own DIS. Each time is the best of RUNS rounds, and each
# round takes every time once, so that a slow minute does not fall on one side of a ratio.
# LONG=1e6 also runs that many events, to show that time is linear and memory flat.
set -euo pipefail
HADRON_EVENTS=${HADRON_EVENTS:-5e4}
STREAM_EVENTS=${STREAM_EVENTS:-1e6}
# shellcheck source=tests/bench/timing.bash
source "$(dirname "$0")/timing.bash"

CPU='%3U %3S'
SAMPLE=2000
# Both sides have Q^2 > 2 GeV^2. The peer has no other cut; ours are dis-gen's defaults.
PEER="$(printf %q "$SAT_BUILD/examples/validate/pythia-dis") 18x275 e- 2:1e5 0:1"
declare -A GRID=([hera]="--tune hera" [wide]="--tune hera-wide" [gold]="--tune hera-wide --target Au"
    [eic]="--tune eic")
declare -A BEAMS=([hera]=18x275 [wide]=18x275 [gold]=18x110 [eic]=18x275)

grid() { echo "glr-solve ${GRID[$1]} | csrg-solve"; }
# showered NAME OPTIONS: from a grid, on one thread.
showered() { echo "dis-gen --beams ${BEAMS[$1]} --threads 1 $2 | shower-back --threads 1"; }
# hadrons NAME COUNT
hadrons() { echo "$(grid "$1") | $(showered "$1" "-n $2") | event-hadronize --threads 1"; }
run() { bash -o pipefail -c "$1"; }
final_particles() {
    run "$1" | awk '$1 == "E" { e++ } $1 == "P" && $NF == 1 { p++ } END { printf "%.1f", p / e }'
}
ratio() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.3g", a / b }'; }
over() { ratio "$(least "$1")" "$(least "$2")"; }

# Both times of the share come from the same run.
time_pipeline() {
    local pipeline
    pipeline="$(hadrons "$1" "$HADRON_EVENTS") --verbose 2>report || ! cat report >&2"
    once "$CPU" "$pipeline" >>"$1"
    awk -v all="$(tail -n 1 "$1")" '/inside PYTHIA/ { print all / $2 }' report >>"$1.share"
}

take_times() {
    local name choice
    "$SAT_BUILD/yardstick" >>yardsticks
    once "$CPU" "$PEER $HADRON_EVENTS" >>peer
    for name in hera wide gold eic; do
        time_pipeline $name
    done
    once "$CPU" "event-hadronize whole --threads 1 -o out.hepmc3" >>plain
    once "$CPU" "event-hadronize whole --threads 1 -o out.hepmc3.gz" >>gzipped
    once %3R "event-hadronize whole --threads 2" >>threads
    once %3R "event-hadronize half0 --threads 1 & event-hadronize half1 --threads 1; wait" >>apart
    for choice in off only; do
        once "$CPU" "<gold.grid $(showered gold "-n $STREAM_EVENTS --diffraction $choice")" >>$choice
    done
    once %3R "$(grid gold) | dis-gen -n 1 | shower-back | event-hadronize" >>first
}

sample_row() {
    printf '%-44s %7.2f %13s %12s %16s\n' "$1" "$(least "$2")" "$(over "$2" peer)" \
        "$([ "$2" = peer ] || ratio "$(least "$2.share")" 1)" "$(final_particles "$3")"
}

ratio_row() { printf '%-72s %8s\n' "$@"; }

echo "Hadrons: $HADRON_EVENTS events with Q^2 > 2 GeV^2, from nothing to HepMC3, on one thread."
run "$(grid hera)" >hera.grid
run "$(grid gold)" >gold.grid
run "$(showered hera "-n $HADRON_EVENTS")" <hera.grid >whole
for half in 0 1; do
    run "$(showered hera "-n $HADRON_EVENTS --shard $half/2")" <hera.grid >half$half
done
for ((round = 0; round < RUNS; round++)); do
    take_times
done

echo "One yardstick is $(least yardsticks) ns."
printf '%-44s %7s %13s %12s %16s\n' Sample "CPU s" "Over the peer" "Over PYTHIA" "Final particles"
sample_row "the peer: PYTHIA's own DIS, e + p, 18x275" peer "$PEER $SAMPLE"
sample_row "hera, e + p, 18x275" hera "$(hadrons hera $SAMPLE)"
sample_row "hera-wide, e + p, 18x275" wide "$(hadrons wide $SAMPLE)"
sample_row "hera-wide, e + Au, 18x110" gold "$(hadrons gold $SAMPLE)"
sample_row "eic, e + p, 18x275, all x and Q^2 > 1" eic "$(hadrons eic $SAMPLE)"
echo "\"Over PYTHIA\" is over the time inside its constructor, init and next, in our own pipeline."
echo
ratio_row ".gz over plain text, CPU time of event-hadronize" "$(over gzipped plain)"
ratio_row "  and its size" "$(ratio "$(wc -c <out.hepmc3.gz)" "$(wc -c <out.hepmc3)")"
ratio_row "Speed with two threads, over that of two separate processes" "$(over apart threads)"
ratio_row "Diffractive events up to the stream, over inclusive ones (gold, $STREAM_EVENTS)" \
    "$(over only off)"
ratio_row "Wall time to the first e + Au hadron with hera-wide, in yardsticks" \
    "$(ratio "$(least first)e9" "$(least yardsticks)")"

one=$(peak_megabytes event-hadronize whole --threads 1)
two=$(peak_megabytes event-hadronize whole --threads 2)
echo
echo "Peak memory of event-hadronize: $one MB with one thread, and $two MB with two."
run "$(grid eic)" >eic.grid
echo "That of dis-gen with eic: $(peak_megabytes dis-gen eic.grid --threads 1 -n 1e4) MB for 1e4 events," \
    "and $(peak_megabytes dis-gen eic.grid --threads 1 -n "$STREAM_EVENTS") MB for $STREAM_EVENTS."
[ -n "${LONG-}" ] || exit 0

run "$(showered hera "-n $LONG")" <hera.grid >long
for sample in "whole $HADRON_EVENTS" "long $LONG"; do
    read -r file count <<<"$sample"
    env time -f '%U %S %M' -o usage event-hadronize "$file" --threads 1 >/dev/null
    awk -v n="$count" '{
        printf "%s events take %.1f microseconds each, and %.1f MB.\n", n, 1e6 * ($1 + $2) / n, $3 / 1024
    }' usage
done
