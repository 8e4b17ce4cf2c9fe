#!/bin/sh
# distcheck.sh TARBALL: builds and installs from the tarball and from a git clone, deletes the
# sources, and uses what was installed.
set -eu

make=${MAKE:-make}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

check_sources() {
    echo "distcheck: $1"
    prefix="$scratch/from $1"
    "$make" -s -C "$2" BUILD=build DESTDIR= PREFIX="$prefix" install dist
    rm -rf "$2"
    bash tools/make/check-install.sh "$prefix"
}

tar -xzf "$1" -C "$scratch"
check_sources tarball "$scratch/$(basename "$1" .tar.gz)"
if [ -e .git ]; then
    git clone -q "file://$PWD" "$scratch/clone"
    check_sources clone "$scratch/clone"
else
    echo "distcheck: this is no git repository, so no clone was tried"
fi
echo "distcheck: $1 is ready."
