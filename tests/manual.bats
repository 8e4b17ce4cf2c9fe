#!/usr/bin/env bats
# The README, the manual and --help: their examples run, and they name the options that exist.

load common

programs() {
    basename -s .c "$ROOT"/tools/*.c
}

# Small stand-ins for the two published fits: the MV model, with a Q_s that grows with Y.
write_dipole_table() {
    awk -v gamma="$1" 'BEGIN {
        print "###1e-6\n###1.1\n###200\n###0.01"
        for (y = 0; y <= 3; y += 0.5) {
            print "###" y
            for (i = 0; i < 200; i++) {
                r = 1e-6 * 1.1 ^ i
                s = (0.16 * exp(0.3 * y) * r * r) ^ gamma / 4 * log(exp(1) + 1 / (0.24 * r))
                printf "%.12e\n", s < 1e-5 ? s - s * s / 2 : 1 - exp(-s)
            }
        }
    }'
}

unescape() {
    sed -e 's/\\-/-/g' -e "s/\\\\(aq/'/g" -e 's/\\(ha/^/g' -e 's/\\(ti/~/g' \
        -e 's/\\f[BIRP]//g' -e 's/\\&//g' -e 's/\\e/\\/g'
}

# Commands stand between .EX and .EE; other displays use .nf.
page_examples() {
    awk '/^\.EE/ { inside = 0 } inside; /^\.EX/ { inside = 1 }' "$1" | unescape
}

markdown_examples() {
    awk '/^```$/ { inside = 0 } inside; /^```sh$/ { inside = 1 }' "$1"
}

help_example() {
    "$1" --help | awk '!NF { inside = 0 } inside; /^Example:/ { inside = 1 }'
}

# Runs the commands on standard input in one shell, in a new folder. There must be some.
run_examples() {
    local folder commands
    folder=$(mktemp -d "$BATS_TEST_TMPDIR/example.XXXXXX")
    commands=$(grep -vE '^(make|sudo) ') || return
    write_dipole_table 1 >"$folder/mve.dat"
    write_dipole_table 1.1 >"$folder/mvgamma.dat"
    [[ $commands != *HERA1+2_NCep_* ]] ||
        "$ROOT/tests/bench/pseudo-data.sh" >"$folder/HERA1+2_NCep_920.dat"
    # Without PYTHIA, a pipeline is still run up to there.
    command -v event-hadronize >/dev/null || commands=${commands//| event-hadronize/| grep -c /LesHouchesEvents #}
    (cd "$folder" && bash -eux -o pipefail -c "$commands" </dev/null >"$folder.out")
}

option_names() {
    grep -oE -- '(^| )--?[a-z][a-z0-9-]*' | tr -d ' ' | sort -u
}

help_options() {
    "$1" --help | awk '/^  -/ { print $1 }' | option_names
}

page_options() {
    awk '/^\.SH/ { inside = $2 == "OPTIONS" } inside && tag; { tag = /^\.TP/ }' "$1" |
        unescape | option_names
}

@test "the README's examples run" {
    markdown_examples "$ROOT/README.md" | run_examples
}

@test "the examples of each program's page run" {
    heavy
    for program in $(programs); do
        page_examples "$ROOT/man/$program.1" | run_examples
    done
}

@test "the tour runs" {
    markdown_examples "$ROOT/man/satshower.md" | run_examples
}

@test "the example of each --help runs" {
    heavy
    for program in $(programs); do
        help_example "$program" | run_examples
    done
}

@test "the library's example builds and runs" {
    [ -z "${SAT_SANITIZED:-}" ] || skip "it links an outside program to the library"
    make -s -C "$ROOT" install BUILD="$BUILD" PREFIX="$PWD/prefix"
    export PKG_CONFIG_PATH=$PWD/prefix/lib/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
    {
        printf 'cp %q .\n' "$ROOT/examples/emissions.c"
        page_examples "$ROOT/man/libsatshower.3"
    } | run_examples
}

@test "an example that fails, even early in a pipe, or is missing, is noticed" {
    run ! run_examples <<<$'glr-solve --no-such-option | cat\ntrue'
    run ! run_examples <<<'make check'
}

@test "each page has exactly the options of its program's --help" {
    for program in $(programs); do
        echo "$program"
        help_options "$program" >in-help
        page_options "$ROOT/man/$program.1" >in-page
        diff in-help in-page
    done
}

@test "the library's page has exactly the functions of satshower.h" {
    grep -oE 'sat_[a-z_]+\(' "$ROOT/lib/satshower.h" | sort -u >in-header
    grep -oE 'sat_[a-z_]+\(' "$ROOT/man/libsatshower.3" | sort -u >in-page
    diff in-header in-page
}

@test "the README or the tour links to every page, and every link leads somewhere" {
    cd "$ROOT"
    for page in man/*.[1-9] man/*.md formats/*.md; do
        echo "$page"
        grep -qF -e "]($page)" -e "](../$page)" -e "](${page#man/})" README.md man/satshower.md
    done
    for page in README.md man/*.md formats/*.md examples/README.md examples/*/README.md; do
        sed -E 's/\]\(/\n&/g' "$page" | sed -nE '/^\]\(https:/d; s/^\]\(([^)#]+).*/\1/p' |
            (cd "$(dirname "$page")" && xargs -r ls -d)
    done
}

@test "the files that the README and the manual name exist" {
    cd "$ROOT"
    paths=$(cat README.md man/*.[1-9] man/*.md | unescape |
        grep -oE '\b(examples|formats|man)/[a-z0-9/._-]*[a-z0-9]' | sort -u)
    xargs ls -d <<<"$paths"
}
