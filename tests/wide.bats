#!/usr/bin/env bats
# The gluon up to x = 0.1: damping, momentum loss and coherence, and the baseline without fusion.
# shellcheck disable=SC2016 # nothing in these quotes is to expand
load common
load same_numbers
load support/physics
load support/dis
load support/verdicts

AREA=5.5
SOLVE=(glr-solve --qs2 0.3 --alphabar running --damping 2 --x0 0.1 --area "$AREA" --large-x 4
    --eta-max 2 --accuracy 1e-3)
RESUM=(csrg-solve --q0 1.5 --q-max 8)
# For awk: Delta at the scale mu, and F for the mass number a.
FORMULAS='
    function delta(mu) { return 3.14159265 ^ 2 / 12 / 0.75 * log(log(mu ^ 2 / 0.0578) / log(2.25 / 0.0578)) }
    function coherent(a, x,    radius) {
        radius = 1.12 * a ^ (1 / 3) - 0.86 / a ^ (1 / 3)
        return exp(-(0.93827 * x / 0.19732698) ^ 2 * (3 * radius ^ 2 + 7 * (3.14159265 * 0.54) ^ 2) / 15)
    }'

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    "${SOLVE[@]}" | "${RESUM[@]}" -o proton
    "${SOLVE[@]}" | "${RESUM[@]}" --momentum-loss on -o lossy
    "${SOLVE[@]}" --fusion off | "${RESUM[@]}" -o linear
    "${SOLVE[@]}" --target Au | "${RESUM[@]}" -o shadowed
    "${SOLVE[@]}" --target Au --coherence on | "${RESUM[@]}" --momentum-loss on -o gold
}

n_of() { grid-eval "$@" 2>/dev/null | rows | cut -d ' ' -f 4; }

# both_close GRID WRONG-GRID [SHOWER OPTION]...
both_close() {
    cp "$SHARED/$1" grid
    for direction in back fwd; do
        closes "$direction --match angle ${*:3}" --range 0.1:20 --bins 16
        rejects <"$2"
    done
}

@test "a damped coupling closes in both directions" {
    "${SOLVE[@]}" --damping 2.2 | "${RESUM[@]}" -o other
    both_close proton other
}

@test "so it does without fusion" {
    both_close linear "$SHARED/proton"
}

@test "so does gold with coherence, whose N mixes otherwise at each eta" {
    both_close gold "$SHARED/shadowed" --eta 1
}

@test "so it does in the paper's scheme, without fusion" {
    heavy
    model=("${SOLVE[@]}" --target Ca --uv-cutoff 100 --eta-max 0.7 --fusion off)
    "${model[@]}" --coherence on -o grid
    for direction in back fwd; do
        closes "$direction --scheme paper" --bins 12
        "${model[@]}" | rejects
    done
}

@test "with coherence, N goes over from the nucleus's to that of A nucleons" {
    points=(--eta '-1,-0.3,0,0.6,2' --q '0,5' --kt '0.2,1,5')
    covered=$(stream-info "$SHARED/gold" | sed -n 's/^nucleus: .* cover \(.*\) mb/\1/p')
    grid-eval "$SHARED/shadowed" "${points[@]}" | rows | paste - <(n_of "$SHARED/proton" "${points[@]}") |
        awk -v covered="$covered" -v area=$AREA "$FORMULAS"'
            { f = coherent(197, 0.1 * exp(-$1)); print f * $4 + (1 - f) * 197 * area / covered * $5 }' >wanted
    n_of "$SHARED/gold" "${points[@]}" | measured near 5e-4 wanted -
    near 0 <("${SOLVE[@]}" | n_of) <("${SOLVE[@]}" --coherence on | n_of)
}

