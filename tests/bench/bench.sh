#!/usr/bin/env bash
# Prints what each pipeline costs: the CPU time of all its processes, in yardsticks. Each figure is
# the best of RUNS runs. The yardstick is the best of one run beside each figure, since a shared
# machine has slow minutes. Use an otherwise idle one.
set -euo pipefail
CASCADES=${CASCADES:-1e7}
EVENTS=${EVENTS:-5e5}
here=$(cd "$(dirname "$0")" && pwd)
# shellcheck source=tests/bench/timing.bash
source "$here/timing.bash"

# row NAME COUNT PIPELINE
row() {
    local seconds
    "$SAT_BUILD/yardstick" >>yardsticks
    seconds=$(best '%3U %3S' "$3")
    printf '%s\t%s\t%s\n' "$1" "$2" "$seconds" >>rows
}

print_rows() {
    awk -F '\t' -v y="$(least yardsticks)" '
        BEGIN { printf "One yardstick is %s ns.\n%-48s %10s %9s\n", y, "Work", "Yardsticks", "CPU s" }
        { printf "%-48s %10.3g %9.3f\n", $1, $3 * 1e9 / $2 / y, $3 }' rows
}

twenty() { echo "for i in {1..20}; do $1; done"; }

glr-solve -o glr.grid
csrg-solve glr.grid -o joint.grid
"$here/pseudo-data.sh" >pseudo-data
glr-solve --tune eic | csrg-solve -o eic.grid
ALL_X=1 "$here/pseudo-data.sh" inclusive eic.grid >all-x-data
# From a start as far off as hera-wide's parameters are.
AS_FOR_EIC="--tune eic --q2-range 2:650 --x-max 1 --qs2 0.04 --area 18 --damping 3.7 --large-x 4"
one="-n $CASCADES --threads 1"

echo "Showers make $CASCADES cascades, on one thread. This takes some minutes."
backward="glr-solve | shower-back $one --level 0 | kt-hist"
row "backward pipeline, --level 0, a cascade" "$CASCADES" "$backward"
row "the same without AVX-512" "$CASCADES" "export SATSHOWER_PORTABLE=avx2; $backward"
row "the same without AVX2" "$CASCADES" "export SATSHOWER_PORTABLE=1; $backward"
row "backward pipeline, default compression" "$CASCADES" "glr-solve | shower-back $one | kt-hist"
row "forward pipeline, --level 0" "$CASCADES" "glr-solve | shower-fwd $one --level 0 | kt-hist"
row "joint pipeline, --level 0" "$CASCADES" \
    "glr-solve | csrg-solve | shower-back $one --level 0 | kt-hist"
row "default glr-solve (20 runs)" 20 "$(twenty glr-solve)"
row "default csrg-solve (20 runs)" 20 "$(twenty 'csrg-solve glr.grid')"
row "the tune's grid for gold, both solvers" 1 "glr-solve --tune hera --target Au | csrg-solve"
row "the same with hera-wide" 1 "glr-solve --tune hera-wide --target Au | csrg-solve"
row "dis-fit, 4 parameters and 404 points" 1 "dis-fit pseudo-data"
row "dis-fit as for eic, 6 parameters, 819 points" 1 "dis-fit all-x-data $AS_FOR_EIC"
to_lhe="-n $EVENTS --threads 1 | shower-back --threads 1 | cascade-export --format lhe --threads 1"
row "dijet-gen to LHE, an event ($EVENTS)" "$EVENTS" \
    "glr-solve | csrg-solve --q0 1.5 --q-max 100 | dijet-gen $to_lhe"
row "dis-gen to LHE, proton" "$EVENTS" "glr-solve --tune hera | csrg-solve | dis-gen $to_lhe"
row "dis-gen to LHE, gold" "$EVENTS" "glr-solve --tune hera --target Au | csrg-solve | dis-gen $to_lhe"
for dipole in direct gaussian; do
    glr-solve --tune hera-wide --target Au --dipole $dipole 2>/dev/null | csrg-solve -o gold.grid 2>/dev/null
    row "dis-gen's start, gold, --dipole $dipole" 1 "dis-gen gold.grid -n 1 --threads 1 2>/dev/null"
    row "the same with $EVENTS events, an event" "$EVENTS" "dis-gen gold.grid -n $EVENTS --threads 1 2>/dev/null"
done
gold="glr-solve --tune eic --target Au"
row "from nothing to gold's t spectrum of J/psi" 1 "$gold | dis-eval --meson jpsi --w 50 --q2 0 --t $(seq -s, 0 0.001 0.2)"
jpsi=(dis-gen --mesons jpsi --q2 0:100 --decay ee --dissociation off --threads 1)
row "from nothing to 1e5 J/psi off gold in HepMC3" 1e5 "$gold | ${jpsi[*]} | cascade-export --format hepmc3 --threads 1"
dijet-gen joint.grid -n 1e6 -o hard.events
row "shower-back alone, a hard event" 1e6 "shower-back hard.events --threads 1 --level 0"
row "sat_shower_cascade_from, a call" 1e6 "$(printf %q "$SAT_BUILD/given-ends") joint.grid 1e6"
print_rows

single=$(best %3R "shower-back glr.grid -n $CASCADES --threads 1")
double=$(best %3R "shower-back glr.grid -n $CASCADES --threads 2")
half="shower-back glr.grid -n $CASCADES --threads 1 --shard"
apart=$(best %3R "$half 0/2 & $half 1/2; wait")
tenth=$(awk -v n="$CASCADES" 'BEGIN { printf "%.0f", n / 10 }')
short=$(best %3R "shower-back glr.grid -n $tenth --threads 1")
awk -v a="$single" -v b="$double" -v c="$short" -v d="$apart" 'BEGIN {
    printf "\nTwo threads run the shower %.2f times as fast as one.\n", a / b
    printf "Two separate processes, the most that this machine gives: %.2f times.\n", a / d
    printf "Ten times the cascades take %.1f times as long.\n", a / c
}'

echo "Peak memory in MB:"
echo "  glr-solve $(peak_megabytes glr-solve), csrg-solve $(peak_megabytes csrg-solve glr.grid)," \
    "dijet-gen $(peak_megabytes dijet-gen joint.grid)"
$gold -o gold.grid
for count in 1e5 2e6; do
    echo "  $count J/psi off gold: dis-gen $(peak_megabytes "${jpsi[@]}" gold.grid -n $count)," \
        "cascade-export $("${jpsi[@]}" gold.grid -n $count | peak_megabytes cascade-export --format hepmc3 --threads 1)"
done
for count in "$tenth" "$CASCADES"; do
    echo "  $count joint cascades: shower-back $(peak_megabytes shower-back joint.grid -n "$count")," \
        "kt-hist $(shower-back joint.grid -n "$count" --match scale | peak_megabytes kt-hist)"
done
