#!/bin/sh
# install.sh install BUILD VERSION SONAME LINK-NAME LIBRARY-FLAGS...
# install.sh uninstall
# Works on $DESTDIR$PREFIX. There, share/satshower/manifest lists what was installed, and
# share/satshower/checksums tells our `compare` and its page from anybody else's.
set -eu
umask 022

fail() {
    printf 'make: %s\n' "$*" >&2
    exit 2
}

# shellcheck disable=SC2088 # some shells leave the tilde of `make PREFIX=~/x` as it is
case ${PREFIX:?} in
/*) prefix=${PREFIX%/} ;;
'~/'*) prefix=$HOME/${PREFIX#'~/'} ;;
*) fail "PREFIX is '$PREFIX'; give an absolute path" ;;
esac
root=${DESTDIR-}$prefix
records=share/satshower
static=lib/satshower
documents=share/doc/satshower
compare_page=share/man/man1/compare.1

# ours ROOT FILE: whether the install under that root put this file there.
ours() {
    [ -f "$2" ] && [ ! -L "$2" ] && cksum <"$2" | grep -qsxFf - "$1/$records/checksums"
}

# A prefix may come early on anybody's PATH, so a `compare` anywhere on this one could be hidden,
# and so could one in the system's folders, SYSTEM_PATH. A staged install is bound for a machine
# that we cannot see, but this one is the best guess.
other_compare() (
    for file in "$root/bin/compare" "$root/$compare_page" "$root/$compare_page.gz"; do
        if { [ -e "$file" ] || [ -L "$file" ]; } && ! ours "$root" "$file"; then
            printf '%s\n' "$file"
            return
        fi
    done
    folders=$PATH:$prefix/bin:${SYSTEM_PATH-/usr/local/bin:/usr/bin:/bin}
    set -f
    IFS=:
    for folder in $folders; do
        file=$folder/compare
        if [ -f "$file" ] && [ -x "$file" ] && ! ours "$folder/.." "$file" &&
            ! cmp -s "$file" "$build/bin/compare"; then
            printf '%s\n' "$file"
            return
        fi
    done
)

# The name `compare` may have passed to somebody else since the install.
remove_installed() {
    [ -f "$root/$records/manifest" ] || return 0
    while IFS= read -r name; do
        case $name in
        bin/compare | "$compare_page") ours "$root" "$root/$name" || continue ;;
        */satshower.py) rm -f "$root/${name%/*}"/__pycache__/satshower.*.pyc ;;
        esac
        printf '%s\0' "$root/$name"
    done <"$root/$records/manifest" | xargs -0 rm -f --
    rm -f "$root/$records/manifest" "$root/$records/checksums"
    find "$root/$records" "$root/$documents" "$root/$static" -type d -empty -delete 2>/dev/null ||
        true
}

# put MODE FOLDER FILE...
put() {
    mode=$1 folder=$2
    shift 2
    for file; do
        printf '%s\n' "$folder/${file##*/}"
    done >>"$root/$records/manifest"
    [ -d "$root/$folder" ] || mkdir -p "$root/$folder"
    install -m "$mode" "$@" "$root/$folder"
}

# put_as NAME: standard input, in a folder that exists.
put_as() {
    printf '%s\n' "$1" >>"$root/$records/manifest"
    rm -f "$root/$1"
    cat >"$root/$1"
}

# put_link TARGET NAME
put_link() {
    printf '%s\n' "$2" >>"$root/$records/manifest"
    rm -f "$root/$2"
    ln -s "$1" "$root/$2"
}

# pkg_config_file NAME FLAGS. GSL is public in both, since callers set its error handler.
pkg_config_file() {
    cat <<END
prefix=$(printf '%s\n' "$prefix" | sed 's/[\\ "#'\'']/\\&/g')
includedir=\${prefix}/include
libdir=\${prefix}/lib

Name: $1
Description: A parton shower with gluon saturation
Version: $version
Cflags: -I\${includedir}
Libs: $2
END
}

