#!/usr/bin/env bats
# Ratios between nuclei as data: reading them, predicting them, fitting them and drawing them.
# shellcheck disable=SC2016 # nothing in these quotes is to expand
load common
load support/physics
load support/dis

MODEL=(--qs2 0.1 --ec 20 --alphabar running --damping 3 --x0 0.1 --area 10 --large-x 4 --coherence on
    --eta-max 4 --accuracy 1e-3 --cutoff 0.02 --uv-cutoff 100)
RESUM=(--q0 1.5 --q-max 50 --momentum-loss on)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    for target in p C Pb; do
        glr-solve "${MODEL[@]}" --target $target | csrg-solve "${RESUM[@]}" -o $target
    done
    cat >ratios <<'END'
# errors: absolute
set  numerator denominator  x      q2  ratio stat  norm
one  Pb        D            0.003  2   0.80  0.01  0.02
one  208Pb     d            0.025  2   0.90  0.01  0.02
two  208       C            0.003  2   0.85  0.01  0.02
two  12        p            0.025  2   0.95  0.01  0.02
END
}

predictions() { dis-eval "$SHARED/$1" --data "${@:2}" | rows | cut -d ' ' -f 6; }
sigma_r() { dis-eval "$SHARED/$1" --x "$2" --q2 2 "${@:3}" 2>/dev/null | rows | cut -d ' ' -f 7; }
over() { awk -v a="$1" -v b="$2" 'BEGIN { printf "%.7g\n", a / b }'; }

xfitter_ratio() {
    cat <<'END'
&Data
  Reaction = 'NC e+-p'
  NData = 1
  NColumn = 6
  ColumnType = 3*'Bin', 'Sigma', 2*'Error'
  ColumnName = 'x', 'Q2', 'y', 'reduced x-section', 'stat', 'cor norm'
  Percent = False, True
  DataInfo = 1., 208., 82., 2., 1., 1., 0.
  CInfo = 'reduced', 'A1', 'Z1', 'A2', 'Z2', 'ratio', 'pernucleus'
&End
0.003 2 0.9 0.8 0.03 5
END
}

refuses_edit() {
    sed "$1" "$SHARED/ratios" >edited
    refuses "$2" dis-eval "$SHARED/p" --data edited
}

@test "a ratio is that of the nuclei solved one by one, from a grid of any target" {
    {
        over "$(sigma_r Pb 0.003)" "$(sigma_r p 0.003)"
        over "$(sigma_r Pb 0.025)" "$(sigma_r p 0.025)"
        over "$(sigma_r Pb 0.003)" "$(sigma_r C 0.003)"
        over "$(sigma_r C 0.025)" "$(sigma_r p 0.025)"
    } >wanted
    for grid in p C Pb; do quiet predictions $grid "$SHARED/ratios" | measured near 3e-4 wanted -; done
}

@test "xFitter's ratios are of sigma_r at their y, and dis-eval's table reads again" {
    xfitter_ratio >points
    dis-eval "$SHARED/p" --data points -o table
    near 3e-4 <(echo 0.003 2 0.9 0.8 0.05 "$(over "$(sigma_r Pb 0.003 --y 0.9)" "$(sigma_r p 0.003 --y 0.9)")") \
        <(rows table | cut -d ' ' -f 1-6)
    grep -x '# quantity: ratio 208/2' table
    near 0 <(rows table) <(dis-eval "$SHARED/p" --data table | rows)
    for edit in 's/1., 0.$/1., 1./' 's/1., 1., 0.$/1., 0., 0./' "s/'A2'/'B'/" 's/208./0.4/'; do
        sed "$edit" points >edited
        refuses 'CInfo describes a nucleus' dis-eval "$SHARED/p" --data edited
    done
}

