#!/usr/bin/env bash
# demo.sh FOLDER [hadrons]: the README's pipelines, with their results in FOLDER.
set -euo pipefail
cd "$1"

show_and_run() {
    printf '\n$ %s\n' "$1"
    eval "$1"
}

show_and_run 'glr-solve | shower-back -n 1e6 | kt-hist -o demo.tsv'
show_and_run 'kt-compare demo.tsv'
show_and_run 'kt-plot demo.tsv -o demo.png'
results="The plot is $1/demo.png"
if [ "${2-}" = hadrons ]; then
    show_and_run 'glr-solve --tune eic --target Au | csrg-solve | dis-gen --beams 5x41 -n 1000 |
    shower-back | event-hadronize -o eAu.hepmc3'
    results+=", and $(grep -c '^E ' eAu.hepmc3) e + Au events with hadrons are in $1/eAu.hepmc3"
fi
printf '\n%s.\nThe programs are in %s.\n' "$results" "$1/bin"
