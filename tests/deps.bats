#!/usr/bin/env bats
# `make deps`, on a PATH that holds mocks and no real package manager.
# shellcheck disable=SC2016,SC2154 # the mocks expand their own variables; common.bash sets the rest
load common
load link_tools

mock() {
    printf '#!/bin/sh\n%s\n' "$2" >"mocks/$1"
    chmod +x "mocks/$1"
}

# machine UID PACKAGE...: a Debian machine with sudo, which lacks just these packages.
machine() {
    link_tools mocks sh echo cat grep env sed make mkdir sleep rm cp find ln dirname true tr bash
    mock id "echo $1"
    shift
    ABSENT=" $* "
    : >log
    mock dpkg-query 'shift 3
        for package; do
            case $ABSENT in
            *" $package "*) status=1 ;;
            *) printf " %s:%s " "$package" "${STATE-installed}" ;;
            esac
        done
        exit "${status-0}"'
    mock apt-get 'echo "apt-get $*" >>"$HERE/log"'
    mock sudo 'echo sudo >>"$HERE/log"; exec "$@"'
    for program in gnuplot python3 ruff mypy; do mock $program :; done
    mock pythia8-config :
    mock rivet-config 'echo 4.1.0'
}

# with_conda NAME: and without PYTHIA and Rivet. It notes its packages as the real one does.
with_conda() {
    rm mocks/pythia8-config mocks/rivet-config
    mock "$1" 'echo "${0##*/} $*" >>"$HERE/log"
        home=$4
        shift 7
        mkdir -p "$home/conda-meta"
        for package; do
            : >"$home/conda-meta/$package-1.0.json"
            [ "$package" != gsl ] || mkdir -p "$home/include/gsl"
        done'
}

from_conda() {
    sed -n 's/.* --override-channels --channel conda-forge python //p' log
}

# fake_pythia PREFIX [VERSION]
fake_pythia() {
    mkdir -p "$1"/{bin,lib,include/Pythia8}
    echo "#define PYTHIA_VERSION ${2-8.312}" >"$1/include/Pythia8/Pythia.h"
    touch "$1/lib/libpythia8.so"
    printf '#!/bin/sh\ncase $1 in --libdir) echo "${0%%/*}/../lib" ;; --inc*) echo "${0%%/*}/../include" ;; esac\n' \
        >"$1/bin/pythia8-config"
    chmod +x "$1/bin/pythia8-config"
}

mocked() {
    env -i HOME="$PWD/my home" PATH="$PWD/mocks" HERE="$PWD" ABSENT="$ABSENT" "$@"
}

deps() {
    mocked sh "$ROOT/tools/make/deps.sh" "$@"
}

installed() {
    sed -n 's/^apt-get install .*--no-install-recommends //p' log
}

@test "with nothing missing, neither apt nor sudo runs" {
    machine 1000
    run -0 deps check
    [ -z "$output" ]
    [ ! -s log ]
}

@test "root updates the lists and installs what is missing, without sudo or questions" {
    machine 0 libgsl-dev zlib1g-dev
    deps demo
    [ "$(cut -d' ' -f2 log | xargs)" = "update install" ]
    grep -q 'install -y' log
    [ "$(installed)" = "libgsl-dev zlib1g-dev" ]
}

@test "a user goes through sudo, and without it is told what root should run" {
    machine 1000 libgsl-dev
    deps demo
    [ "$(cut -d' ' -f1 log | xargs)" = "sudo sudo apt-get sudo apt-get" ]
    rm mocks/sudo log
    refuses "install micromamba.*as root.*apt-get install libgsl-dev$" deps demo
    [ ! -e log ]
}