@test "a cascade that is not coherent has one nucleon, anywhere in the nucleus" {
    "${SOLVE[@]}" --target C --coherence on -o grid
    for n in 1 2 3 4; do "${SOLVE[@]}" --qs2 "$((3 * n))e-1" | n_of --eta 0.2 --kt 0.3; done >amplitudes
    shower-back grid -n 2e5 --eta 0.2 --kt 0.3 --level 0 | places 0 1 >tally
    # placed_as_at X: carbon has next to no overlaps above 4, so these add up to T(b).
    placed_as_at() {
        glauber 12 $AREA | paste -d ' ' - tally | verify -v x="$1" "$FORMULAS"'
            NR == FNR { n[NR] = $1; next }
            { f = coherent(12, x); share[$1, $2] += f * $3 * n[$1]; share[1, $2] += (1 - f) * $1 * $3 * n[1]
              got[$1, $2] = $6; sum += $6; squares += $7 }
            END {
                for (i in got) shares += share[i]
                for (i in got) {
                    wanted = share[i] * sum / shares
                    chi2 += (got[i] - wanted) ^ 2 / ((wanted + squares / sum) * squares / sum)
                }
                printf "chi2 = %.1f for up to 31 degrees of freedom\n", chi2
                exit !(FNR == 32 && chi2 < 61.1)  # p = 0.001
            }' amplitudes -
    }
    measured placed_as_at 0.08187
    run -1 placed_as_at 0.1
}

@test "with momentum loss, a TMD is N at x exp(Delta), and N itself stays" {
    near 0 <(n_of "$SHARED/proton") <(n_of "$SHARED/lossy")
    grid-eval "$SHARED/lossy" --format katie | awk "$FORMULAS"'NR % 4999 == 0 {
        mu = exp($3 / 2); print log(0.1) - $1 - delta(mu), mu, exp($2 / 2), $4 }' >points
    # F is pi N_c S N/(2 pi^3 alpha_s(Q0)), and nothing from x = 1 up.
    while read -r eta mu k _; do
        if holds 'eta < log(0.1)' eta="$eta" >/dev/null; then echo 0; else
            n_of "$SHARED/proton" --eta "$eta" --q "$mu" --kt "$k"
        fi
    done <points | awk -v area=$AREA '
        { print $1 * area / 0.38937937 * 9 * 0.75 * log(2.25 / 0.0578) / (2 * 3.14159265 ^ 3) }' >wanted
    grep -qx 0 wanted
    cut -d ' ' -f 4 points | measured near 2e-3 wanted -
}

@test "with momentum loss, a bare cascade's links have exp(-Delta) of their x" {
    for direction in back fwd; do
        for grid in proton lossy; do
            shower-$direction "$SHARED/$grid" -n 300 --match angle | cascade-export | rows >$grid
        done
        awk "$FORMULAS"'{ print $5 * exp(-delta(8)), $7 }' proton >wanted
        # Those that began above x = 1 may now be events too.
        awk 'NR == FNR { kept[$1]; next } $1 in kept { print $5, $7 }' proton lossy | near 1e-5 wanted -
    done
}

@test "events count as above x0 by the x at which their gluon is read" {
    dis-gen "$SHARED/lossy" --beams 5x41 --x 0.014:0.05 --scale-factor 0.5 -n 2e4 -o hard 2>/dev/null
    hard-events hard | rows | measured verify -v share="$(stream-info hard | setting dis.share-above-x0)" "$FORMULAS"'
        { mu = $9 < 1.5 ? 1.5 : $9 > 8 ? 8 : $9; read += $8 * exp(delta(mu)) > 0.1; own += $8 > 0.1 }
        END { print share, read / NR, own / NR
              exit (read - share * NR) ^ 2 > 3.5 ^ 2 * read || (own - share * NR) ^ 2 < 5 ^ 2 * own }'
}

@test "each event's cascade fits its energy with the x that its links really have" {
    dis-gen "$SHARED/gold" --beams 10x100 --q2 10:50 --x 0.014:0.1 -n 3e4 2>/dev/null | shower-back |
        cascade-export --format lhe | grep -c '^<event' | grep -x 30000
}

@test "a TMD without a Q axis divides by the undamped coupling" {
    at_x0() { "${SOLVE[@]:0:11}" --eta-max 1 "$@" | grid-eval --format katie | tail -n 51; }
    near 1e-9 <(at_x0 --damping 0) <(at_x0)
}

@test "without --large-x, the gluon that momentum loss takes above x0 is missing, and said to be" {
    "${SOLVE[@]:0:11}" --eta-max 2 | "${RESUM[@]}" --momentum-loss on -o grid
    grid-eval grid --format katie | verify "$FORMULAS"'
        { beyond = $1 + delta(exp($3 / 2)) - log(0.1) }
        beyond > 1e-4 { none++; bad += $4 != 0 }
        beyond < -1e-4 && $2 < 9 { bad += $4 <= 0 }
        END { exit bad || !none }'
    warns 'no gluon above x0' dis-eval grid --x 0.02 --q2 10
}

