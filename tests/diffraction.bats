#!/usr/bin/env bats
# Diffractive structure functions: references, a sum rule, cutoffs, data, fits and pictures.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/verdicts
load support/physics
load support/dis

POINTS=(--xpom '1e-2,1e-3' --beta '0.05,0.5,0.9' --q2 '5,30')
SAID=(--quantity diffractive --errors percent --sqrt-s 319 --break-up 1.2)

setup_file() {
    glr-solve --tune hera-wide --eta-max 6.4 -o "$BATS_FILE_TMPDIR/grid"
}

meets_reference() {
    local reference=$ROOT/tests/reference/diffraction-wide-$1.tsv
    bash -o pipefail -c "$(sed -n 's/^# pipeline: //p' "$reference") --xpom 0.01,0.001 --q2 5,30 --beta 0.02,0.1,0.2,0.5,0.7,0.9" |
        rows | awk 'NR == FNR { row[$1, $2, $3] = $0; next } !/^#/ { print row[$1, $2, $3] }' - "$reference" >got
    measured near 0.005 <(rows "$reference") got
}

@test "the proton and gold meet their references to 0.5 %, in each column" {
    meets_reference proton
    meets_reference gold
}

# Summed over masses, the pair scatters as T^2. For GBW that is 2 T(Qs^2) - T(2 Qs^2).
@test "summed over beta, two partons give what the inclusive dipole formula says of T^2" {
    for qs2 in 0.5 1; do
        glr-solve --initial gbw --qs2 $qs2 --amplitude quark --area 10 --eta-max 0 --cutoff 1e-3 -o grid$qs2
        dis-eval grid$qs2 --model dipole --flavours 3 --x 0.01 --q2 4 | rows
    done | awk '{ sum += (NR == 1 ? 1 : -0.5) * $4 } END { print sum }' >wanted
    betas=$(awk 'BEGIN { for (i = 0.5; i < 1000; i++) printf "%s%g", (i > 1 ? "," : ""), i / 1000 }')
    dis-eval grid0.5 --flavours 3 --xpom 0.01 --q2 4 --beta "$betas" | rows |
        awk '{ sum += $6 / $2 / 1000 } END { print sum }' | measured near 0.003 wanted -
}

f2d() { dis-eval "${POINTS[@]}" "$@" 2>/dev/null | rows | cut -d ' ' -f 4; }

@test "the UV cutoff and the accuracy hardly matter, and the infrared one by under 8 %" {
    f2d "$SHARED/grid" >usual
    vary() { glr-solve --tune hera-wide --eta-max 6.4 "$@" | f2d; }
    measured near 0.002 usual <(vary --uv-cutoff 1e4)
    measured near 0.002 usual <(vary --accuracy 1e-4)
    measured near 0.08 usual <(vary --cutoff 1e-3)
}

@test "each norm scales its part, and charm opens without a step at M_X = 2 m_c" {
    dis-eval "$SHARED/grid" "${POINTS[@]}" --qq-norm 1 --qqg-norm 1 2>/dev/null | rows >one
    dis-eval "$SHARED/grid" "${POINTS[@]}" --qq-norm 2 --qqg-norm 3 2>/dev/null | rows | cut -d ' ' -f 4,6,7 |
        near 1e-5 <(awk '{ print 2 * $6 + 3 * $7, 2 * $6, 3 * $7 }' one) -
    dis-eval "$SHARED/grid" --q2 9 --beta 0.500000001,0.5,0.499999999,1 | rows | cut -d ' ' -f 4 >across
    near 1e-4 <(sed -n 1,2p across) <(sed -n 2,3p across)
    holds 'last == 0' last="$(tail -n 1 across)"
}

