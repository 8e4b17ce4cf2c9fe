#!/usr/bin/env bash
# demo.sh FOLDER [hadrons]: a test of the shower and a sample of events, with their results in FOLDER.
set -euo pipefail
cd "$1"

show_and_run() {
    printf '\n$ %s\n' "$1"
    eval "$1"
}

show_and_run 'glr-solve | shower-back -n 1e6 | kt-hist -o demo.tsv'
show_and_run 'kt-compare demo.tsv -o demo.verdict' || { cat demo.verdict; exit 1; }
awk '!/^#/ && NF { printf "%.1f\n", 100 * sqrt(($6 / $8 - 1) ^ 2) }' demo.tsv | LC_ALL=C sort -n |
    awk '{ distance[NR] = $1 }
         END { print "PASSED: the simulated gluons agree with the solution of their equation."
               print "Half of the", NR, "bins are within", distance[int((NR + 1) / 2)], "% of it, and the differences"
               print "are those of chance. demo.verdict has the statistical test." }'
show_and_run 'kt-plot demo.tsv -o demo.png'
results="The plot is $1/demo.png"
if [ "${2-}" = hadrons ]; then
    show_and_run 'glr-solve --tune eic --target Au | csrg-solve | dis-gen --beams 5x41 -n 1000 |
    shower-back | event-hadronize -o eAu.hepmc3'
    results+=", and $(grep -c '^E ' eAu.hepmc3) e + Au events with hadrons are in $1/eAu.hepmc3"
fi
printf '\n%s.\nThe programs are in %s.\n' "$results" "$1/bin"
