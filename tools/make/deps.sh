#!/bin/sh
# deps.sh [GOAL...]: installs what make's goals need and the machine lacks; with none, for `check`.
# Packages come from apt, and PYTHIA and Rivet from conda-forge into SATSHOWER_CONDA.
# The Python module's tools go into SATSHOWER_CONDA-python, as Rivet may need another Python.
# Without apt or root, or with FROM=conda, all come from conda-forge.
set -eu

here=$(dirname "$0")
home=${SATSHOWER_CONDA:-${XDG_DATA_HOME:-$HOME/.local/share}/satshower/conda}
export SATSHOWER_CONDA="$home"

has() {
    command -v "$1" >/dev/null 2>&1
}

fail() {
    printf 'make deps: %s\n' "$*" >&2
    exit 2
}

# Each word is Debian's name, then conda-forge's if it differs. A side is empty if it has none.
packages="gcc:c-compiler g++:cxx-compiler binutils libc6-dev: make pkg-config libgsl-dev:gsl
    zlib1g-dev:zlib libisal-dev:isa-l gnuplot-nox:gnuplot fonts-dejavu-core: lowdown:"
for_tests="bats:bats-core python3:python python3-numpy:numpy libhepmc3-dev:hepmc3 parallel time git
    procps:"
for_arm64="gcc-aarch64-linux-gnu: libc6-dev-arm64-cross:"
# On ARM64 itself gcc answers to the cross-compiler's name, and those packages may not exist.
[ "$(uname -m 2>/dev/null)" != aarch64 ] || for_arm64=""
from_conda=""
for_module=""
[ $# -gt 0 ] || set -- check
for goal; do
    case $goal in
    check | check-quick | check-pythia | check-mutants | distcheck) more=$for_tests ;;
    bench) more="$for_tests librandom123-dev:" ;;
    validate | validate-* | dihadrons | pions) more="" ;;
    check-sanitizers | check-compilers | fuzz) more="$for_tests clang: libclang-rt-dev:" ;;
    check-slurm) more="$for_tests slurmctld: slurmd: slurm-client: munge:" ;;
    lint)
        more="$for_tests clang-format: clang-tidy: shellcheck mandoc: librandom123-dev:"
        ! apt-cache show clang-tidy-22 >/dev/null 2>&1 || more="$more clang-tidy-22:"
        ;;
    references) more="python3-scipy:scipy python3-numba:numba" ;;
    calibrate-compare) more="python3:python" ;;
    check-arm64) more=$for_arm64 ;;
    *) more="" ;;
    esac
    packages="$packages $more"
    case $goal in
    check | check-pythia | check-slurm | lint | bench | validate | validate-* | dihadrons | pions)
        [ -z "$(sh "$here/rivet.sh" missing)" ] || from_conda="$from_conda rivet"
        ;;
    conda-package) has rattler-build || from_conda="$from_conda rattler-build" ;;
    esac
    case $goal in
    check) python3 -c 'import pyhepmc, matplotlib' 2>/dev/null || for_module="$for_module pyhepmc matplotlib-base" ;;
    lint) { has ruff && has mypy; } || for_module="$for_module ruff mypy matplotlib-base" ;;
    esac
done
# One that the user names is never replaced, even if it is unfit.
if [ -z "${PYTHIA8-}" ] && ! has pythia8-config; then
    from_conda="pythia8 $from_conda"
fi

conda=""
for program in conda mamba micromamba; do
    ! has $program || conda=$program
done

missing_from_debian() {
    names=""
    for package in $packages; do
        names="$names ${package%:*}"
    done
    # shellcheck disable=SC2086 # one word for each package
    states=$(dpkg-query -W -f ' ${Package}:${db:Status-Status} ' $names 2>/dev/null) || true
    # Any build of gnuplot will do, and they conflict with one another.
    ! has gnuplot || states="$states gnuplot-nox:installed "
    missing=""
    for name in $names; do
        case "$states$missing " in
        *" $name:installed "* | *" $name "*) ;;
        *) missing="$missing $name" ;;
        esac
    done
    echo "$missing"
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Fails if root is out of reach.
install_from_debian() {
    missing=$(missing_from_debian)
    [ -n "$missing" ] || return 0
    if [ "$(id -u)" -ne 0 ] && ! { has sudo && sudo true; }; then
        [ -n "$conda" ] ||
            fail "install micromamba, mamba or conda; or as root, run: apt-get install$missing"
        return 1
    fi
    echo "Installing:$missing"
    as_root apt-get update -qq || echo "make deps: some package lists are out of date; going on" >&2
    # shellcheck disable=SC2086 # one word for each package
    log=$(as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq \
        --no-install-recommends $missing 2>&1) || fail "apt-get failed: $log"
}

install_from_conda() {
    missing=""
    for name; do
        set -- "$home/conda-meta/$name"-[0-9]*.json
        [ -f "$1" ] || case "$missing " in
        *" $name "*) ;;
        *) missing="$missing $name" ;;
        esac
    done
    [ -n "$missing" ] || return 0
    if [ -z "$conda" ]; then
        echo "To get$missing from conda-forge, install micromamba, mamba or conda, and run this again."
        return
    fi
    echo "Installing from conda-forge:$missing"
    action=install
    [ -d "$home/conda-meta" ] || action=create
    # Unless it is named, the Python that is there is kept, and Rivet may need an older one.
    # shellcheck disable=SC2086 # one word for each package
    log=$("$conda" $action --yes --prefix "$home" --override-channels --channel conda-forge \
        python $missing 2>&1) || fail "$conda failed: $log"
    echo "They are in $home. To remove them, delete that folder."
}

case ${FROM:-apt} in
apt | conda) ;;
*) fail "FROM is '$FROM'; give apt or conda" ;;
esac
if [ "${FROM-}" = conda ] || [ -d "$home/include/gsl" ] || ! has apt-get || ! install_from_debian; then
    if [ -z "$conda" ] && [ ! -d "$home/include/gsl" ]; then
        [ "${FROM-}" != conda ] || fail "FROM=conda needs micromamba, mamba or conda"
        cat <<'END'
There is neither apt nor micromamba, mamba or conda, so nothing was installed. These are needed:
  dnf:   gcc gcc-c++ make pkgconf gsl-devel zlib-devel gnuplot, and for hadrons pythia8-devel
         and for the tests: bats python3 python3-numpy HepMC3-devel parallel time git
  brew:  pkgconf gsl gnuplot
         and for the tests: bats-core python numpy parallel gnu-time
END
        exit 0
    fi
    for package in $packages; do
        from_conda="$from_conda ${package#*:}"
    done
fi
# shellcheck disable=SC2086 # one word for each package
install_from_conda $from_conda
home=$home-python
# shellcheck disable=SC2086 # one word for each package
install_from_conda $for_module
