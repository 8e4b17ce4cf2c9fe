#!/usr/bin/env bats
# The library depends one way only, folder by folder and file by file.
# shellcheck disable=SC2154 # common.bash sets these
load common

circles() {
    bash "$ROOT/tests/support/circles.sh" "$@"
}

# follows_layers LIB LIST: each folder is in the list, and includes only those that come before it.
follows_layers() {
    diff <(cd "$1" && printf '%s\n' */ | tr -d /) <(sort "$2") &&
        (cd "$1" && grep -oE '^#include "[a-z]+/' -- */*.[ch] */*.cpp) | awk -F '[/"]' '
            NR == FNR { layer[$1] = NR; next }
            { count++ }
            layer[$3] > layer[$1] { print; bad = 1 }
            END { exit bad || !count }' "$2" -
}

@test "the folders of lib are the layers of the internals page, in its order" {
    awk '/^```/ { fences++; next } fences == 1 { print $1 }' "$ROOT/man/satshower-internals.md" >layers
    follows_layers "$ROOT/lib" layers
    sed '/^event$/ { h; d; }; /^process$/G' layers >swapped
    run -1 follows_layers "$ROOT/lib" swapped
    [[ $output == process/*event/* ]]
    run -1 follows_layers "$ROOT/lib" <(grep -v hadrons layers)
}

@test "the library's objects do not call one another in a circle" {
    # The build may still hold the objects of sources that have moved.
    cd "$ROOT"
    sources=(lib/*/*.c)
    cd "$BUILD"
    circles calls "${sources[@]/%.c/.o}"
}

@test "no file calls another that includes its header, however far round" {
    circles modules "$ROOT/lib" "$BUILD/lib"
}

@test "a circle of three folders is found and named, and a chain is none" {
    mkdir -p lib/{low,middle,high}
    printf '#include "middle/a.h"\n#include "high/b.h"\n' >lib/high/a.h
    echo '#include "low/a.h"' >lib/middle/a.h
    circles includes lib
    for line in '#include "high/a.h"' '#include "../high/a.h"' '# include <high/a.h>'; do
        echo "$line" >lib/low/a.c
        run -1 circles includes lib
        [[ $output == *low* && $output == *middle* && $output == *high* ]]
    done
}

@test "a circle of three objects is found and named, and a chain is none" {
    echo 'int b(void); int a(void) { return b(); }' >first.c
    echo 'int c(void); int b(void) { return c(); }' >second.c
    echo 'int a(void); int c(void) { return a(); }' >third.c
    cc -c first.c second.c third.c
    circles calls first.o second.o
    run -1 circles calls first.o second.o third.o
    [[ $output == *first.o* && $output == *second.o* && $output == *third.o* ]]
    refuses 'no calls were found' circles calls first.o
}

@test "a circle of a call and an include is found" {
    mkdir -p lib/one
    cd lib
    touch one/caller.h
    echo 'int b(void); int a(void) { return b(); }' >one/caller.c
    echo 'int b(void) { return 0; }' >one/callee.c
    (cd one && cc -c caller.c callee.c)
    circles modules . .
    echo '#include "one/caller.h"' >>one/callee.c
    run -1 circles modules . . one
    [[ $output == *one/caller* && $output == *one/callee* ]]
}
