#!/bin/sh
# dist.sh TARBALL: packs the sources, from a git clone or from an unpacked tarball.
set -eu

name=$(basename "$1" .tar.gz)
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT

if [ ! -e .git ] || ! git ls-files -z >"$stage/files"; then
    find Makefile README.md tools lib formats tests examples man .ci .clang-* .gitignore \
        -name __pycache__ -prune -o ! -type d -print0 >"$stage/files"
fi
mkdir -p "$stage/$name" "$(dirname "$1")"
tar --null -T "$stage/files" -cf "$stage/sources.tar"
tar -xf "$stage/sources.tar" -C "$stage/$name"
tar --owner=0 --group=0 --numeric-owner -czf "$stage/packed" -C "$stage" "$name"
mv -f "$stage/packed" "$1"
echo "The tarball is $1."
