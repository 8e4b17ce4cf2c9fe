#!/usr/bin/env bats
# examples/cluster with GNU parallel. `make check-slurm` does the same with Slurm.

load common
load slurm/small-run

setup_file() {
    export PARALLEL_HOME=$BATS_FILE_TMPDIR PARALLEL='--jobs 2'
}

run_shards() { bash "$CLUSTER/parallel.sh" "$RUN" "$@"; }

@test "a killed shard fails the merge, and is then run again alone" {
    write_settings
    hold_shard 2
    run_shards "$SETTINGS" 2>messages 3>&- &
    local job=$! status=0
    eventually test -s "$RUN/held"
    kill -KILL "$(cat "$RUN/held")"
    wait "$job" || status=$?
    [ "$status" -eq 2 ]
    grep 'missing shards: 2;' messages
    [ ! -e "$RUN/shard-2.tsv" ]
    [ ! -e "$RUN/result.tsv" ]

    release_shard
    run_shards
    [ "$(cat "$RUN/started")" = 2/4 ]
    equals_single_run
}

@test "the shards give the single run's result, which a stray table cannot replace" {
    cp -r "$CLUSTER" 'the scripts'
    write_settings
    CLUSTER='the scripts' run_shards "$SETTINGS"
    [ "$(sort "$RUN/started" | xargs)" = '0/4 1/4 2/4 3/4' ]
    equals_single_run

    cp "$RUN/shard-0.tsv" "$RUN/shard-1.tsv"
    refuses 'same cascades' run_shards
    shower-back "$RUN/grid.gz" -n 40001 --seed 2 --shard 1/4 |
        kt-hist --eta 0,2 --bins 8 -o "$RUN/shard-1.tsv"
    run -2 run_shards
    [[ $output == *'not one whole run'* ]]
    rows "$RUN/result.tsv" | diff single -

    sed -i s/40001/50000/ "$SETTINGS"
    refuses 'begun with other settings' run_shards "$SETTINGS"
}

@test "a failed solve starts no shard; the example's own settings then work in that folder" {
    sed 's/-n 1e9/-n 2e4/; s/^shards=.*/shards=2/' "$CLUSTER/settings.sh" >"$SETTINGS"
    sed 's/--eta-max 4/--eta-max nonsense/' "$SETTINGS" >wrong
    refuses 'glr-solve' run_shards wrong
    [ ! -e "$RUN/jobs.log" ]
    run_shards "$SETTINGS"
    grep '^# cascades: 1 20000 ' "$RUN/result.tsv"
    kt-compare "$RUN/result.tsv"
}

@test "wrong arguments are refused" {
    refuses usage bash "$CLUSTER/parallel.sh"
    refuses 'no file absent' run_shards absent
    echo shards=0 >none
    refuses 'must set shards' run_shards none
}