@test "each set has a normalisation of its own" {
    dis-eval "$SHARED/p" --data "$SHARED/ratios" -o table
    # Two points of the error u that share a shift s have (d1^2 + d2^2 - (d1 + d2)^2/(2 + u^2/s^2))/u^2.
    rows table | awk '{ d = $6 - $4; chi2 += d ^ 2; sum += d } NR % 2 == 0 { chi2 -= sum ^ 2 / 2.25; sum = 0 }
        END { print chi2 / 1e-4 / 4 }' | near 1e-3 - <(sed -n 's/^# chi2 with.*= //p' table)
}

@test "ratios have default cuts of their own, which an option replaces" {
    printf '# errors: percent\n# quantity: ratio Pb/D\nx q2 ratio err\n' >points
    printf '%s 0.9 3\n' '0.005 0.8' '0.005 1.2' '0.02 3' '0.05 5' >>points
    [ "$(predictions Pb points | wc -l)" -eq 2 ]
    [ "$(predictions Pb points --q2-range 2:50 | wc -l)" -eq 1 ]
    [ "$(predictions Pb points --x-max 0.01 | wc -l)" -eq 1 ]
    warns 'antishadowing' dis-eval "$SHARED/Pb" --data points --x-max 0.1
}

@test "what cannot be predicted is refused, with its line" {
    refuses_edit 's/208Pb/He/' 'edited:4: mass number 4 is too light'
    refuses 'edited:4: mass number 4 is too light' dis-fit edited --free area
    refuses_edit 's/208Pb/lead/' "edited:4: 'lead' is no nucleus"
    refuses_edit 's/denominator/ignore/' 'needs its two nuclei'
    refuses_edit '1a # quantity: charm' 'contradicts'
    refuses_edit '$p' 'repeats'
    glr-solve --x0 0.1 -o grid
    refuses 'area of a nucleon' dis-eval grid --data "$SHARED/ratios"
    grid-eval grid --eta 0 >table
    glr-solve --initial table --area 10 --x0 0.1 -o grid 2>/dev/null
    refuses 'from a table; .*--target 208' dis-eval grid --data "$SHARED/ratios"
}

@test "ratios alone give the nucleon's area back" {
    predictions p "$SHARED/ratios" >truth
    awk 'NR == FNR { value[NR + 2] = $1; next } FNR > 2 { $6 = value[FNR] } 1' truth "$SHARED/ratios" >points
    quiet dis-fit points "${MODEL[@]}" "${RESUM[@]}" --area 4 --free area -o tune
    measured near 3e-3 <(echo 10) <(setting area tune)
    holds 'chi2 < 1e-3' chi2="$(chi2_of tune)"
}

@test "kt-plot gives each pair of nuclei a panel, beside the proton's data" {
    printf '# errors: percent\n# quantity: inclusive\nx q2 y sigma_r err\n3e-3 2 0.1 0.4 3\n' >points
    dis-eval "$SHARED/p" --data points --data "$SHARED/ratios" -o table
    [ "$(kt-plot table --script | sed -n "s/^set label 1 'A = \([^']*\)'.*/\1/p" | paste -sd,)" = \
        '12 over 1,208 over 2,208 over 12' ]
    quiet kt-plot table -o picture.png
}

@test "NMC and E665: hera-wide meets the 56 points with chi^2/N up to 1.35, in the programs and the fit" {
    need_hera
    glr-solve --tune hera-wide | csrg-solve -o grid
    quiet dis-eval grid --data "$HERA/../nuclei/ratios.tsv" --errors absolute -o table
    grep '^# chi2 in quadrature: .* 56 points' table
    measured holds 'chi2 <= 1.35' chi2="$(chi2_of table)"
    dis-fit "$HERA/../nuclei/ratios.tsv" --errors absolute --tune hera-wide --free none -o tune
    near 2e-3 <(chi2_of table) <(chi2_of tune)
    dis-eval grid --data "$HERA/../nuclei/xfitter-NMC-Ca-d.dat" | grep '^0.025 3.4 0.38 0.946 '
}