@test "without fusion the dipoles are held at 1 with a warning, and diffraction still grows with energy" {
    glr-solve --tune hera-wide-no-fusion --eta-max 7 -o grid
    warns 'sets them to 1' dis-eval grid --xpom 1e-2,1e-4 --beta 0.5 --q2 5 -o table
    rows table | verify '{ value[NR] = $4 } END { exit !(NR == 2 && value[1] > 0 && value[2] > 1.3 * value[1]) }'
}

@test "what has no diffraction is refused, and a large x_P is warned of" {
    refuses 'keep x_P up to 0.1' dis-eval "$SHARED/grid" --xpom 0.2
    refuses 'x_P = 1e-05: .*--eta-max' dis-eval "$SHARED/grid" --xpom 1e-5
    refuses 'beta' dis-eval "$SHARED/grid" --beta 1.5
    refuses '--x has no effect' dis-eval "$SHARED/grid" --beta 0.5 --x 1e-3
    refuses '--qq-norm has no effect' dis-eval "$SHARED/grid" --qq-norm 2
    warns 'no Reggeon' dis-eval "$SHARED/grid" --xpom 0.03
    glr-solve --eta-max 3 -o bare
    refuses 'needs the area' dis-eval bare --xpom 1e-3
    glr-solve --eta-max 3 --area 10 --qs2 0.05 --cutoff 0.5 -o coarse
    refuses 'widen the grid.s cutoffs' dis-eval coarse --xpom 1e-3
}

predictions() { quiet dis-eval "$SHARED/grid" --data "$@" | tee table | rows | cut -d ' ' -f 7; }

xfitter_file() {
    printf '%s\n' "$@" '&Data' " Reaction = 'DDIS'" ' NData = 1' ' NColumn = 5' \
        " ColumnType = 3*'Bin','Sigma','Error'" " ColumnName = 'MX','Q2','xpom','F2D3','stat'" \
        " CInfo = 'sqrt(S)'" ' DataInfo = 319' ' Percent = True' '&End' '4 4 1e-3 0.03 5'
}

@test "data by beta or M_X, plain or xFitter's, get sigma_r times their factor for break-up" {
    dis-eval "$SHARED/grid" --xpom 1e-3 --beta 0.2 --q2 4 | rows |
        awk '{ y = 4 / (2e-4 * 319 ^ 2); print 1.2 * ($4 - y * y / (1 + (1 - y) ^ 2) * $5) }' >wanted
    printf 'x_P β Q2 sigma_r stat\n1e-3 0.2 4 0.03 5\n' >by-beta
    predictions by-beta "${SAID[@]}" | near 1e-5 wanted -
    cp table again
    predictions again | near 1e-5 wanted -
    printf '# quantity: diffractive\n# break-up: 1.2\nxpom,M_X,Q2,sigma_r,stat\n1e-3,4,4,0.03,5%%\n' >by-mass
    predictions by-mass --sqrt-s 319 --break-up 1 | near 1e-5 wanted -
    xfitter_file >zeus
    predictions zeus --break-up 1.2 | near 1e-5 wanted -
    xfitter_file '* break-up: 1.2' >zeus
    predictions zeus | near 1e-5 wanted -
}

@test "nothing about diffractive data is guessed, and their cut is on x_P" {
    printf 'xpom beta Q2 sigma_r stat\n1e-3 0.2 4 0.03 5\n0.03 0.1 4 0.03 5\n' >points
    refuses 'quantity: diffractive' dis-eval "$SHARED/grid" --data points "${SAID[@]:2}"
    refuses 'whether protons that break up' dis-eval "$SHARED/grid" --data points "${SAID[@]::6}"
    refuses 'whether protons that break up' dis-eval "$SHARED/grid" --data <(xfitter_file)
    refuses 'not from 1 to 3' dis-eval "$SHARED/grid" --data points "${SAID[@]::6}" --break-up 0.83
    refuses 'gives no factor' dis-eval "$SHARED/grid" --data <(echo '# break-up: yes'; cat points) "${SAID[@]}"
    refuses '0 columns give beta' dis-eval "$SHARED/grid" --data <(sed s/beta/x/ points) "${SAID[@]}"
    refuses 'need the columns xpom' dis-eval "$SHARED/grid" --data <(sed 's/xpom beta/x y/' points) "${SAID[@]}"
    refuses ':2: .*not physical' dis-eval "$SHARED/grid" --data <(sed s/0.2/1.2/ points) "${SAID[@]}"
    [ "$(predictions points "${SAID[@]}" | wc -l)" = 1 ]
}

