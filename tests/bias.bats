#!/usr/bin/env bats
# What biased a sample, or spoilt its grid, is told at the end of every pipeline.
# shellcheck disable=SC2154 # bats sets stderr
load common
load inputs

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --initial gbw --constraint fixed --eta-max 0.5 -o steep
    for seed in 1 2; do
        shower-back steep --kt 10 -n 2000 --seed $seed -o "biased$seed" 2>"warning$seed"
    done
}

abandoned() {
    grep -oE '[0-9]+ branchings' "$SHARED/warning$1" | cut -d' ' -f1
}

warns() {
    run -0 --separate-stderr "${@:2}"
    [[ $stderr =~ warning:\ $1 ]]
}

@test "abandoned branchings reach every reader, and add up" {
    local one both
    one=$(abandoned 1) both=$(($(abandoned 1) + $(abandoned 2)))
    [ "$one" -gt 100 ]
    stream-info "$SHARED/biased1" | grep -x "branchings abandoned: $one"
    for seed in 1 2; do
        warns "$(abandoned $seed) branchings" kt-hist "$SHARED/biased$seed" --observable multiplicity -o "table$seed"
    done
    warns "$both branchings" kt-hist --merge table1 table2 -o merged
    warns "$both branchings" kt-plot merged
    warns "$both branchings" cascade-export "$SHARED"/biased? -o text
    tail -n 1 text | grep "^# warning: $both branchings"
}

@test "an exceeded overestimate passes from hard events through the shower into the files" {
    dijet_grid | "${DIJET_GEN[@]}" -o hard
    edit_stream set hard DONE 24 Q 7 >biased
    warns 'an overestimate was exceeded 7 times' shower-back biased -o whole
    warns 'an overestimate was exceeded 7 times' cascade-export whole --format lhe -o events.lhe
    grep '^warning: an overestimate' events.lhe
    python3 -c 'import sys, xml.dom.minidom as dom; dom.parse(sys.argv[1])' events.lhe
    tiny_grid | shower-back -o cascades
    edit_stream set cascades DONE 24 Q 7 | kt-hist -o table 2>/dev/null
    warns 'an overestimate was exceeded 7 times' compare table
}

@test "a grid's warnings stay in its stream, and are shown once" {
    warns 'N turns negative' glr-solve --gamma 1.1 --eta-max 0 -o grid
    run -0 --separate-stderr csrg-solve grid -o resummed
    [ -z "$stderr" ]
    stream-info resummed | grep '^warning: N turns negative'
}

@test "a lone cascade, which takes the scalar path, is the same as in a block" {
    glr-solve | csrg-solve -o grid
    for direction in back fwd; do
        for i in {0..11}; do
            "shower-$direction" grid --match angle -n 12 --shard "$i/12"
        done | cascade-export >alone
        "shower-$direction" grid --match angle -n 12 | cascade-export | cmp - alone
    done
}