# A linker prefers the shared library, so satshower.pc names a folder that has the static one
# alone. Its programs then run wherever they are copied, and outlive an upgrade.
# shellcheck disable=SC2016 # pkg-config expands these
put_libraries() {
    put 644 lib "$build/libsatshower.a"
    put_link ../libsatshower.a "$static/libsatshower.a"
    put 755 lib "$build/$soname"
    put_link "$soname" "lib/$link_name"
    put 644 include lib/satshower.h
    pkg_config_file satshower '-L${libdir}/satshower -lsatshower'" $*" |
        put_as lib/pkgconfig/satshower.pc
    pkg_config_file satshower-shared '-L${libdir} -Wl,-rpath,${libdir} -lsatshower'" $*" |
        put_as lib/pkgconfig/satshower-shared.pc
}

put_programs() {
    set -- "$build/bin/kt-compare"
    for source in tools/*.c; do
        name=${source#tools/}
        [ "$name" = compare.c ] || set -- "$@" "$build/bin/${name%.c}"
    done
    [ ! -f "$build/bin/event-hadronize" ] || set -- "$@" "$build/bin/event-hadronize"
    put 755 bin "$@"
}

put_manual() {
    for section in 1 3; do
        set --
        for page in man/*."$section"; do
            [ "$page" = man/compare.1 ] || set -- "$@" "$page"
        done
        put 644 "share/man/man$section" "$@"
    done
    put_as share/man/man1/kt-compare.1 <man/compare.1
    put 644 "$documents/man" man/*.md
    if ! command -v lowdown >/dev/null; then
        printf 'There is no lowdown, so the overview pages are Markdown only, in %s.\n' \
            "$root/$documents/man"
        return
    fi
    mkdir -p "$root/share/man/man7"
    for page in man/*.md; do
        roff=$(sh tools/make/man-page.sh "$page" "$version")
        printf '%s\n' "$roff" | put_as "share/man/man7/$(basename "$page" .md).7"
    done
}

# Into a folder of the prefix that Python searches, if there is one. The module finds the programs
# three folders up from there.
put_module() {
    searched=$("${PYTHON:-python3}" -c 'import os, site, sys
lib = os.path.realpath(sys.argv[1] + "/lib")
for folder in map(os.path.realpath, site.getsitepackages() + [site.getusersitepackages()]):
    if os.path.dirname(os.path.dirname(folder)) == lib:
        print("lib" + folder[len(lib):])
        break' "$prefix" 2>/dev/null) || searched=""
    put 644 "${searched:-$records/python}" lib/satshower.py
    [ -n "$searched" ] ||
        printf 'For the Python module, add %s to PYTHONPATH.\n' "$prefix/$records/python"
}

put_compare() {
    cksum <"$build/bin/compare" >"$root/$records/checksums"
    cksum <man/compare.1 >>"$root/$records/checksums"
    put 755 bin "$build/bin/compare"
    put 644 share/man/man1 man/compare.1
}

# put_tree FOLDER: with the folders in it.
put_tree() (
    tree=$1
    set --
    for file in "$tree"/*; do
        if [ -d "$file" ]; then
            [ "${file##*/}" = __pycache__ ] || put_tree "$file"
        elif [ -x "$file" ]; then
            put 755 "$documents/$tree" "$file"
        elif [ -f "$file" ]; then
            set -- "$@" "$file"
        fi
    done
    [ $# -eq 0 ] || put 644 "$documents/$tree" "$@"
)

if [ "$1" = uninstall ]; then
    [ -f "$root/$records/manifest" ] || printf 'satshower is not installed under %s.\n' "${root:-/}"
    remove_installed
    exit
fi

build=$2 version=$3 soname=$4 link_name=$5
shift 5
rival=$(other_compare)
remove_installed
if ! mkdir -p "$root/$records" "$root/$static" "$root/lib/pkgconfig" 2>/dev/null; then
    fail "cannot write under ${root:-/}; use sudo, or another PREFIX"
fi
put_programs
put_libraries "$@"
put_module
put_manual
put 644 "$documents" README.md
put 644 "$documents/formats" formats/*.md
put_tree examples
if [ -z "$rival" ]; then
    put_compare
else
    printf 'Our compare is kt-compare only, since there is %s.\n' "$rival"
fi
printf 'Installed satshower %s under %s.\n' "$version" "${root:-/}"
