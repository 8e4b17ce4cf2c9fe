#!/usr/bin/env bats
# Runs that users add up share no random numbers, in any program. Shards still give their run.
# shellcheck disable=SC2016,SC2154 # awk expands these, and common.bash sets the rest
load common
load support/verdicts

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 7 --target Au | csrg-solve -o gold
}

# For each event: the lepton's azimuth, the impact parameter, and the first gluon's string.
draws() {
    cascade-export --format lhe | awk '
        $1 == 11 && $2 == 1 { azimuth = atan2($8, $7); side = 0 }
        $1 == 21 && !side { side = $5 == 503 ? 1 : -1 }
        /^<nucleus/ { split($0, part, "\""); print azimuth, part[4], side }'
}

# unrelated FILE FILE: no column is correlated between the two, within 4 sigma.
unrelated() {
    paste "$1" "$2" | verify '
        { n = NF / 2; for (i = 1; i <= n; i++) { a = $i; b = $(i + n)
              A[i] += a; B[i] += b; AA[i] += a * a; BB[i] += b * b; AB[i] += a * b } }
        END { for (i = 1; i <= n; i++) {
                  r = (NR * AB[i] - A[i] * B[i]) / sqrt((NR * AA[i] - A[i] ^ 2) * (NR * BB[i] - B[i] ^ 2))
                  print "column", i, "has the correlation", r; bad += !(r ^ 2 * NR < 16) }
              exit bad }'
}

@test "slices in any cut are independent, in the generator and in the shower" {
    heavy
    slice() { dis-gen "$SHARED/gold" -n 2000 "$@" | shower-back | draws; }
    slice --q2 2:5 >first
    for cut in '--q2 5:20' '--q2 2:5 --y 0.01:0.94' '--q2 2:5 --nucleon n'; do
        # shellcheck disable=SC2086 # options and their values
        slice $cut >second
        unrelated first second
    done
    # Planted: the same run twice.
    slice --q2 2:5 >second
    run ! unrelated first second
}

@test "slices of di-jets are independent" {
    slice() { dijet-gen "$SHARED/gold" -n 2000 "$@" | shower-back | draws; }
    unrelated <(slice --pt 2:3) <(slice --pt 3:5)
}

@test "windows in k of bare cascades are independent" {
    window() {
        shower-back "$SHARED/gold" -n 2000 --eta 2 --kt "$1" | cascade-export --format hepmc3 |
            awk '$3 == "impact_parameter" { print $4 }'
    }
    unrelated <(window 1:2) <(window 2:3)
    run ! unrelated <(window 1:2) <(window 1:2)
}

@test "the shards of a slice give that slice" {
    for shard in 0 1 2; do
        dis-gen "$SHARED/gold" -n 300 --q2 5:20 --shard $shard/3
    done | shower-back | draws >sharded
    alike sharded <(dis-gen "$SHARED/gold" -n 300 --q2 5:20 | shower-back | draws)
}
