#!/bin/sh
# Installs the Debian packages that are missing. The arguments are make's goals, which decide
# how much is needed.
set -eu

packages="gcc libc6-dev make pkg-config libgsl-dev zlib1g-dev librandom123-dev gnuplot-nox
    fonts-dejavu-core"
for_tests="bats g++ python3 python3-numpy libhepmc3-dev libfastjet-dev parallel time git procps"
for_arm64="gcc-aarch64-linux-gnu libc6-dev-arm64-cross"
# On ARM64 itself gcc answers to the cross-compiler's name, and those packages may not exist.
[ "$(uname -m 2>/dev/null)" != aarch64 ] || for_arm64=""
for goal in "$@"; do
    case $goal in
    check | distcheck | bench) packages="$packages $for_tests" ;;
    validate | dihadrons | check-pythia | check-mutants) packages="$packages $for_tests" ;;
    check-sanitizers | fuzz) packages="$packages $for_tests clang libclang-rt-dev" ;;
    check-slurm) packages="$packages $for_tests slurmctld slurmd slurm-client munge" ;;
    lint) packages="$packages $for_tests clang-format clang-tidy shellcheck mandoc pyflakes3" ;;
    references) packages="$packages python3-scipy python3-numba" ;;
    calibrate-compare) packages="$packages python3" ;;
    check-arm64) packages="$packages $for_arm64" ;;
    esac
done
if [ "$*" = deps ]; then
    packages="$packages $for_tests"
fi

if ! command -v apt-get >/dev/null 2>&1; then
    cat <<'END'
There is no apt here, so nothing was installed. These packages are needed:
  dnf:   gcc gcc-c++ make pkgconf gsl-devel zlib-devel Random123-devel gnuplot
         and for the tests: bats python3 python3-numpy HepMC3-devel fastjet-devel parallel time git
  brew:  pkgconf gsl gnuplot, and the Random123 headers (set CPPFLAGS=-I...)
         and for the tests: bats-core python numpy parallel gnu-time, and FastJet
  conda: -c conda-forge c-compiler cxx-compiler make pkg-config gsl zlib random123 gnuplot
         and for the tests: bats-core python numpy hepmc3 fastjet-cxx parallel time git
END
    exit 0
fi

# shellcheck disable=SC2086 # one word for each package
states=$(dpkg-query -W -f ' ${Package}:${db:Status-Status} ' $packages 2>/dev/null) || true
# Any build of gnuplot will do, and they conflict with one another.
if command -v gnuplot >/dev/null 2>&1; then
    states="$states gnuplot-nox:installed "
fi

missing=""
for package in $packages; do
    case "$states$missing " in
    *" $package:installed "* | *" $package "*) ;;
    *) missing="$missing $package" ;;
    esac
done
[ -n "$missing" ] || exit 0

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

if [ "$(id -u)" -ne 0 ] && ! command -v sudo >/dev/null 2>&1; then
    echo "make deps: there is no sudo; as root, run: apt-get install$missing" >&2
    exit 2
fi
echo "Installing:$missing"
as_root apt-get update -qq || echo "make deps: some package lists are out of date; going on" >&2
# shellcheck disable=SC2086 # one word for each package
as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
