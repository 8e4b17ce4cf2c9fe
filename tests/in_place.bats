#!/usr/bin/env bats
# An output that is also an input: refused, unless the new file is of the old one's kind.
load common
load inputs

FIT=(dis-fit --accuracy 1e-2 --cutoff 0.05 --uv-cutoff 400 --q2-range 8:12 --free none)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    tiny_grid -o glr
    glr-solve --tune hera --accuracy 1e-2 | csrg-solve -o tuned
    dijet_grid >joint
    "${DIJET_GEN[@]}" joint -o hard
    shower-back glr -n 5000 -o cascades
    shower-back glr -n 500 --seed 2 -o others
    kt-hist cascades --bins 4 --range 1:4 --eta 0.5 -o histogram
    r_table 1e-3 50 100 >dipole
    dipole_table 1e-5 1.05 320 0 1 >dipoles
    "$ROOT/tests/bench/pseudo-data.sh" >points
    "${FIT[@]}" points -o tune
}

# spared FILE COMMAND...: with f as a copy of FILE, the command works, but not onto f.
spared() {
    cp "$SHARED/$1" f
    run --separate-stderr "${@:2}" -o elsewhere
    [ "$status" -lt 2 ] && [ -s elsewhere ] || return
    refuses '^[a-z-]+: f is also an input' "${@:2}" -o f && cmp f "$SHARED/$1"
}

@test "no program replaces its input with another kind of file" {
    spared dipole glr-solve --eta-max 0 --initial f
    spared tune glr-solve --eta-max 0 --tune f
    spared dipoles grid-import f
    spared glr grid-eval f
    spared glr stream-info f
    spared glr shower-back -n 1 f
    spared glr shower-fwd -n 1 f
    spared joint "${DIJET_GEN[@]}" f
    spared tuned dis-gen -n 1 f
    spared tuned dis-eval f
    spared points dis-eval "$SHARED/tuned" --q2-range 8:12 --data=f
    spared points "${FIT[@]}" f
    spared points "${FIT[@]}" --tune "$SHARED/tune" f
    spared cascades cascade-export f
    spared others cascade-export "$SHARED/cascades" f
    spared cascades kt-hist f
    spared histogram kt-compare f
    spared histogram kt-plot --script f
    [ -z "$(find . -name '*.part')" ]
}

@test "nor does it through a link, another spelling or a redirection" {
    cp "$SHARED/glr" f
    mkdir folder
    ln -s ../f folder/soft
    ln f hard
    for name in ./f "$PWD/f" folder/../f folder/soft hard; do
        refuses 'is also an input' grid-eval "$name" -o f
        refuses 'is also an input' grid-eval f -o "$name"
    done
    # shellcheck disable=SC2094 # that is the mistake
    for name in - /dev/stdin; do refuses 'is also an input' grid-eval "$name" -o f <f; done
    refuses 'standard output is also an input' sh -c 'grid-eval f >>f'
    cmp f "$SHARED/glr"
}

@test "a grid, hard events, a table and a tune are still updated in place" {
    # updated FILE COMMAND...
    updated() {
        cp "$SHARED/$1" f
        "${@:2}" -o wanted && "${@:2}" -o f && cmp wanted f && ! cmp -s f "$SHARED/$1"
    }
    updated glr csrg-solve --q0 2 --q-max 3 f
    updated hard shower-back f
    kt-hist "$SHARED/others" --bins 4 --range 1:4 --eta 0.5 -o more
    updated histogram kt-hist --merge more f
    updated tune "${FIT[@]}" --tune f --qs2 0.3 "$SHARED/points"
}

@test "a file that is not read may be replaced, whatever else has its name" {
    echo old | tee text >hera
    cascade-export "$SHARED/cascades" --format text -o text
    glr-solve --tune hera --eta-max 0 -o hera
    # shellcheck disable=SC2094 # it is not read
    grid-eval "$SHARED/glr" -o text <text
    grid-eval "$SHARED/glr" | cmp - text
    stream-info hera
}
