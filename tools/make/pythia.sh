#!/bin/sh
# pythia.sh missing|cflags|libs [PREFIX]
# Finds PYTHIA 8.3 under PREFIX, or else through pythia8-config, or else in SATSHOWER_CONDA.
# `missing` prints why there is none, or nothing.
set -eu

question=$1 prefix=${2-}
config=pythia8-config
# shellcheck disable=SC2088 # some shells leave the tilde of `make PYTHIA8=~/x` as it is
case $prefix in
'~/'*) prefix=$HOME/${prefix#'~/'} ;;
esac

missing() {
    [ "$question" != missing ] || echo "$1"
    exit 0
}

if [ "$prefix" = no ]; then
    missing "PYTHIA8 is no"
elif [ -n "$prefix" ]; then
    prefix=$(CDPATH='' cd -- "$prefix" 2>/dev/null && pwd) || missing "PYTHIA8 names no folder"
    config=$prefix/bin/pythia8-config
elif ! config=$(PATH=${PATH#"${SATSHOWER_CONDA-}/bin:"} command -v "$config"); then
    prefix=${SATSHOWER_CONDA-}
    config=$prefix/bin/pythia8-config
    [ -x "$config" ] || missing 'there is no PYTHIA; "make deps" gets it with micromamba, mamba or conda'
fi

# ask OPTION FALLBACK
ask() {
    "$config" "$1" 2>/dev/null | grep . || printf '%s\n' "$2"
}

headers=$(ask --includedir "$prefix/include")
libraries=$(ask --libdir "$prefix/lib")
[ -f "$headers/Pythia8/Pythia.h" ] || missing "the header Pythia8/Pythia.h was not found"
grep -q '^#define PYTHIA_VERSION 8\.3' "$headers/Pythia8/Pythia.h" ||
    missing "the PYTHIA that was found is not version 8.3"
set -- "$libraries"/libpythia8.*
[ -f "$1" ] || missing "the library libpythia8 was not found"

# As one word for the shell that runs a recipe.
quoted() {
    printf "'%s'" "$(printf '%s' "$1" | sed "s/'/'\\\\''/g")"
}

case $question in
cflags)
    # Of PYTHIA's own flags only the macros matter: they change its classes.
    ask --cxxflags '' | tr ' ' '\n' | grep '^-D' || true
    [ "$headers" = /usr/include ] || echo "-isystem $(quoted "$headers")"
    quoted "-DPYTHIA_XMLDOC=\"$(ask --xmldoc "$prefix/share/Pythia8/xmldoc")\""
    ;;
libs) echo "$(quoted "-L$libraries") $(quoted "-Wl,-rpath,$libraries") -lpythia8 -ldl" ;;
esac