@test "the new options are checked" {
    refuses '--damping .*--alphabar running' glr-solve --damping 2
    refuses '--damping 0' glr-solve --tune hera-wide --alphabar 0.2
    refuses '--damping' glr-solve --alphabar running --damping -1
    refuses 'on or off' glr-solve --fusion no
    refuses 'momentum-loss .*--match angle' shower-back "$SHARED/lossy" --match virtuality
    [ "$(shower-back "$SHARED/lossy" -n 1 | stream-info | setting shower.match)" = angle ]
    warns "tune's fusion=on" glr-solve --tune hera-wide --fusion off --eta-max 0 -o grid
    warns "tune's momentum-loss=on" csrg-solve grid --momentum-loss off -o resummed
    glr-solve --fusion off --alphabar 1 --eta-max 50 --constraint none --uv-cutoff 10 --accuracy 1e-2 -o grid
    refuses 'N grows to .*--eta' shower-back grid -n 1 -o cascades
}

@test "only a stream or a tune that uses them takes the new version" {
    version() { stream-info | sed -n 's/^format version: //p'; }
    start=(glr-solve --alphabar running --eta-max 0)
    for option in --damping=1 --fusion=off --coherence=on; do
        [ "$("${start[@]}" $option | version)" = 3 ]
    done
    [ "$("${start[@]}" | csrg-solve --momentum-loss on | version)" = 3 ]
    [ "$("${start[@]}" --damping 0 --fusion on --coherence off | csrg-solve --momentum-loss off | version)" = 1 ]
    printf '# errors: percent\n# quantity: inclusive\nx q2 y sigma_r err\n2e-3 10 0.1 1 3\n' >points
    dis-fit points --free none --momentum-loss on --accuracy 1e-2 -o tune
    [ "$(setting satshower-tune tune) $(glr-solve --tune tune --eta-max 0 | version)" = '2 3' ]
    [ "$(dis-fit points --free none --accuracy 1e-2 | setting satshower-tune)" = 1 ]
}

@test "the samples' tune gives their grid, which the specification's readers take rightly" {
    samples=$ROOT/formats/samples/v3
    points=(--eta '-0.5,0,0.2' --q '0,4' --kt '0.3,2.2')
    grid-eval "$samples/wide-grid.gz" "${points[@]}" 2>/dev/null | rows >wanted
    glr-solve --tune "$samples/wide.tune" --target C | csrg-solve | n_of "${points[@]}" |
        near 1e-2 <(cut -d ' ' -f 4 wanted) -
    python3 "$SUPPORT/stream_spec.py" eval wanted <"$samples/wide-grid.gz" | near 1e-8 wanted -
    for stream in "$samples"/{wide-cascades,wide-whole,diffractive}.gz; do
        same_numbers 1e-12 <(cascade-export "$stream" | rows) \
            <(python3 "$ROOT/examples/read_cascades.py" "$stream" | rows)
    done
}

@test "a fit gives the damping back, with or without fusion" {
    model=(--alphabar running --x0 0.1 --ec 1000 --large-x 4 --q0 1.5 --momentum-loss on --q-max 30
        --accuracy 1e-2 --cutoff 0.05 --uv-cutoff 400 --q2-range 8:12)
    "$ROOT/tests/bench/pseudo-data.sh" >places
    for fusion in on off; do
        dis-fit places "${model[@]}" --fusion $fusion --damping 3 --qs2 0.1 --free none -o truth
        {
            printf '# errors: percent\n# quantity: inclusive\nx q2 y sigma_r err\n'
            glr-solve --tune truth | csrg-solve | dis-eval --data places --q2-range 8:12 2>/dev/null |
                rows | awk '{ print $1, $2, $3, $6, 1 }'
        } >points
        dis-fit points --tune truth --q-max 30 --damping 5 --area 4 --free damping,area -o tune
        near 0.01 <(echo 3 6) <(echo "$(setting damping tune) $(setting area tune)")
    done
}
