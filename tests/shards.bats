#!/usr/bin/env bats
# A result does not depend on how its run was divided: among threads, CPUs or shards.

# shellcheck disable=SC2016 # awk expands its own fields
load common
load support/verdicts

# Several blocks of cascades, and no multiple of the number of shards.
EVENTS=20003
SMALL=(--eta 2 --bins 6 --range 0.3:10)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --eta-max 2 --constraint none --uv-cutoff 100 -o glr
    glr-solve --eta-max 2 --uv-cutoff 100 | csrg-solve -o joint
    shower-back glr -n "$EVENTS" -o whole
    for i in 0 1 2; do
        shower-back glr -n "$EVENTS" --shard "$i/3" -o "shard$i"
    done
}

in_shared() { ln -s "$SHARED"/* .; }

same_bytes() {
    "$@" --threads 1 -o one
    "$@" --threads 3 | cmp one -
    SATSHOWER_PORTABLE=1 "$@" --threads 2 | cmp one -
    SATSHOWER_PORTABLE=avx2 "$@" --threads 2 | cmp one -
}

# both_ways STREAM...: makes cat.tsv from the joined streams, and merge.tsv from their tables.
# OPTIONS are kt-hist's, and its warnings go to cat.log and merge.log.
both_ways() {
    local stream
    cat "$@" | kt-hist "${OPTIONS[@]}" -o cat.tsv 2>cat.log
    for stream in "$@"; do
        kt-hist "$stream" "${OPTIONS[@]}" -o "$stream.tsv"
    done
    kt-hist --merge "${@/%/.tsv}" -o merge.tsv 2>merge.log
}

both_ways_refuse() {
    local pattern=$1 stream
    shift
    cat "$@" >joined
    refuses "$pattern" kt-hist joined "${SMALL[@]}" -o result
    for stream in "$@"; do
        kt-hist "$stream" "${SMALL[@]}" -o "$stream.tsv"
    done
    refuses "$pattern" kt-hist --merge "${@/%/.tsv}" -o result
    [ ! -e result ]
}

both_ways_report() {
    local pattern=$1
    shift
    OPTIONS=("${SMALL[@]}")
    both_ways "$@"
    cat cat.log merge.log
    [ "$(grep -lE "$pattern" cat.log merge.log cat.tsv merge.tsv | wc -l)" -eq 4 ]
}

@test "threads and the portable path change no byte of the guided showers" {
    same_bytes shower-back "$SHARED/joint" -n "$EVENTS"
    same_bytes shower-fwd "$SHARED/joint" -n "$EVENTS"
}

@test "threads and the portable path change no byte of the paper's scheme" {
    same_bytes shower-back "$SHARED/glr" -n "$EVENTS" --scheme paper
    same_bytes shower-fwd "$SHARED/glr" -n "$EVENTS" --scheme paper
}

@test "threads and the portable path change no byte of hard and whole events" {
    same_bytes dijet-gen "$SHARED/joint" -n "$EVENTS"
    mv one hard
    same_bytes shower-back hard
}

@test "each vector path gives the same grids and the same table" {
    kt-hist "$SHARED/whole" -o widest
    for path in 1 avx2; do
        export SATSHOWER_PORTABLE=$path
        glr-solve --eta-max 2 --uv-cutoff 100 | csrg-solve | cmp "$SHARED/joint" -
        kt-hist "$SHARED/whole" | cmp widest -
    done
}

@test "shards in any order, joined or as arguments, give the single run's table" {
    in_shared
    for observable in kt emitted-pt; do
        kt-hist whole --observable "$observable" -o single
        for order in '0 1 2' '2 1 0' '0 2 1'; do
            read -ra shards <<<"$order"
            cat "${shards[@]/#/shard}" | kt-hist --observable "$observable" 2>&1 | cmp single -
        done
        kt-hist shard2 shard0 shard1 --observable "$observable" 2>&1 | cmp single -
    done
}

@test "--merge gives the single run's rows, also in two steps" {
    in_shared
    for observable in kt emitted-pt; do
        OPTIONS=(--observable "$observable")
        kt-hist whole "${OPTIONS[@]}" | rows >single
        both_ways shard1 shard2 shard0
        rows merge.tsv | diff single -
        [ ! -s merge.log ]
        kt-hist --merge shard0.tsv shard2.tsv | kt-hist --merge - shard1.tsv | rows | diff single -
    done
}

@test "forward shards give the single run's table, though some cascades are no events" {
    shower-fwd "$SHARED/joint" -n 5001 | kt-hist -o single
    for i in 1 0; do
        shower-fwd "$SHARED/joint" -n 5001 --shard "$i/2"
    done | kt-hist | cmp single -
}

# A line for each exported cascade: its weight, its hard k and its number of emissions.
hard_ends() {
    cascade-export "$@" | rows | awk '
        $2 == 0 && NR > 1 { print last }
        { last = sprintf("%.17g %.17g %d", $3, sqrt($7 ^ 2 + $8 ^ 2), $2) }
        END { print last }'
}

# recomputed kt|multiplicity ENDS TABLE: the table's values and errors follow from the cascades.
recomputed() {
    rows "$3" | verify -v kt="$([ "$1" = kt ] && echo 1)" '
        function differs(a, b) { return (a - b) ^ 2 > (1e-6 * b) ^ 2 }
        NR == FNR { n++; w[n] = $1; x[n] = kt ? $2 : $3; total += $1; next }
        {
            low = kt ? $3 : $1; high = kt ? $4 : $2
            size = kt ? atan2(0, -1) * (high ^ 2 - low ^ 2) * n : (high - low) * total
            sum = scatter = 0
            for (i = 1; i <= n; i++) sum += inside[i] = (x[i] >= low && x[i] < high) * w[i]
            for (i = 1; i <= n; i++) scatter += (inside[i] - sum * (kt ? 1 / n : w[i] / total)) ^ 2
            print sum / size, sqrt(scatter) / size, "for", $0
            bad += differs($(kt ? 6 : 3), sum / size) || differs($(kt ? 7 : 4), sqrt(scatter) / size)
            filled += sum > 0
        }
        END { exit bad || filled < 5 }' "$2" -
}

@test "seeds and shards of unequal size have the normalisation and errors of their union" {
    shower-back "$SHARED/glr" -n 300 --seed 2 -o small
    shower-back "$SHARED/glr" -n 2400 --shard 0/2 -o half
    shower-back "$SHARED/glr" -n 2400 --shard 5/6 -o sixth
    hard_ends small half sixth >ends
    [ "$(wc -l <ends)" -eq 1900 ]
    for observable in kt multiplicity; do
        OPTIONS=("${SMALL[@]}")
        [ "$observable" = kt ] || OPTIONS=(--observable multiplicity --range -0.5:7.5 --bins 8)
        both_ways small half sixth
        recomputed "$observable" ends cat.tsv
        recomputed "$observable" ends merge.tsv
        run ! recomputed "$observable" ends half.tsv
    done
}

@test "the same cascades twice are refused, however they were cut" {
    in_shared
    shower-back glr -n 100 -o shorter
    shower-back glr -n "$EVENTS" --shard 3/7 -o seventh
    both_ways_refuse 'twice: numbers 0 to 6667 of seed 1' shard0 shard1 shard0
    both_ways_refuse 'twice: numbers 0 to 99 of seed 1' shard0 shorter
    both_ways_refuse 'twice: numbers 8574 to 11431 of seed 1' seventh shard1
}

@test "different physics is refused by name" {
    in_shared
    other() { shower-back -n 100 --seed 2 "$@"; }
    glr-solve --eta-max 2 --constraint none --uv-cutoff 100 --alphabar 0.21 | other -o coupling
    other glr --scheme paper -o scheme
    other glr --kt 0.1:20 -o window
    shower-fwd glr -n 100 --seed 2 -o forward
    both_ways_refuse 'different physics.*alphabar' shard0 coupling
    both_ways_refuse 'different physics.*scheme' shard0 scheme
    both_ways_refuse 'different physics.*kt' shard0 window
    both_ways_refuse 'different physics.*direction' shard0 forward
}

@test "different binning is refused by name" {
    kt-hist "$SHARED/shard0" --eta 2 -o first
    while read -r name options; do
        # shellcheck disable=SC2086 # several words
        kt-hist "$SHARED/shard1" $options -o second
        refuses "same kt-hist options.*$name" kt-hist --merge first second
    done <<'END'
bins --eta 2 --bins 29
range --eta 2 --range 0.2:100
slice --eta 1
slice --eta 2,1
observable --observable emitted-pt
END
}

@test "a missing shard is reported, first, last or between" {
    in_shared
    both_ways_report 'cascades 0 to 6667 of seed 1 are missing: shard 0/3;' shard2 shard1
    both_ways_report 'cascades 6668 to 13335 of seed 1 are missing: shard 1/3;' shard0 shard2
    both_ways_report 'cascades 13336 to 20002 of seed 1 are missing: shard 2/3;' shard0 shard1
}

@test "the report of what is missing holds when the pieces were cut differently" {
    piece() { shower-back "$SHARED/glr" -n "$1" --shard "$2" -o "$3"; }
    piece 400 0/2 half
    piece 400 2/4 quarter
    both_ways_report 'cascades 300 to 399 of seed 1 are missing: part of shard 1/2;' half quarter
    piece 300 2/3 end-of-shorter
    both_ways_report 'cascades 300 to 399 of seed 1 are missing' half end-of-shorter
}

@test "shards of dijet-gen give the single run's whole events" {
    dijet-gen "$SHARED/joint" -n 1001 | shower-back -o single
    for i in 0 1; do
        dijet-gen "$SHARED/joint" -n 1001 --shard "$i/2" -o "hard$i"
        shower-back "hard$i" -o "whole$i"
    done
    cat hard0 hard1 | shower-back -o together
    for format in lhe hepmc3; do
        cascade-export single --format "$format" -o expected
        cascade-export whole0 whole1 --format "$format" | cmp expected -
        cascade-export together --format "$format" | cmp expected -
    done
}

@test "event numbers above 2^32 are kept whole, in the stream and in the random numbers" {
    shard() { shower-back "$SHARED/glr" -n 1e12 --shard "$1/$2"; }
    shard 9999999999 10000000000 >last
    cascade-export last | rows >events
    [ "$(head -n 1 events | cut -d' ' -f1)" = 999999999900 ]
    [ "$(tail -n 1 events | cut -d' ' -f1)" = 999999999999 ]
    shard 19999999998 20000000000 >first-half
    shard 19999999999 20000000000 >second-half
    cascade-export first-half second-half | rows | diff events -
    both_ways_report 'cascades 0 to 999999999899 of seed 1 are missing' first-half second-half
    both_ways_refuse 'twice: numbers 999999999950 to 999999999999' last second-half

    # Shards of 64 cascades: the second starts at number 2^32.
    shard 0 15625000000 | hard_ends >low
    shard 67108864 15625000000 | hard_ends >high
    [ "$(sort -u low high | wc -l)" -eq 128 ]
}

# Each thread starts before the first one works, so with at most two, all exist once cascades flow.
# The run is far too long to end, and stops when the pipe is closed.
threads_of() {
    local shower pipe
    rm -f pipe && mkfifo pipe
    "$@" "$SHARED/glr" -n 1e12 --level 0 >pipe 3>&- &
    shower=$!
    exec {pipe}<pipe
    head -c 1000000 <&"$pipe" >/dev/null
    awk '/^Threads:/ { print $2 }' "/proc/$shower/status"
    exec {pipe}<&-
    wait "$shower" || true
}

@test "the default number of threads follows the CPU affinity and Slurm's allotment" {
    unset SLURM_CPUS_PER_TASK SLURM_CPUS_ON_NODE NSLOTS NCPUS PBS_NUM_PPN LSB_DJOB_NUMPROC OMP_NUM_THREADS
    read -r first second _ < <(python3 -c 'import os; print(*os.sched_getaffinity(0))')
    [ "$(threads_of taskset -c "$first" shower-back)" -eq 1 ]
    [ "$(threads_of taskset -c "$first" shower-back --threads 2)" -eq 2 ]
    [ "$(SLURM_CPUS_PER_TASK=8 threads_of taskset -c "$first" shower-back)" -eq 1 ]

    [ -n "$second" ] || skip 'one CPU only'
    if awk '{ exit $1 == "max" || $1 > $2 }' /sys/fs/cgroup/cpu.max; then
        skip 'the container allows one CPU only'
    fi
    [ "$(threads_of taskset -c "$first,$second" shower-back)" -eq 2 ]
    [ "$(SLURM_CPUS_PER_TASK=1 threads_of taskset -c "$first,$second" shower-back)" -eq 1 ]
    [ "$(SLURM_CPUS_PER_TASK=2 threads_of taskset -c "$first,$second" shower-fwd)" -eq 2 ]
}

@test "peak memory does not grow with -n" {
    [ -z "${SAT_SANITIZED-}" ] || skip 'the sanitizer holds on to freed memory'
    for n in 1e5 1e6; do
        command time -f %M -o "shower-$n" shower-back "$SHARED/glr" -n "$n" --threads 1 --level 0 |
            command time -f %M -o "hist-$n" kt-hist --eta 1 -o table
    done
    # In kilobytes: one byte kept for each cascade would add 900.
    for program in shower hist; do
        echo "$program: $(<"$program-1e5") and $(<"$program-1e6") kB"
        [ "$(<"$program-1e6")" -lt $(($(<"$program-1e5") + 800)) ]
        [ "$(<"$program-1e6")" -lt 100000 ]
    done
}
