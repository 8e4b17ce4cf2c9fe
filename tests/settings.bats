#!/usr/bin/env bats
# What every row of the tables of settings gets without further code.
# shellcheck disable=SC2154 # common.bash sets these
load common
load support/dis

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 7 -o small-x
    csrg-solve small-x --q-max 30 -o grid
}

# default PROGRAM... OPTION: as --help has it.
default() {
    "${@:1:$#-1}" --help | sed -n "s/^  ${*: -1} .* (\(.*\))\$/\1/p"
}

@test "every setting of a tune but its ranges warns when it is overridden" {
    overridden=0
    while IFS='= ' read -r name value _; do
        case $name=$value in
        satshower-tune=* | eta-max=* | q-max=* | diffraction=*) continue ;;
        *=on) other=off ;;
        *=mv) other=gbw ;;
        *=gluon) other=quark ;;
        *=frozen) other=none ;;
        *=kt) other=dipole ;;
        *=fixed) other=running ;;
        *=running) other=0.2 ;;
        flavours=*) other=3 ;;
        *) other=$(awk "BEGIN { print 0.9 * $value }") ;;
        esac
        case $name in
        alphabar) command=(glr-solve --tune hera-wide --eta-max 0 --damping 0) ;;
        q0 | csrg-alphabar | momentum-loss) command=(csrg-solve "$SHARED/small-x" --q-max 2) ;;
        qq*) command=(dis-eval "$SHARED/grid" --beta 0.5 --q2 5) ;;
        model | scale-factor | *-mass | flavours) command=(dis-eval "$SHARED/grid" --x 1e-3 --q2 5) ;;
        *) command=(glr-solve --tune hera-wide --eta-max 0) ;;
        esac
        "${command[@]}" "--${name#csrg-}" "$other" -o out 2>said
        grep -e "overrides the tune's ${name#csrg-}=$value," -e "fitted with --$name $value," said
        overridden=$((overridden + 1))
    done < <(grep '^[a-z]' "$ROOT/lib/fit/tunes/hera-wide.tune")
    [ "$overridden" -eq 28 ]
    warns "overrides the tune's method=evolve," csrg-solve "$SHARED/small-x" --q-max 2 --method analytic -o out
    quiet glr-solve --tune hera-wide --eta-max 1 --cutoff 5e-3 --target Au -o out
}

@test "--help gives each program's own default, whatever options come before it" {
    [ "$(default glr-solve --qs2 3 --qs2)" = 1 ]
    [ "$(default dis-fit --qs2)" = 0.5 ]
    [ "$(default dis-fit --csrg-alphabar)" = running ]
    [ "$(default csrg-solve --alphabar)" = "the input's" ]
    [ "$(default dis-gen --pt)" = any ]
    [ "$(default dijet-gen --pt)" = 2:100 ]
}

@test "a process's own row gives an option, its help, its limits and its line in the stream" {
    [ "$(default toy dis --toy-norm)" = 1 ]
    refuses '--toy-norm 11 is out of range' toy dis "$SHARED/grid" --toy on --toy-norm 11 -o hard
    refuses '--toy-norm has no effect without --toy on' toy dis "$SHARED/grid" --toy-norm 2 -o hard
    options=("$SHARED/grid" -n 10 --q2 4:10 --diffraction off)
    toy dis "${options[@]}" | toy info >plain
    run ! grep toy plain
    toy dis "${options[@]}" --toy on --toy-norm 2 | toy shower | toy info >mixed
    grep -x 'setting: dis.toy-norm=2' mixed
    awk '/^of which toy:/ { near = ($4 / 1e5 - 1) ^ 2 < 1e-4 } END { exit !near }' mixed
}

# gluons SHOWER... BEAM-ENERGY: as api-settings prints them.
gluons() {
    "${@:1:$#-1}" -n 20 | cascade-export --beam-energy "${*: -1}" | rows |
        awk '$2 > 0 { printf "gluon %d %.17g %.17g\n", $1, $11, $13 }'
}

structure() {
    dis-eval "$@" --x 1e-3,4e-3 --q2 10 | rows | awk '{ print "structure", $4, $5, $6 }'
}

@test "by name, the library gives the programs' grid byte for byte, their F2 and their cascades" {
    quiet api-settings saved q-max 30 tune hera-wide seed 5 target C q 8 eta-max 6 beam-energy 50 >found
    glr-solve --tune hera-wide --target C --eta-max 6 | csrg-solve --q-max 30 | cmp - saved
    { structure saved && gluons shower-back saved --seed 5 --q 8 50; } | diff - found
    api-settings saved alphabar 0.1 csrg-alphabar running --mass-number 12 light-mass 0.2 \
        direction forward match angle >found
    glr-solve --alphabar 0.1 | csrg-solve --alphabar running | cmp - saved
    { structure saved --mass-number 12 --light-mass 0.2 && gluons shower-fwd saved --match angle 100; } |
        diff - found
}

@test "by name, the library refuses and warns as the programs do" {
    refuses "no setting 'qs'" api-settings saved qs 1
    refuses 'qs2 0 is out of range' api-settings saved qs2 0
    refuses 'built-in tune' api-settings saved tune nothing
    refuses 'lambda has no effect' api-settings saved initial gbw lambda 1
    refuses 'kt must be positive' api-settings saved tune hera q-max 100 kt 0
    refuses 'eta-max' api-settings saved eta-max 1
    api-settings saved cutoff 0.015 tune - eta-max 6 q0 2 q-max 30 scale-factor 1 \
        <"$ROOT/lib/fit/tunes/hera-wide.tune" >found 2>said
    [ "$(grep -o "overrides the tune's [^,]*" said | cut -d' ' -f4 | xargs)" = 'cutoff=0.005 q0=1.5 scale-factor=0.35' ]
}

@test "the programs warn of a grid from sat_tune_options, which has lost its tune" {
    api-nucleus hera-wide saved 0
    warns 'carries no tune' dis-eval saved --x 0.05 --q2 10
    warns 'carries no tune' dis-gen saved -n 1 --x 0.04:0.1 --q2 10:20 -o hard
}

@test "sat_tune_options refuses a tune that its structs cannot hold" {
    "$ROOT/tests/bench/pseudo-data.sh" >points
    dis-fit points --q2-range 10:12 --free none --dipole gaussian -o newer.tune
    refuses 'sets --dipole, which the structs lack' api-nucleus newer.tune saved 0
}