@test "the goals decide what is needed" {
    machine 0 libgsl-dev bats clang-tidy libclang-rt-dev slurmd python3-numba libc6-dev-arm64-cross
    while IFS=: read -r goals expected; do
        : >log
        # shellcheck disable=SC2086 # one word for each goal
        deps $goals
        [ "$(installed)" = "$expected" ]
    done <<'END'
demo:libgsl-dev
install:libgsl-dev
:libgsl-dev bats
check:libgsl-dev bats
check distcheck:libgsl-dev bats
lint:libgsl-dev bats clang-tidy
fuzz:libgsl-dev bats libclang-rt-dev
check-slurm:libgsl-dev bats slurmd
validate:libgsl-dev
dihadrons:libgsl-dev
check-pythia:libgsl-dev bats
check-mutants:libgsl-dev bats
references:libgsl-dev python3-numba
check-arm64:libgsl-dev libc6-dev-arm64-cross
END
}

@test "the real dpkg-query is understood" {
    dpkg-query -W libc6-dev || skip "this is no Debian"
    machine 0
    ln -sf "$(command -v dpkg-query)" mocks/
    deps demo
    [[ $(installed) != *libc6-dev* ]]
}

@test "any build of gnuplot will do" {
    machine 0 gnuplot-nox
    deps demo
    [ ! -s log ]
    rm mocks/gnuplot
    deps demo
    [ "$(installed)" = gnuplot-nox ]
}

@test "a package that was removed but not purged counts as missing" {
    machine 0
    mocked STATE=config-files sh "$ROOT/tools/make/deps.sh" demo
    [[ $(installed) == *libgsl-dev* ]]
}

@test "a failed update is passed over, and a failed install stops make" {
    machine 0 libgsl-dev
    mock apt-get '[ "$1" = install ] && echo installed >"$HERE/log"'
    run -0 deps
    [[ $output == *"out of date"* ]]
    [ "$(<log)" = installed ]
    mock apt-get '[ "$1" = update ]'
    run ! mocked make -j2 -C "$ROOT" BUILD="$PWD/build" deps demo
    [ ! -e build ]
}

@test "without apt and conda, the packages are named for dnf and brew" {
    machine 1000 libgsl-dev
    rm mocks/apt-get
    run -0 deps demo
    [[ $output == *micromamba*dnf:*gsl-devel*brew:*gsl* ]]
    [ ! -s log ]
}

@test "PYTHIA comes from conda-forge into the home folder, once, and Rivet only when it is needed" {
    for conda in micromamba mamba conda; do
        rm -rf mocks 'my home'
        machine 0
        with_conda $conda
        run -0 deps demo
        [[ $output == *"$PWD/my home/.local/share/satshower/conda"*remove* ]]
        deps demo
        deps check
        [ "$(cut -d' ' -f1,2 log | xargs)" = "$conda create $conda install" ]
        [ "$(from_conda | xargs)" = "pythia8 rivet" ]
    done
}

@test "the Python module's tools go into a folder of their own, once, if the machine lacks them" {
    machine 0
    with_conda micromamba
    deps check lint
    rm log mocks/python3 mocks/mypy
    for goal in demo check lint check lint; do deps $goal; done
    [ "$(from_conda | xargs)" = "pyhepmc matplotlib-base ruff mypy" ]
    [ "$(grep -c -- '--prefix .*/satshower/conda-python ' log)" = 2 ]
}

@test "with a PYTHIA of the user's none is installed, and without conda one line says what to get" {
    machine 0
    with_conda micromamba
    mocked PYTHIA8=/opt/pythia sh "$ROOT/tools/make/deps.sh" demo
    mock pythia8-config :
    deps demo
    [ ! -s log ]
    rm mocks/micromamba mocks/pythia8-config
    run -0 deps demo
    [ "${#lines[@]}" -eq 1 ]
    [[ $output == *pythia8*"install micromamba, mamba or conda"* ]]
}

@test "without root, without apt or with FROM=conda, everything comes from conda-forge" {
    for lack in 'rm mocks/sudo' 'mock sudo false' 'rm mocks/apt-get' 'from=conda'; do
        rm -rf mocks 'my home'
        machine 1000 libgsl-dev
        with_conda micromamba
        from=
        eval "$lack"
        mocked FROM="$from" sh "$ROOT/tools/make/deps.sh" demo
        [ "$(from_conda)" = "pythia8 c-compiler cxx-compiler binutils make pkg-config gsl zlib isa-l gnuplot" ]
        deps check-quick
        [[ $(from_conda | tail -n 1) == bats-core* ]]
        [ -z "$(installed)" ]
    done
}

