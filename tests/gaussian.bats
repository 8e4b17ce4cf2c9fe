#!/usr/bin/env bats
# The Gaussian dipole: its diffraction and its polarisation, from a grid.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/physics
load support/dis

GLUON=(--qs2 0.044 --damping 2.6 --x0 0.1 --ec 1000 --alphabar running --eta-max 7 --area 15 --large-x 3 --accuracy 1e-3)
POINTS=(--xpom '1e-2,1e-3,1e-4' --beta '0.05,0.5,0.9' --q2 '3,30')
SAID=(--quantity diffractive --errors percent --sqrt-s 319 --break-up 1.2)

gaussian() { glr-solve "${GLUON[@]}" --cutoff 0.005 --dipole gaussian "$@"; }

setup_file() {
    gaussian -o "$BATS_FILE_TMPDIR/grid"
}

# beside NAME OPTION...: the reference's rows, and in ./got those of its pipeline at the same places.
beside() {
    local reference=$ROOT/tests/reference/$1.tsv
    bash -o pipefail -c "$(sed -n 's/^# pipeline: //p' "$reference") ${*:2}" | rows |
        awk 'NR == FNR { row[$1, $2, $3] = $0; next } !/^#/ { print row[$1, $2, $3] }' - "$reference" >got
    rows "$reference"
}

@test "the proton and gold meet their references to 0.5 %" {
    for target in proton gold; do
        beside diffraction-gaussian-$target --xpom 0.01,0.001 --q2 5,30 --beta 0.02,0.2,0.5,0.7 >wanted
        cut -d ' ' -f 1-4,8 got | measured near 0.005 wanted -
    done
}

# apart TOLERANCE COLUMN: the largest distance between that column and the last, on standard input.
apart() {
    awk -v tolerance="$1" -v column="$2" '{ d = ($column - $NF) ^ 2; if (d > worst) worst = d }
        END { print NR, "rows, the worst off by", sqrt(worst); exit !NR || worst > tolerance ^ 2 }'
}

shares() { grid-eval --polarisation "$@" 2>/dev/null | rows | cut -d ' ' -f 5; }

@test "the polarisation meets its reference to 0.005, and goes from 0 to 1" {
    beside polarisation --eta 1,4 --q 0,5 --kt 0.3,1,2,5 >wanted
    paste wanted got | measured apart 0.005 4
    shares "$SHARED/grid" --eta 0,3,7 --kt 0.02 | sed 's/$/ 0/' | apart 0.02 1
    shares "$SHARED/grid" --eta 0,3,7 --kt 100,1000 | sed 's/$/ 1/' | apart 0.005 1
}

@test "a nucleus has less of it, but for gluons that are too short to see several nucleons" {
    gaussian --target Au --coherence on --eta-max 3 -o gold
    holds 'gold < 0.6 * proton' gold="$(shares gold --eta 3 --kt 1)" proton="$(shares "$SHARED/grid" --eta 3 --kt 1)"
    paste <(shares gold --eta=-2 --kt 0.5,1,1.5) <(shares "$SHARED/grid" --eta 0 --kt 0.5,1,1.5) | apart 0.005 1
}

f2d() { dis-eval "${POINTS[@]}" | rows | cut -d ' ' -f 4; }

@test "the cutoffs and the accuracy hardly matter" {
    measured near 0.015 <(gaussian --cutoff 0.001 | f2d) <(gaussian --cutoff 0.01 | f2d)
    quiet f2d <"$SHARED/grid" >usual
    measured near 0.002 usual <(gaussian --uv-cutoff 1e4 | f2d)
    measured near 0.002 usual <(gaussian --accuracy 1e-4 | f2d)
    for top in 10 1000; do
        glr-solve --eta-max 0 --uv-cutoff $top --dipole gaussian | shares --kt 1,2,3,8 >"shares$top"
    done
    paste shares10 shares1000 | measured apart 0.005 1
}

