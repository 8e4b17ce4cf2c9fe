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
    link_tools mocks sh echo cat grep env sed make mkdir sleep rm cp find ln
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
    mock gnuplot :
}

mocked() {
    env -i PATH="$PWD/mocks" HERE="$PWD" ABSENT="$ABSENT" "$@"
}

deps() {
    mocked sh "$ROOT/tools/make/deps.sh" "$@"
}

installed() {
    sed -n 's/^apt-get install .*--no-install-recommends //p' log
}

@test "with nothing missing, neither apt nor sudo runs" {
    machine 1000
    run -0 deps deps check
    [ -z "$output" ]
    [ ! -s log ]
}

@test "root updates the lists and installs what is missing, without sudo or questions" {
    machine 0 libgsl-dev zlib1g-dev
    deps deps demo
    [ "$(cut -d' ' -f2 log | xargs)" = "update install" ]
    grep -q 'install -y' log
    [ "$(installed)" = "libgsl-dev zlib1g-dev" ]
}

@test "a user goes through sudo, and without it is told what root should run" {
    machine 1000 libgsl-dev
    deps deps demo
    [ "$(cut -d' ' -f1 log | xargs)" = "sudo apt-get sudo apt-get" ]
    rm mocks/sudo log
    refuses "as root.*apt-get install libgsl-dev$" deps deps demo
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
deps demo:libgsl-dev
deps install:libgsl-dev
deps:libgsl-dev bats
deps check:libgsl-dev bats
deps check distcheck:libgsl-dev bats
deps lint:libgsl-dev bats clang-tidy
deps fuzz:libgsl-dev bats libclang-rt-dev
deps check-slurm:libgsl-dev bats slurmd
deps validate:libgsl-dev bats
deps dihadrons:libgsl-dev bats
deps check-pythia:libgsl-dev bats
deps check-mutants:libgsl-dev bats
deps references:libgsl-dev python3-numba
deps check-arm64:libgsl-dev libc6-dev-arm64-cross
END
}

@test "the real dpkg-query is understood" {
    dpkg-query -W libc6-dev || skip "this is no Debian"
    machine 0
    ln -sf "$(command -v dpkg-query)" mocks/
    deps deps demo
    [[ $(installed) != *libc6-dev* ]]
}

@test "any build of gnuplot will do" {
    machine 0 gnuplot-nox
    deps deps demo
    [ ! -s log ]
    rm mocks/gnuplot
    deps deps demo
    [ "$(installed)" = gnuplot-nox ]
}

@test "a package that was removed but not purged counts as missing" {
    machine 0
    mocked STATE=config-files sh "$ROOT/tools/make/deps.sh" deps demo
    [[ $(installed) == *libgsl-dev* ]]
}

@test "a failed update is passed over, and a failed install stops make" {
    machine 0 libgsl-dev
    mock apt-get '[ "$1" = install ] && echo installed'
    run -0 deps deps
    [[ $output == *"out of date"*installed ]]
    mock apt-get '[ "$1" = update ]'
    run ! mocked make -j2 -C "$ROOT" BUILD="$PWD/build" deps demo
    [ ! -e build ]
}

@test "without apt, the packages are named for dnf, brew and conda" {
    machine 1000 libgsl-dev
    rm mocks/apt-get
    run -0 deps deps demo
    [[ $output == *dnf:*gsl-devel*brew:*gsl*conda:*gsl* ]]
    [ ! -s log ]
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
    mocked make -s -j2 -C "$ROOT" BUILD="$PWD/build" LIB_SOURCES=lib/base/error.c \
        TOOLS="glr-solve shower-back kt-hist compare kt-plot" deps demo
    [ "$(cut -d' ' -f1 log | uniq | xargs)" = "installed cc ran" ]
    [ "$(grep -c '^cc' log)" -eq "$(grep -c '^cc.* new-gsl--' log)" ]
    [ "$(tail -n 1 log)" = "ran kt-plot" ]
}
