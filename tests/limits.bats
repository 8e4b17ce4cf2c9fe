#!/usr/bin/env bats
# What is beyond a limit is refused at once, and what is just within one works.
# shellcheck disable=SC2154,SC2086 # bats sets stderr, and each string of options is several words
# shellcheck disable=SC2016 # awk expands its own fields
load common
load support/verdicts
load inputs

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    tiny_grid >grid
    csrg-solve grid >resummed
    shower-back -n 1 grid >cascade
}

# In 100 MB of addresses, which is less than a sanitizer needs for itself.
in_little_memory() (
    [ -n "${SAT_SANITIZED:-}" ] || ulimit -v 100000
    "$@"
)

# refuses_edited PATTERN TYPE OFFSET FORMAT VALUE...
refuses_edited() {
    edit_stream set "$SHARED/cascade" "${@:2}" >edited
    refuses "$1" in_little_memory kt-hist edited
    refuses "$1" in_little_memory stream-info edited
}

# Both showers and a histogram of each, with only finite numbers in it.
showers_work() {
    for shower in shower-back shower-fwd; do
        $shower -n 50 "$@" | kt-hist --bins 4 | rows >table
        run ! grep -iE 'nan|inf' table
    done
}

@test "a sound stream is read in little memory" {
    in_little_memory kt-hist "$SHARED/cascade" -o table
}

@test "a record beyond its limit is refused, and a false length claims no memory" {
    refuses_edited 'claims 4294967295 bytes, beyond the limit of 268435456' BLCK -4 I 4294967295
    refuses_edited 'claims 1048577 bytes, beyond the limit of 1048576' HIST -4 I 1048577
    refuses_edited 'cut off inside a record' GLRN -4 I 268435456
}

@test "a grid beyond the limits is refused" {
    refuses_edited 'limits of 2048 nodes in k and 8192' GLRN 0 III 1 2 2049
    refuses_edited 'limits of 2048' GLRN 0 III 8192 8192 2048
    refuses_edited 'limits of 2048' GLRN 0 III 2147483648 2147483648 4
    refuses_edited 'limits of 2048' GLRN 0 III 0 0 0
}

@test "a block or a chain beyond the limits is refused" {
    refuses_edited 'limit of 2048 events' BLCK 8 I 2049
    refuses_edited '4000000000 emissions, beyond' BLCK 12 I 4000000000
    # In a block of one event, the GLR count follows the head, k, the weight and the CS-RG count.
    refuses_edited 'limit of 10000 emissions a stage' BLCK 38 H 10001
}

@test "a true checksum does not vouch for the numbers" {
    refuses_edited 'axis out of order, or a value that is not finite' GLRN 40 d nan
    refuses_edited 'end record or its header contradicts' DONE 8 Q 2
}

@test "text beyond its limit is refused, however small its file" {
    head -c 1000000 /dev/zero | tr '\0' '\n' | gzip >megabyte
    for _ in {1..70}; do echo megabyte; done | xargs cat >large
    refuses 'large is beyond the limit of 64 MiB' compare large
    refuses 'r points 1000000000 is out of range' in_little_memory grid-import \
        < <(printf '###%s\n' 1e-6 1.1 1e9 0.01 0)
}

@test "extreme options are refused with their range" {
    cd "$SHARED"
    for option in '--cutoff 1e-30' '--uv-cutoff 1e30' '--uv-cutoff 0.001' '--alphabar 50' \
        '--eta-max 1e9' '--eta-max -1' '--qs2 0' '--qs2 1e300' '--lambda 0' '--gamma 0' '--ec 0' \
        '--x0 2' '--accuracy 1e-30'; do
        refuses "${option% *} .* out of range; give a value from" in_little_memory glr-solve $option
    done
    refuses '--alphabar 50 is out of range' csrg-solve --alphabar 50 grid
    refuses '--q0 1e-30 must be above' csrg-solve --q0 1e-30 grid
    for option in '-n 1e30' '-n 0' '-n 18446744073709551615' '--threads 1e9' '--threads 0' \
        '--level 10' '--seed 99999999999999999999'; do
        refuses ": ${option% *} .*give" in_little_memory shower-back $option resummed
    done
    refuses '-n 0 is out of range' dijet-gen -n 0 resummed
    refuses 'more shards than events' shower-back -n 5 --shard 0/6 grid
    for option in '--bins 1e9' '--bins 0' '--range 0:1' '--range 1:1' '--range 1:1e300'; do
        refuses ": ${option% *} " in_little_memory kt-hist $option cascade
    done
    refuses 'beyond the limit of 50000' kt-hist --bins 2000 --eta "$(seq -s, 0 0.01 0.5)" cascade
    refuses 'up to 4096 numbers' grid-eval --kt "$(seq -s, 4097)" grid
    refuses '--beam-energy' cascade-export --beam-energy 1e300 cascade
}

@test "no option takes nan, inf or a number that overflows" {
    [ -z "${SAT_SANITIZED:-}" ] || skip "many runs through the same few lines"
    for program in "$ROOT"/tools/*.c; do
        program=$(basename "$program" .c)
        options=$("$program" --help | awk '$2 ~ /^[A-Z][-A-Z0-9|:\/x]*$|running/ && $1 ~ /^-/ &&
                                           $2 !~ /FILE|TEXT/ && $1 !~ /columns|free|labels/ { print $1 }')
        for option in $options; do
            values+=" $option"
            refuses "$option cannot be 'nan'" "$program" "$option" nan
        done
    done
    [ "$(wc -w <<<"$values")" -gt 50 ]
    refuses "cannot be 'inf'" glr-solve --eta-max inf
    refuses "cannot be '1e999'" glr-solve --eta-max 1e999
}

@test "--eta-max 40 is solved" {
    glr-solve --eta-max 40 | grid-eval --eta 4,40 --kt 10 | rows >table
    verify '{ n[NR] = $4 } END { exit !(NR == 2 && n[1] > 0 && n[2] > n[1]) }' table
}

@test "the longest evolution is solved and showered" {
    tiny_grid --alphabar 1 --eta-max 50 >grid
    showers_work grid
}

@test "grids at the ends of each option's range are showered" {
    for options in '--cutoff 1e-6 --uv-cutoff 1e6' '--cutoff 10 --uv-cutoff 100 --x0 1e-12' \
        '--eta-max 1e-12' '--eta-max 0' '--qs2 1e-4' '--qs2 1e4' '--alphabar 1e-6 --x0 1' \
        '--gamma 0.3 --lambda 100'; do
        glr-solve --accuracy 1e-2 $options >grid
        showers_work grid
    done
}

@test "a shower with no room to run makes no emission" {
    for options in '--eta 0 --q 3' '--stage csrg --q 3' '--stage glr --eta 0'; do
        showers_work $options "$SHARED/resummed"
        shower-back -n 50 $options "$SHARED/resummed" | stream-info | grep -x 'emissions: 0'
    done
}

@test "the hard k may lie on either cutoff" {
    for k in 0.5 20; do
        shower-back -n 50 --kt $k "$SHARED/resummed" | cascade-export >events
        [ "$(rows events | wc -l)" -gt 0 ]
    done
}

@test "an eta that is all but zero is refused as such" {
    refuses 'too small' glr-solve --eta-max 1e-300 -o grid
}
