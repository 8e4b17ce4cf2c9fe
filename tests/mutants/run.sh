#!/usr/bin/env bash
# run.sh [PATTERN]: plants each bug of list.bash in a copy of the sources. The suite named
# beside it must pass without the bug, and fail with it. None of those suites reads a frozen sample.
set -euo pipefail
wanted=${1:-.}
sources=$PWD
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT
# With their times, so that each mutant costs one object and the links.
cp -Rp Makefile README.md lib tools tests examples formats man "$copy"
mkdir "$copy/build"
for built in build/{lib,tools,tests,examples}; do
    [ ! -d "$built" ] || cp -Rp "$built" "$copy/build"
done
cd "$copy"
unset MAKEFLAGS MFLAGS MAKELEVEL
export SAT_BUILD=$copy/build
caught=0 missed=0 sound_suites=' '

build() {
    "${MAKE:-make}" -s BUILD=build test-programs >build.log 2>&1 || { cat build.log; exit 2; }
}

require_sound() {
    [[ $sound_suites != *" $1 "* ]] || return 0
    [[ $1 != pythia/* ]] || "${MAKE:-make}" -s need-pythia
    build
    if ! bats --tap "tests/$1.bats" >suite.log 2>&1 </dev/null; then
        cat suite.log
        echo "BROKEN: $1 fails without any mutant"
        exit 2
    fi
    sound_suites+="$1 "
    echo "passes without a mutant: $1"
}

mutant() {
    local name=$1 suite=$2 old=$3 new=$4 file text failure
    [[ $name =~ $wanted ]] || return 0
    require_sound "$suite"
    file=$(grep -rlF -- "$old" lib) || { echo "BROKEN: $name has no place in lib/"; exit 2; }
    text=$(<"$file")
    printf '%s\n' "${text/"$old"/"$new"}" >"$file"
    build
    bats --tap "tests/$suite.bats" >suite.log 2>&1 </dev/null || true
    failure=$(sed -n 's/^not ok [0-9]* //p' suite.log | sed -n 1p)
    if [ -n "$failure" ]; then
        caught=$((caught + 1))
        echo "caught: $name, by $suite: $failure"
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
