#!/usr/bin/env bats
# The shared library, and the static one inside a plug-in.
# shellcheck disable=SC2046,SC2154 # pkg-config gives several words; common.bash sets the rest
load common
load same_numbers
load support/physics

needs_plain_elf() {
    [ -z "${SAT_SANITIZED-}" ] || skip "the sanitizers' library needs their flags"
    [ "$(uname -s)" != Darwin ] || skip "this is for ELF files"
}

setup_file() {
    make -s -C "$ROOT" -o all BUILD="$BUILD" DESTDIR= PREFIX="$BATS_FILE_TMPDIR" install
    export PKG_CONFIG_PATH=$BATS_FILE_TMPDIR/lib/pkgconfig${PKG_CONFIG_PATH:+:$PKG_CONFIG_PATH}
}

# dynamic TAG FILE
dynamic() {
    objdump -p "$2" | awk -v tag="$1" '$1 == tag { print $2 }'
}

@test "the shared library exports exactly the functions that the compiler finds in satshower.h" {
    needs_plain_elf
    gcc -fsyntax-only -aux-info prototypes -x c "$ROOT/lib/satshower.h"
    sed -n 's/.*satshower\.h:.* extern [^(]*[ *]\([a-z0-9_]*\) (.*/\1/p' prototypes | sort >declared
    grep -x sat_glr_solve declared
    nm -D -P --defined-only "$SHARED/lib/libsatshower.so" | cut -d' ' -f1 | sort | diff declared -
}

@test "the list of exports follows the header, and not its comments" {
    mkdir lib
    cp -r "$ROOT/Makefile" "$ROOT/tools" .
    cp "$ROOT/lib/satshower.h" lib
    printf '%s\n' '/* Unlike sat_hidden(), this is public. */' 'const double *' \
        'sat_added_2(void (*sat_callback)(int));' >>lib/satshower.h
    make -s BUILD=build build/exports
    [ "$(diff "$BUILD/exports" build/exports | grep '^[<>]')" = '> sat_added_2' ]
}

@test "the soname is that of 1.2.0, and a program finds it with no further step" {
    needs_plain_elf
    soname=libsatshower.so.1.2
    [ "$(dynamic SONAME "$SHARED/lib/libsatshower.so")" = "$soname" ]
    cc "$ROOT/examples/emissions.c" $(pkg-config --cflags --libs satshower-shared) -o shared
    dynamic NEEDED shared | grep -Fx "$soname"
    env -u LD_LIBRARY_PATH ./shared | rows
}

@test "the programs, and one built with pkg-config's satshower, need no shared libsatshower" {
    needs_plain_elf
    cc "$ROOT/examples/emissions.c" $(pkg-config --cflags --libs satshower) -o static
    for program in static "$SHARED"/bin/*; do
        dynamic NEEDED "$program" >needed
        grep libc needed
        run -1 grep satshower needed
    done
}

@test "either library works in a plug-in, whose host knows nothing of it or of GSL" {
    needs_plain_elf
    cc "$ROOT/examples/emissions.c" $(pkg-config --cflags --libs satshower) -o direct
    ./direct >expected
    for package in satshower satshower-shared; do
        cc -shared -fPIC "$ROOT/examples/emissions.c" $(pkg-config --cflags --libs $package) -o plug-in.so
        python3 -c 'import ctypes, sys; sys.exit(ctypes.CDLL("./plug-in.so").main())' | cmp - expected
    done
}

@test "every object of the static library is position-independent" {
    needs_plain_elf
    cc -shared -Wl,-z,text -Wl,--whole-archive "$SHARED/lib/libsatshower.a" -Wl,--no-whole-archive -o whole.so
}

@test "the Python example gives grid-eval's N, and the programs' cascades" {
    [ -z "${SAT_SANITIZED:-}" ] || skip "it loads the library into an outside program"
    for python in python3 /usr/bin/python3; do
        ! $python -c 'import numpy' 2>/dev/null || break
    done
    library=$BUILD/libsatshower.so
    [ -e "$library" ] || library=$BUILD/libsatshower.dylib
    $python "$ROOT/examples/showers.py" "$library" >printed
    glr-solve --qs2 0.5 | csrg-solve -o grid
    grid-eval grid --eta 2 --q 10 --kt 0.5,2,8 | rows | cut -d' ' -f4 | xargs >wanted
    same_numbers 1e-8 wanted <(sed -n '1s/.*: //p' printed)
    read -r _ _ rate _ < <(shower-back grid --match angle --eta 2 --q 10 --kt 2 |
        kt-hist --observable emitted-pt --range 1:1001 --bins 1 | rows)
    read -r mean _ error < <(sed -n '2s/.*: //p' printed)
    statistic same-value "$rate" "${mean}e-3" "${error}e-3"
    # The example of 1.2.0 copies that version's structs.
    $python "$ROOT/tests/released/showers.py" "$library" | cmp - printed
}

@test "the C example of 1.2.0, built with its own header, gives the programs' cascades" {
    needs_plain_elf
    cc -I"$ROOT/tests/released" "$ROOT/tests/released/emissions.c" $(pkg-config --libs satshower-shared) -o old
    ./old | rows >found
    glr-solve | shower-back -n 10 | cascade-export | rows |
        awk '$2 > 0 { print $1, $3, $11, $12, $13, $14 }' >wanted
    [ -s wanted ]
    same_numbers 1e-5 wanted found
}

@test "the structs and constants of 1.2.0 keep their sizes, offsets and values" {
    layout() {
        python3 "$ROOT/tests/released/layout.py" <"$1/satshower.h" >layout.c
        cc -I"$1" layout.c -o layout
        ./layout
    }
    layout "$ROOT/tests/released" >released
    [ "$(grep -c '^Sat' released)" -eq 10 ]
    grep '^SatGlrOptions .* eta_max@0+8 .* coherence@' released
    layout "$ROOT/lib" >now
    run -1 grep -vFxf now released
    # Planted: a member that fits into the padding.
    mkdir grown
    sed 's/^} SatCsrgOptions;/    bool more;\n&/' "$ROOT/lib/satshower.h" >grown/satshower.h
    layout grown >now
    [ "$(grep -vFxf now released | cut -d' ' -f1)" = SatCsrgOptions ]
}
