#!/bin/sh
# rivet.sh missing|bin
# Finds Rivet 4 on the PATH, or else in SATSHOWER_CONDA. `missing` prints why there is none, or
# nothing. `bin` prints the folder that must lead the PATH: its scripts start the first python3 there.
set -eu

for config in "$(command -v rivet-config || true)" "${SATSHOWER_CONDA-}/bin/rivet-config"; do
    case $("$config" --version 2>/dev/null) in
    4.*)
        [ "$1" = missing ] || dirname "$config"
        exit
        ;;
    esac
done
[ "$1" != missing ] || echo 'there is no Rivet 4; "make deps validate" gets it'
