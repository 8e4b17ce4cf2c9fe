#!/usr/bin/env bats
# A damaged stream gives an error or the right result, and --salvage keeps what is sound.
# shellcheck disable=SC2154 # bats sets stderr
load common
load support/verdicts
load inputs

# The members of `cascades` are 00 to 04 for the header, 05 to 07 for the blocks, and 08 for the end.
setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    tiny_grid >grid
    shower-back -n 5000 grid >cascades
    tiny_grid --eta-max 0 --cutoff 2 | shower-back -n 2 >smallest
    edit_stream split cascades
}

members() {
    for number in "$@"; do cat "$SHARED/member.0$number"; done
}

first_two_blocks() {
    shower-back -n 4096 "$SHARED/grid" | kt-hist | rows
}

@test "a stream cut at any byte is refused, and no flipped bit changes what is read" {
    run -0 damage-sweep "$SHARED/smallest"
    [ "${lines[0]}" = "cuts: $(wc -c <"$SHARED/smallest") refused, 0 right, 0 wrong" ]
    [[ ${lines[1]} == *" 0 wrong" ]]
}

@test "once unzipped, every cut and every flipped bit is refused" {
    tiny_grid --cutoff 2 --eta-max 0.1 --alphabar 1 | shower-fwd -n 4 | gzip -d >unzipped
    size=$(wc -c <unzipped)
    run -0 damage-sweep unzipped
    [ "${lines[0]}" = "cuts: $size refused, 0 right, 0 wrong" ]
    [ "${lines[1]}" = "flips: $((8 * size)) refused, 0 right, 0 wrong" ]
}

@test "a stream that was unzipped, or zipped again, gives the same table" {
    kt-hist "$SHARED/cascades" >wanted
    members {0..8} | kt-hist | cmp - wanted
    gzip -dc <"$SHARED/cascades" | kt-hist | cmp - wanted
    gzip -dc <"$SHARED/cascades" | gzip -1 | kt-hist | cmp - wanted
    gzip -1 <"$SHARED/cascades" | kt-hist | cmp - wanted
}

@test "a cut between gzip members passes gzip -t, and is refused all the same" {
    for last in {0..7}; do
        # shellcheck disable=SC2046 # one word for each member
        members $(seq 0 "$last") >cut-off
        gzip -t <cut-off
        refuses 'cut-off is cut off' kt-hist cut-off
        [ -z "$output" ]
    done
    refuses 'is cut off' stream-info cut-off
    [ "${lines[-1]}" = "whole: no" ]
}

@test "a dropped member is refused" {
    for dropped in {0..8}; do
        # shellcheck disable=SC2046
        members $(seq 0 8 | grep -vx "$dropped") >damaged
        refuses 'damaged is (damaged|cut off|not a satshower)' kt-hist damaged
    done
}

@test "a repeated or swapped member is refused, unless the table stays the same" {
    kt-hist "$SHARED/cascades" >wanted
    for at in {0..8}; do
        for change in "$((at + 1))p" "$((at + 1)){h;d};$((at + 2))G"; do
            # shellcheck disable=SC2046
            members $(seq 0 8 | sed "$change") >damaged
            if kt-hist damaged >table; then
                [ "$at" -lt 5 ]
                cmp table wanted
            else
                refuses 'damaged (is|has) ' kt-hist damaged
            fi
        done
    done
}

@test "a block from another shard is refused" {
    members {0..5} >start
    shower-back -n 5000 --shard 1/2 "$SHARED/grid" >shard
    edit_stream split shard
    cat start member.05 >damaged
    refuses 'a block is missing or repeated at event 2048' kt-hist damaged
}

@test "bytes after the end are refused" {
    { gzip -dc <"$SHARED/cascades" && echo 'job finished'; } >noisy
    refuses 'stray bytes after its end' kt-hist noisy
    { cat "$SHARED/cascades" && echo 'job finished'; } >noisy
    refuses 'is damaged' kt-hist noisy
}

@test "--salvage gives just the table of the whole blocks, and says what it left out" {
    { members {0..6} && head -c 1000 "$SHARED/member.07"; } >killed
    refuses 'or use kt-hist --salvage' kt-hist killed
    run -0 --separate-stderr kt-hist --salvage killed -o table
    [[ $stderr == *"salvage: killed is cut off"*"kept 4096 of its 5000 cascades"* ]]
    alike <(rows table) <(first_two_blocks)
}

@test "--salvage stops at a damaged block" {
    { members {0..6} && tr '\101' '\102' <"$SHARED/member.07" && members 8; } >damaged
    run -0 --separate-stderr kt-hist --salvage damaged -o table
    [[ $stderr == *"is damaged"*"kept 4096 of its 5000"* ]]
    alike <(rows table) <(first_two_blocks)
}

@test "what is salvaged from a run that was really killed equals a shorter run" {
    mkfifo pipe
    shower-back -n 1e12 --threads 2 "$SHARED/grid" >pipe 3>&- &
    { head -c 2000000 && kill -KILL $! && cat; } <pipe >killed
    run -0 --separate-stderr kt-hist --salvage --range 0.5:10 killed -o table
    [[ $stderr =~ kept\ [1-9][0-9]+\ of\ its\ 1000000000000 ]]
    kept=${stderr#*kept }
    alike <(rows table) <(shower-back -n "${kept%% *}" "$SHARED/grid" | kt-hist --range 0.5:10 | rows)
}

@test "--salvage goes on to the next file, and fails if nothing is left" {
    members {0..4} >header-only
    refuses 'no whole block is left' kt-hist --salvage header-only
    shower-back -n 3000 --seed 2 "$SHARED/grid" >other
    run -0 --separate-stderr kt-hist --salvage header-only other -o table
    [[ $stderr == *"header-only is cut off"*"left out"* ]]
    alike <(rows table) <(kt-hist other | rows)
}

@test "--salvage leaves a sound stream alone, and takes no foreign file for a damaged one" {
    run -0 --separate-stderr kt-hist --salvage "$SHARED/cascades" -o table
    [ -z "$stderr" ]
    alike <(rows table) <(kt-hist "$SHARED/cascades" | rows)
    refuses 'not a satshower stream' kt-hist --salvage "$SHARED/cascades" table
}
