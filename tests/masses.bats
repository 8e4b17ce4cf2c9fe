#!/usr/bin/env bats
# dis-eval --mx: diffraction's share of the cross section, against its mass.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/dis

setup_file() {
    glr-solve --tune hera-wide --target C --eta-max 5.4 | csrg-solve -o "$BATS_FILE_TMPDIR/grid"
}

@test "a row of --mx is what --xpom and --x give apart, at any y" {
    dis-eval "$SHARED/grid" --x 5e-4,1e-3 --q2 2,4 --mx 1,4 --y 0.8 -o table
    [ "$(grep -cx '# x q2 y mx xpom F2D F2 share coherent_share' table)" = 4 ]
    paste <(dis-eval "$SHARED/grid" --xpom 5e-3 --beta 0.2 --q2 4 | rows) \
        <(dis-eval "$SHARED/grid" --x 1e-3 --q2 4 --y 0.8 | rows) |
        awk '{ print $9, $10, $11, 4, $1, $4, $12, ($4 - 0.64 / 1.04 * $5) / 20 / $15 }' |
        near 1e-5 - <(rows table | tail -n 1 | cut -d ' ' -f 1-8)
    dis-eval "$SHARED/grid" --q2 4 --mx 4 | rows | awk '{ print $9 / $8 }' |
        near 1e-5 - <(dis-eval "$SHARED/grid" --xpom 5e-3 --beta 0.2 --q2 4 | rows | cut -d ' ' -f 8)
}

@test "a mass below two quarks has no share, and one beyond the grid is refused" {
    [ "$(dis-eval "$SHARED/grid" --q2 4 --mx 0.2 | rows | awk '{ print $8 + $9 }')" = 0 ]
    refuses 'M_X = 30: .*keep x_P up to 0.1' dis-eval "$SHARED/grid" --q2 4 --mx 1,30
    refuses '--mx' dis-eval "$SHARED/grid" --mx=-1
    refuses '--beta has no effect' dis-eval "$SHARED/grid" --mx 1 --beta 0.5
    refuses '--mx has no effect' dis-eval "$SHARED/grid" --mx 1 --data none
}

@test "kt-plot draws the share or its coherent part against the mass" {
    dis-eval "$SHARED/grid" --q2 4 --mx 1,2,3 -o table
    kt-plot table --script | grep -E '^[123] ' | cut -d ' ' -f 1,2 | near 1e-5 - <(rows table | cut -d ' ' -f 4,8)
    kt-plot table --column coherent --script | grep -E '^[123] ' | cut -d ' ' -f 1,2 |
        near 1e-5 - <(rows table | cut -d ' ' -f 4,9)
    refuses 'give coherent, or none' kt-plot table --column F2D
}