@test "N and F2 stay as they are, and the tables say which dipole they have" {
    gaussian --dipole direct -o direct
    diff <(dis-eval direct 2>&1 | rows) <(dis-eval "$SHARED/grid" 2>&1 | rows)
    [ "$(csrg-solve "$SHARED/grid" | grid-eval | setting dipole)" = gaussian ]
    grid-eval direct --saturation-scale | grep -x '# eta q Qs'
}

@test "Qs2_quark is half of GBW's scale, grows with a nucleus, and does not disturb kt-plot" {
    quark_scale() { grid-eval --saturation-scale --eta 0 | tee table | rows | cut -d ' ' -f 4; }
    local gbw=(glr-solve --initial gbw --qs2 3 --eta-max 0 --area 10 --dipole gaussian)
    near 2e-3 <(echo 1.5) <("${gbw[@]}" | quark_scale)
    grep -x '# eta q Qs Qs2_quark' table
    kt-plot table --script | grep '^0 ' | cut -d ' ' -f 2 | near 1e-5 - <(rows table | cut -d ' ' -f 3)
    holds 'gold > 2.5 && gold < 6' gold="$("${gbw[@]}" --target Au | quark_scale)"
}

@test "without fusion the dipoles need no holding, and diffraction grows with energy" {
    gaussian --fusion off | quiet dis-eval --xpom 1e-2,1e-4 --beta 0.5 --q2 5 -o table
    rows table | awk '{ value[NR] = $4 } END { exit !(value[2] > 1.3 * value[1]) }'
}

@test "what has no Gaussian dipole is refused, and a large cutoff is warned of" {
    refuses 'give --dipole direct' glr-solve --dipole gaussian --amplitude quark
    glr-solve --eta-max 0 -o direct
    refuses 'glr-solve --dipole gaussian' grid-eval direct --polarisation
    refuses 'leave out --saturation-scale' grid-eval "$SHARED/grid" --polarisation --saturation-scale
    refuses 'and --polarisation' grid-eval "$SHARED/grid" --polarisation --format katie
    glr-solve --eta-max 0 --area 10 --initial gbw --qs2 0.1 --cutoff 0.3 --dipole gaussian -o unsound
    for use in 'dis-eval --xpom 0.01' 'grid-eval --polarisation' 'grid-eval --saturation-scale'; do
        # shellcheck disable=SC2086 # a program and its options
        refuses 'at eta = 0 no Gaussian dipole belongs to this N' $use unsound
    done
    gaussian --cutoff 0.08 -o coarse
    warns '--cutoff 0.08 leaves the largest dipoles' dis-eval coarse --xpom 1e-3
}

@test "a fit finds the norms that made the data, and its tune carries the dipole" {
    { echo 'xpom beta Q2 y sigma_r stat'
      glr-solve --tune hera-wide --eta-max 7 --dipole gaussian 2>/dev/null |
          dis-eval "${POINTS[@]}" --qq-norm 0.6 --qqg-norm 0.5 2>/dev/null | rows |
          awk '{ print $1, $2, $3, 0, 1.2 * $4, 2 }'; } >points
    dis-fit --tune hera-wide --dipole gaussian points "${SAID[@]}" -o tune
    near 1e-3 <(echo 0.6 0.5) <(echo "$(setting qq-norm tune) $(setting qqg-norm tune)")
    [ "$(setting satshower-tune tune)" = 3 ]
    [ "$(quiet glr-solve --tune tune --eta-max 0 | stream-info | setting dipole)" = gaussian ]
}

@test "H1: with hera-wide's gluon and norms of its own, it is closer than the direct dipole" {
    need_hera
    dis-fit --tune hera-wide --dipole gaussian "$HERA/../diffraction/h1-gap.tsv" "${SAID[@]}" \
        --columns xpom,beta,q2,sigma,stat,uncor,cor,ignore -o tune
    measured holds 'gaussian < 3.3 && gaussian < direct' gaussian="$(chi2_of tune)" \
        direct="$(chi2_of "$ROOT/lib/fit/tunes/hera-wide.tune")"
}
