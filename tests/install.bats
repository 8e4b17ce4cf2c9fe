#!/usr/bin/env bats
# make install, uninstall and dist, with the programs that are already built.
# shellcheck disable=SC2154 # common.bash sets these
load common
load link_tools

# `-o all` keeps make from building.
in_sources() {
    make -s -C "$ROOT" -o all BUILD="$BUILD" DESTDIR= "$@"
}

# As in_sources, on a machine whose only programs are those in system/.
on_bare_machine() {
    [ -d system ] || link_tools system sh make sed grep find cat cmp cksum install mkdir rm xargs ln uname
    PATH=$PWD/system:$BUILD/bin SYSTEM_PATH=$PWD/system in_sources "$@"
}

foreign_program() {
    mkdir -p "$(dirname "$1")"
    printf '#!/bin/sh\necho foreign\n' >"$1"
    chmod +x "$1"
}

files_under() {
    (cd "$1" && find . ! -type d | sort | xargs)
}

@test "install has the programs, one header, the library, the manual and the documents" {
    (umask 077 && on_bare_machine install PREFIX="$PWD/usr")
    for source in "$ROOT"/tools/*.c kt-compare.c; do
        name=${source##*/}
        [ -x "usr/bin/${name%.c}" ]
    done
    [ "$(files_under usr/include)" = ./satshower.h ]
    for file in "$BUILD"/libsatshower.{a,so,dylib}; do
        [ ! -e "$file" ] || cmp "$file" "usr/lib/${file##*/}"
    done
    [ "$(files_under usr/lib | wc -w)" -eq 6 ]
    [ -s usr/lib/pkgconfig/satshower.pc ]
    for page in "$ROOT"/man/*.[13]; do
        [ -s "usr/share/man/man${page##*.}/${page##*/}" ]
    done
    cmp "$ROOT/man/compare.1" usr/share/man/man1/kt-compare.1
    for file in formats/{stream,tables,events}.md man/satshower.md examples/{emissions.c,pythia.cmnd}; do
        cmp "$ROOT/$file" "usr/share/doc/satshower/$file"
    done
    [ -x usr/share/doc/satshower/examples/read_cascades.py ]
    [ -z "$(find usr ! -perm -o+r)" ]
}

@test "the Markdown pages are installed as man pages too, if there is lowdown" {
    run -0 on_bare_machine install PREFIX="$PWD/usr"
    [[ $output == *"no lowdown"* ]]
    [ ! -e usr/share/man/man7 ]
    command -v lowdown || skip "there is no lowdown"
    in_sources install PREFIX="$PWD/usr"
    for page in "$ROOT"/man/*.md; do
        name=$(basename "$page" .md)
        grep -A2 -x NAME "usr/share/man/man7/$name.7" | grep "^$name - "
    done
}

@test "under a path with a space and a quote, the pipeline runs and the example builds" {
    [ -z "${SAT_SANITIZED-}" ] || skip "the sanitizers' library needs their flags"
    in_sources install PREFIX="$PWD/Ada's tools #1"
    bash "$ROOT/tools/make/check-install.sh" "$PWD/Ada's tools #1"
    [ "$(wc -l <"$ROOT/examples/emissions.c")" -le 30 ]
}

@test "DESTDIR stages the files, and is not written into them" {
    in_sources install DESTDIR="$PWD/the stage" PREFIX="$PWD/opt"
    [ ! -e opt ]
    export PKG_CONFIG_PATH="$PWD/the stage$PWD/opt/lib/pkgconfig"
    [ "$(pkg-config --variable prefix satshower)" = "$PWD/opt" ]
    [[ $(glr-solve --version) == *" $(pkg-config --modversion satshower)" ]]
    in_sources uninstall DESTDIR="$PWD/the stage" PREFIX="$PWD/opt"
    [ -z "$(files_under "the stage")" ]
}

@test "uninstall removes ours and nothing else, and may be repeated" {
    foreign_program "my usr/bin/other"
    on_bare_machine install PREFIX="$PWD/my usr"
    touch "my usr/share/doc/satshower/examples/mine.c"
    for _ in 1 2; do
        in_sources uninstall PREFIX="$PWD/my usr"
        [ "$(files_under "my usr")" = "./bin/other ./share/doc/satshower/examples/mine.c" ]
    done
}

@test "a reinstall replaces an older satshower, compare included, and drops its stale files" {
    on_bare_machine install PREFIX="$PWD/usr"
    for name in bin/compare bin/retired; do
        echo older >"usr/$name"
        echo "$name" >>usr/share/satshower/manifest
    done
    cksum <usr/bin/compare >>usr/share/satshower/checksums
    on_bare_machine install PREFIX="$PWD/usr"
    cmp "$BUILD/bin/compare" usr/bin/compare
    [ ! -e usr/bin/retired ]
}

@test "another compare in the prefix, or its page, is neither overwritten nor removed" {
    for name in bin/compare share/man/man1/compare.1; do
        foreign_program "usr/$name"
        run -0 on_bare_machine install PREFIX="$PWD/usr"
        [[ $output == *"kt-compare only"*"usr/$name"* ]]
        [ "$(find usr -name 'compare*')" = "usr/$name" ]
        cmp "$BUILD/bin/compare" usr/bin/kt-compare
        in_sources uninstall PREFIX="$PWD/usr"
        [ "$("usr/$name")" = foreign ]
        rm "usr/$name"
    done
}

@test "a compare elsewhere on the PATH is not hidden, even if ours came first" {
    on_bare_machine install PREFIX="$PWD/usr"
    foreign_program system/compare
    on_bare_machine install PREFIX="$PWD/usr"
    [ -z "$(find usr -name 'compare*')" ]
    [ -x usr/bin/kt-compare ]
    [ -f usr/share/man/man1/kt-compare.1 ]
}

@test "uninstall leaves a compare that has since replaced ours" {
    on_bare_machine install PREFIX="$PWD/usr"
    foreign_program usr/bin/compare
    in_sources uninstall PREFIX="$PWD/usr"
    [ "$(files_under usr)" = ./bin/compare ]
}

@test "event-hadronize is installed if it has been built, and only then" {
    mkdir -p built/bin
    ln -s "$BUILD"/libsatshower.* built
    ln -s "$BUILD"/bin/* built/bin
    rm -f built/bin/event-hadronize
    in_sources install BUILD="$PWD/built" PREFIX="$PWD/usr"
    [ ! -e usr/bin/event-hadronize ]
    foreign_program built/bin/event-hadronize
    in_sources install BUILD="$PWD/built" PREFIX="$PWD/usr"
    [ -x usr/bin/event-hadronize ]
    in_sources uninstall PREFIX="$PWD/usr"
    [ -z "$(files_under usr)" ]
}

@test "a relative or unwritable PREFIX is refused" {
    run -2 in_sources install DESTDIR="$PWD/" PREFIX=here
    [[ $output == *"absolute path"* ]]
    touch file
    run -2 in_sources install PREFIX="$PWD/file"
    [[ $output == *"cannot write"* ]]
}

@test "dist packs the sources alone, and its tarball packs the same again" {
    in_sources dist BUILD="$PWD"
    tar -tzf satshower-*.tar.gz | sort >first
    tar -xzf satshower-*.tar.gz
    cd satshower-*/
    [ "$(printf '%s\n' * | LC_ALL=C sort | xargs)" = \
        "Makefile README.md examples formats lib man tests tools" ]
    [ -x .ci/run ]
    mkdir build
    touch build/stray.o
    make -s dist BUILD=build
    tar -tzf build/satshower-*.tar.gz | sort | diff ../first -
}
