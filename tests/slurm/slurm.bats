#!/usr/bin/env bats
# examples/cluster/slurm.sh, on a real Slurm.

load ../common
load small-run
load one-node

setup_file() { start_slurm; }
teardown_file() { stop_slurm; }

@test "the daemons listen on loopback only" {
    local daemon
    for daemon in $DAEMONS; do
        find "/proc/$daemon/fd" -lname 'socket:*' -printf '%l\n' | tr -dc '0-9\n'
    done >inodes
    # State 0A is LISTEN, and the address is in hexadecimal.
    run awk 'NR == FNR { ours[$1]; next } $4 == "0A" && $10 in ours { print substr($2, 1, 9) }' \
        inodes /proc/net/tcp*
    [ "$output" = $'0100007F:\n0100007F:' ]
}

@test "a job array and its merge job give the single run's result" {
    write_settings
    bash "$CLUSTER/slurm.sh" "$RUN" "$SETTINGS"
    eventually queue_is_empty
    cat "$RUN"/*.log
    equals_single_run
}

@test "a cancelled shard fails the merge, and is then run again alone" {
    write_settings
    hold_shard 2
    bash "$CLUSTER/slurm.sh" "$RUN" "$SETTINGS" >submitted
    array=$(awk '/^shards/ { print $3 }' submitted)
    merge=$(awk '/^merge/ { print $3 }' submitted)
    eventually test -s "$RUN/held"
    [ "$(squeue --noheader --jobs="$merge" --format=%T)" = PENDING ]
    scancel "${array}_2"
    eventually queue_is_empty
    [[ $(scontrol show job "$merge") == *JobState=FAILED* ]]
    grep 'missing shards: 2;' "$RUN/merge.log"
    [ ! -e "$RUN/result.tsv" ]

    release_shard
    bash "$CLUSTER/slurm.sh" "$RUN"
    eventually queue_is_empty
    [ "$(cat "$RUN/started")" = 2/4 ]
    equals_single_run
}
