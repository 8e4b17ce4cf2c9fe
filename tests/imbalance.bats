#!/usr/bin/env bats
# --imbalance-limit cuts the structure functions and the events at q^2 = 3 (M^2 + Q^2), and does nothing else.
# shellcheck disable=SC2016,SC2154 # awk expands these, and common.bash sets the rest
load common
load support/verdicts
load support/physics
load support/dis

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera-wide --eta-max 9 | csrg-solve -o proton
}

# generate on|off [DIS-GEN OPTION]...: gives ./hard, and in ./events each one's q^2 over that limit, q^2, P^2 and z.
generate() {
    dis-gen "$SHARED/proton" --beams 27.5x920 --diffraction off --imbalance-limit "$@" --level 0 --verbose -o hard 2>report
    grep 'overestimates exceeded: 0$' report
    hard-events hard | rows | awk '{
        zz = $3 * (1 - $3); p2 = $4 ^ 2 + $5 ^ 2; q2 = $6 ^ 2 + $7 ^ 2
        print q2 / 3 / ((p2 + ($10 == 4 ? 1.5 : 0.14) ^ 2) / zz + $1), log(q2), log(p2), zz }' >events
}

cross_section() {
    stream-info hard | setting dis.cross-section
}

# integral [DIS-EVAL OPTION]...
integral() {
    python3 "$SUPPORT/dis_integral.py" "$SHARED/proton" 27.5x920 "$q2" 0:1e-2 0.01:0.95 "$@" 2>/dev/null | sed -n 1p
}

@test "with the limit, the events add up to F2 and FL" {
    for q2 in 2:4 20:100; do
        generate on --q2 $q2 -n 1000
        near 0.001 <(integral --imbalance-limit on) <(cross_section)
        # Planted: structure functions without it.
        run -1 near 0.001 <(integral) <(cross_section)
    done
}

@test "its events are those of a run without it that lie below the limit" {
    local count=40000
    generate off --qt 3:1000 -n $count
    whole=$(cross_section)
    mv events all
    awk '$1 < 1' all >wanted
    generate on --qt 3:1000 -n 2e4
    verify '$1 > 1 + 1e-6 { bad++ } END { exit bad || NR != 20000 }' events
    holds '(part / whole - kept / n) ^ 2 < 16 * kept * (n - kept) / n ^ 3' \
        part="$(cross_section)" whole="$whole" kept="$(wc -l <wanted)" n=$count
    measured statistic same-samples wanted events
    # Planted: a lower limit.
    awk '$1 < 0.9' all >wanted
    run -1 statistic same-samples wanted events
}

@test "it leaves alone the dipole formula, diffraction, and the files of those who do not ask for it" {
    for limit in off on; do
        dis-eval "$SHARED/proton" --x 1e-3 --q2 5 --imbalance-limit $limit --model dipole | rows >$limit.txt
        dis-eval "$SHARED/proton" --x 1e-3 --q2 5 --imbalance-limit $limit --mx 3 | rows | awk '{ print $6 }' >>$limit.txt
    done
    near 0 off.txt on.txt
    generate off -n 10
    run -1 grep 'setting: .*imbalance-limit' <(stream-info hard)
    generate on -n 10
    stream-info hard | grep -x 'setting: dis.imbalance-limit=on'
    grep "overrides the tune's imbalance-limit=off" report
}