@test "a fit finds the norms that made the data, keeps the gluon, and its tune turns diffraction on" {
    { echo 'xpom beta Q2 y sigma_r stat'
      dis-eval "$SHARED/grid" "${POINTS[@]}" --qq-norm 0.6 --qqg-norm 0.5 2>/dev/null | rows |
          awk '{ print $1, $2, $3, 0, 1.2 * $4, 2 }'; } >points
    quiet dis-fit --tune hera-wide points "${SAID[@]}" -o tune
    near 1e-3 <(echo 0.6 0.5) <(echo "$(setting qq-norm tune) $(setting qqg-norm tune)")
    grep -x "area=$(stream-info "$SHARED/grid" | setting area)" tune
    grep '^# start: # start: # file: HERA' tune
    glr-solve --tune tune --eta-max 6.4 | csrg-solve | dis-gen -n 1 | stream-info >info
    [ "$(setting dis.diffraction info) $(setting dis.qq-norm info)" = "on $(setting qq-norm tune)" ]
    # With the gluon free too, the area takes the place of both norms.
    dis-fit --tune tune points "${SAID[@]}" --qq-norm 1.2 --qqg-norm 1 --free area,qs2 -o other
    near 2e-3 <(setting area tune) <(setting area other | awk '{ print 2 * $1 }')
}

@test "kt-plot draws each column against what varies, and data by x_P" {
    dis-eval "$SHARED/grid" --xpom 1e-3 -o by-beta
    kt-plot by-beta --script | grep -F "xpom.' = 0.001, '.q2.' = 10 '"
    kt-plot by-beta by-beta --column qqg -o picture.png
    dis-eval "$SHARED/grid" --xpom 1e-3,1e-2 --beta 0.5 --q2 5 | tee by-xpom | kt-plot --column FLD --script >script
    grep 'set xlabel xpom' script
    rows by-xpom | awk '{ print $1, $5 }' | near 1e-6 - <(grep '^0\.0' script | cut -d ' ' -f 1,2)
    refuses 'give F2D' kt-plot by-beta --column F2
    printf 'xpom beta Q2 sigma_r stat\n1e-3 0.2 4 0.03 5\n3e-3 0.1 4 0.03 5\n' >points
    dis-eval "$SHARED/grid" --data points "${SAID[@]}" | kt-plot >drawn
    grep 'x_P = 0.003' drawn
}

@test "H1: hera-wide meets the 176 points within a median of 8 % and the README's chi^2/N of 4.4, and ZEUS's file is read" {
    need_hera
    dis-eval "$SHARED/grid" --data "$HERA/../diffraction/h1-gap.tsv" "${SAID[@]}" \
        --columns xpom,beta,q2,sigma,stat,uncor,cor,ignore -o table
    rows table | verify '{ d = $7 / $5 - 1; printf "%.5f\n", d < 0 ? -d : d }' | sort -n >distances
    measured holds 'points == 176 && median < 0.08 && chi2 < 4.45' points="$(wc -l <distances)" \
        median="$(sed -n 89p distances)" chi2="$(chi2_of table)"
    near 1e-3 <(chi2_of "$ROOT/lib/fit/tunes/hera-wide.tune") <(chi2_of table)
    warns 'no Reggeon' dis-eval "$SHARED/grid" --data "$HERA/../diffraction/ZEUS_LPS_98-00.dat" --break-up 1 --x-max 0.1
    [ "$(rows <<<"$output" | wc -l)" = 58 ]
}
