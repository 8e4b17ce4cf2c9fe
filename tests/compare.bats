#!/usr/bin/env bats
# compare is a fair test: it passes what is right, fails what is wrong, and knows when it cannot tell.
# shellcheck disable=SC2016 # awk expands these
load common
load support/physics

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve -o grid
    shower-back grid -n 1e6 --level 0 | kt-hist -o table
}

# edited AWK-PROGRAM [TABLE]: changes the rows, and keeps the comments.
edited() {
    awk -v CONVFMT=%.9g "!/^#/ && NF { $1 } 1" "${2:-$SHARED/table}"
}

# p_values TABLE...: of each one's first slice.
p_values() {
    local table
    for table in "$@"; do
        compare --significance 1e-300 "$table"
    done | sed -n 's/^eta=0 .* p=\([^ ]*\) .*/\1/p'
}

@test "a correct run agrees, with chi2, degrees of freedom, p and the worst bin of each slice" {
    run -0 compare "$SHARED/table"
    [ "$(grep -cE '^eta=[0-4] q=0 chi2=[0-9.]+ dof=30 p=[-0-9.e]+ worst=[0-9.:]+ ' <<<"$output")" -eq 5 ]
    [[ ${lines[5]} == agree:* ]]
    [ "$(compare "$SHARED/table" "$SHARED/grid")" = "$output" ]
}

@test "a solution whose coupling is 3 % off is rejected, either way" {
    cp "$SHARED/table" .
    glr-solve --alphabar 0.206 | rejects
    glr-solve --alphabar 0.194 | rejects
}

@test "a normalisation that is 1 % off is rejected" {
    edited '$6 *= 1.01' >table
    run -1 compare table
}

@test "one bin that is 10 % off is rejected, and named" {
    edited 'if ($1 == 2 && $3 == 1) $6 *= 1.1' >table
    run -1 compare table
    [[ ${lines[2]} == *' worst=1:1.259 pull=+'* ]]
}

@test "an emptied bin is caught, though it has no error of its own" {
    for k in 0.1 1 79.43282347; do
        edited "if (\$1 == 2 && \$3 == $k) \$6 = \$7 = \$9 = 0" >table
        run -1 compare table
        [[ ${lines[2]} == *" worst=${k:0:5}:"* ]]
    done
}

@test "too few entries give status 2, and no verdict" {
    shower-back "$SHARED/grid" -n 200 | kt-hist -o table
    refuses 'too few entries' compare table
    [[ $output != *agree* && $output != *DISAGREE* ]]
}

@test "--every-slice refuses what has one slice with too few entries" {
    edited 'if ($1 == 1) { $7 = $6 / 3; $9 = 9 }' >table
    run -0 compare table
    [[ $output == *'over 4 of 5 slices'* ]]
    refuses 'too few entries to tell in 1 of 5' compare --every-slice table
}

@test "p is uniform over 200 seeds, and not if the errors are 15 % off" {
    heavy
    glr-solve --eta-max 1.5 --uv-cutoff 100 -o grid
    for seed in {1..200}; do
        shower-back grid -n 2e4 --seed "$seed" --level 0 --threads 1 |
            kt-hist --eta 0 --range 0.1:30 --bins 20 -o "right.$seed"
    done
    p_values right.* >p
    [ "$(wc -l <p)" -eq 200 ]
    measured statistic uniform p
    for factor in 0.85 1.15; do
        for seed in {1..80}; do
            edited "\$7 *= $factor" "right.$seed" >"wrong.$seed"
        done
        p_values wrong.* >p
        run -1 statistic uniform p
    done
}

@test "the heavy tails of the paper's scheme give 'too few entries', never a false rejection" {
    heavy
    local undecided=0
    for uv_cutoff in 100 1000; do
        glr-solve --uv-cutoff $uv_cutoff -o grid
        for direction in back fwd; do
            for count in 1e3 1e4 1e5; do
                "shower-$direction" grid --scheme paper -n $count --level 0 | kt-hist -o table
                run compare table
                [[ $status -eq 0 || ($status -eq 2 && $output == *'too few entries'*) ]]
                undecided=$((undecided + status / 2))
            done
        done
    done
    [ $undecided -ge 4 ]
}
