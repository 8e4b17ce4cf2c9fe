#!/usr/bin/env bash
# Plants each bug of list.bash in a copy of the sources. The suite named beside it must then fail.
# None of those suites reads a frozen sample.
set -euo pipefail
wanted=${1:-.}
sources=$PWD
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
cp -R Makefile lib tools tests examples formats man "$copy"
cd "$copy"
unset MAKEFLAGS MFLAGS MAKELEVEL
caught=0 missed=0

build() {
    "${MAKE:-make}" -s -j"$(getconf _NPROCESSORS_ONLN)" test-programs CFLAGS=-O2 >build.log 2>&1 ||
        { cat build.log; exit 2; }
}

mutant() {
    local name=$1 suite=$2 old=$3 new=$4 file text
    [[ $name =~ $wanted ]] || return 0
    file=$(grep -rlF -- "$old" lib)
    text=$(<"$file")
    printf '%s\n' "${text/"$old"/"$new"}" >"$file"
    build
    SAT_BUILD=$copy/build bats --tap "tests/$suite.bats" >suite.log 2>&1 </dev/null || true
    if grep -q '^not ok' suite.log; then
        caught=$((caught + 1))
        echo "caught: $name, by $suite: $(sed -n 's/^not ok [0-9]* //p' suite.log | sed -n 1p)"
    else
        missed=$((missed + 1))
        echo "MISSED: $name, by $suite"
    fi
    cp "$sources/$file" "$file"
}

# shellcheck source=tests/mutants/list.bash
. tests/mutants/list.bash
echo "$caught passed, $missed failed"
[ "$caught" -gt 0 ] && [ "$missed" -eq 0 ]