@test "make finds the installed PYTHIA unasked, prefers the user's, and says why it has none" {
    machine 0
    rm mocks/pythia8-config
    in_make() { mocked "${@:2}" make -s -C "$ROOT" BUILD="$PWD/build" "$1"; }
    found() { in_make "$PWD/build/lib/hadrons/pythia_found" "$@" && cat build/lib/hadrons/pythia_found; }
    ln -s "$(command -v cmp)" mocks
    run -0 in_make event-hadronize
    [[ $output == 'Skipping event-hadronize: there is no PYTHIA; "make deps"'* ]]
    home="my home/.local/share/satshower/conda"
    fake_pythia "$home"
    mkdir "$home/include/gsl"
    [[ $(found) == *"-L$PWD/$home/"* ]]
    fake_pythia mine
    [[ $(found PATH="$PWD/mocks:$PWD/mine/bin") == *"-L$PWD/mine/"* ]]
    [[ $(found PYTHIA8="$PWD/mine") == *"-L$PWD/mine/"* ]]
    fake_pythia "o'ld one" 8.245
    run -2 in_make need-pythia PYTHIA8="$PWD/o'ld one"
    [[ $output == *'not version 8.3'* ]]
}

@test "without PYTHIA or Rivet, each of their tests is counted and named as skipped" {
    mkdir pythia rivet
    printf '@test "%s" { false; }\n' one two >pythia/a.bats
    printf '@test "three" { false; }\n' >rivet/b.bats
    PYTHIA_MISSING='no PYTHIA' run -0 bash "$ROOT/tests/run.sh" pythia/a.bats rivet/b.bats
    [ "${lines[-3]}" = 'skipped: a.bats: two (no PYTHIA)' ]
    [ "${lines[-1]}" = '0 passed, 0 failed, 3 skipped' ]
    PYTHIA_MISSING='' RIVET_MISSING='no Rivet' run -1 bash "$ROOT/tests/run.sh" pythia/a.bats rivet/b.bats
    [ "${lines[-1]}" = '0 passed, 2 failed, 1 skipped' ]
}

@test "the build prints one short line for a file, and its command with V=1" {
    object=$PWD/build/lib/base/error.o
    in_make() { make --no-print-directory -B -C "$ROOT" BUILD="$PWD/build" "$object" "$@"; }
    [ "$(in_make)" = '  CC   lib/base/error.o' ]
    [[ $(in_make V=1) == *-ffp-contract=off*lib/base/error.c* ]]
}

@test "make -j deps demo compiles only after the install, with the GSL that it brought" {
    machine 0 libgsl-dev
    mock apt-get '[ "$1" = update ] || { sleep 0.3; echo installed >>"$HERE/log"; }'
    mock pkg-config 'grep -q installed "$HERE/log" && echo "new-gsl$1"'
    # Its programs only say that they ran.
    mock cc 'echo "cc $*" >>"$HERE/log"
        for output; do :; done
        cp "$HERE/mocks/program" "$output"'
    mock program 'echo "ran ${0##*/}" >>"$HERE/log"'
    mock ar ': >"$2"'
    mock awk :
    mock sort :
    mocked make -s -j2 -C "$ROOT" PYTHIA8=no BUILD="$PWD/build" LIB_SOURCES=lib/base/error.c \
        TOOLS="glr-solve shower-back kt-hist compare kt-plot" deps demo
    [ "$(cut -d' ' -f1 log | uniq | xargs)" = "installed cc ran" ]
    [ "$(grep -c '^cc' log)" -eq "$(grep -c '^cc.* new-gsl--' log)" ]
    [ "$(tail -n 1 log)" = "ran kt-plot" ]
}
