#!/usr/bin/env bats
# Valence quarks: in the structure functions, in the fit, in events, and in the eic tunes.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/verdicts
load support/physics
load support/dis

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune eic | csrg-solve -o p
    glr-solve --tune eic --target Au --eta-max 7 | csrg-solve -o Au
}

# column NUMBERS GRID [DIS-EVAL OPTION]...
column() { dis-eval "$SHARED/$2" "${@:3}" | rows | cut -d ' ' -f "$1"; }
cross_section() { dis-gen "$SHARED/$1" -n 1 "${@:2}" | stream-info | setting dis.cross-section; }
integral() { python3 "$SUPPORT/dis_integral.py" "$SHARED/$1" "${@:2}" 2>/dev/null; }
# events GRID [DIS-GEN OPTION]...: checks them, and gives their rows.
events() {
    dis-gen "$SHARED/$1" --level 0 "${@:2}" | shower-back --level 0 | cascade-export --format hepmc3 |
        python3 "$SUPPORT/valence_events.py"
}

@test "the valence quarks meet the reference, in the proton and in the neutron" {
    reference=$ROOT/tests/reference/valence.tsv
    points=(--valence-power 3.5 --valence-slope 8 --x '1e-4,0.01,0.1,0.3,0.7' --q2 '2,10,1000')
    measured near 1e-4 <(rows "$reference" | cut -d ' ' -f 1,2,5) <(column 1,2,8 p "${points[@]}")
    measured near 1e-4 <(rows "$reference" | awk '{ print ($3 + 4 * $4) / 9 }') \
        <(column 8 p "${points[@]}" --nucleon n)
}

@test "they add to F2 alone, and only with them is there a column" {
    points=(--x '1e-3,0.2' --q2 5 --y 0.5)
    dis-eval "$SHARED/p" "${points[@]}" >with
    dis-eval "$SHARED/p" "${points[@]}" --valence off >without
    grep -x '# x q2 y F2 FL F2c sigma_r valence' with
    grep -x '# x q2 y F2 FL F2c sigma_r' without
    near 1e-5 <(rows without) <(rows with | awk '{ print $1, $2, $3, $4 - $8, $5, $6, $7 - $8 }')
}

@test "gold has its own mix of nucleons, and shadowing that fades with 2x" {
    points=(--x '1e-3,0.01,0.03,0.3' --q2 4)
    paste <(column 1,4,8 Au "${points[@]}") <(column 4,8 p "${points[@]}") \
        <(column 8 p "${points[@]}" --nucleon n) | awk '
        BEGIN { root = 197 ^ (1 / 3); r2 = 0.6 * (1.12 * root - 0.86 / root) ^ 2 + 1.4 * (3.14159265 * 0.54) ^ 2 }
        { coherence = exp(-(0.93827 * 2 * $1 / 0.197327) ^ 2 * r2 / 3)
          print (79 * $5 + 118 * $6) / 197 * (1 - coherence * (1 - ($2 - $3) / ($4 - $5))) }' >wanted
    measured near 1e-3 wanted <(column 8 Au "${points[@]}")
}

@test "a measured ratio has as many neutrons as protons, in dis-eval and in the fit alike" {
    printf '%s\n' '# errors: absolute' 'numerator denominator x q2 ratio stat' 'Au D 0.01 4 0.9 0.01' \
        'Au p 0.08 4 0.9 0.01' 'D p 0.08 4 0.9 0.01' >ratios
    f2() { for nucleon in p n; do column 4 "$1" --x "$2" --q2 4 --nucleon $nucleon; done | xargs; }
    awk '{ print ($1 + $2) / ($3 + $(NF - 1)) }' >wanted <<END
$(f2 Au 0.01) $(f2 p 0.01) 0
$(f2 Au 0.08) $(f2 p 0.08)
$(f2 p 0.08) $(f2 p 0.08)
END
    quiet dis-eval "$SHARED/p" --data ratios --x-max 0.1 >table
    measured near 1e-3 wanted <(rows table | cut -d ' ' -f 6)
    measured near 0.02 <(chi2_of table) <(dis-fit ratios --x-max 0.1 --tune eic --free none | chi2_of | sed -n 1p)
    sed -i 's/0.08/0.4/' ratios
    warns 'EMC effect' dis-eval "$SHARED/p" --data ratios --x-max 1
}

@test "the fit finds planted valence quarks again" {
    { echo '# errors: absolute' && echo 'x q2 y sigma_r error' &&
        column 1-3,7 p --x 0.01,0.1,0.3,0.6 --q2 4,100 --y 0.1 --valence-power 4.5 --valence-slope 3 |
        awk '{ print $0, $4 / 100 }'; } >points
    quiet dis-fit points --quantity inclusive --tune eic --q2-range 2:100 --x-max 1 \
        --free valence-power,valence-slope >tune
    measured near 0.01 <(echo 4.5 3) <(echo "$(setting valence-power tune) $(setting valence-slope tune)")
}

@test "events add up to F2 within 1 % in each bin of x up to 0.8" {
    heavy
    for bin in p=0.002:0.03 p=0.03:0.2 p=0.2:0.5 p=0.5:0.8 Au=0.002:0.05 Au=0.5:0.8; do
        integral "${bin%=*}" 10x100 5:200 "${bin#*=}" 0.01:0.95 | sed -n 1p >>wanted
        quiet cross_section "${bin%=*}" --q2 5:200 --x "${bin#*=}" >>found
    done
    measured near 0.01 wanted found
    # Planted: gold of protons.
    run -1 near 0.01 <(tail -n 1 wanted) <(cross_section Au --q2 5:200 --x 0.5:0.8 --nucleon p)
}

@test "one sample has those shares of Q^2 and x" {
    heavy
    events Au --q2 20:200 --x 0.01:0.8 -n 1e4 |
        awk '{ print ($1 < 50), ($1 >= 50), ($2 < 0.1), ($2 >= 0.1 && $2 < 0.4), ($2 >= 0.4) }' >sample
    shares() { integral Au 10x100 20:50:200 0.01:0.1:0.4:0.8 0.01:0.95 "$@" | tail -n 1 | cut -d ' ' -f 1-5; }
    measured statistic same-means <(shares) sample
    run -1 statistic same-means <(shares --valence-power 4.5) sample
}

@test "nucleons, quarks and diquarks come at their rates, and k_t grows with the overlap" {
    events Au --q2 100:102 --x 0.4:0.404 -n 2e4 | awk '$5' >found
    # In the columns: neutrons; u in a proton; u in a neutron; diquarks of spin 0.
    awk '{ print $4, !$4 && $5 == 2, $4 && $5 == 2, $6 == 2101 }' found >sample
    rates() {
        for nucleon in p n; do column 8 p --x 0.402 --q2 101 --nucleon $nucleon; done | xargs | awk -v z="$1" '
            { u = 3 * (4 * $1 - $2) / 5; d = 3 * (4 * $2 - $1) / 5; n = 197 - z; all = 9 * (z * $1 + n * $2)
              print 9 * n * $2 / all, 4 * z * u / all, 4 * n * d / all, 0.75 * (4 * z + n) * u / all }'
    }
    measured statistic same-means <(rates 79) sample
    run -1 statistic same-means <(rates 84) sample
    measured statistic same-means <(echo 0.25) <(awk '{ print $7 - 0.05 * ($8 - 1) }' found)
    run -1 statistic same-means <(echo 0.25) <(awk '{ print $7 }' found)
}

@test "slices of P and of the imbalance have the valence events once" {
    heavy
    for cut in --pt --qt; do
        near 3e-3 <(cross_section p --q2 10:100) \
            <(awk "BEGIN { print $(cross_section p --q2 10:100 $cut 0:1) + $(cross_section p --q2 10:100 $cut 1:1000) }")
    done
}

@test "there are no valence events below W = 1.6 GeV, and a warning says what that costs" {
    events p --beams 5x41 --q2 3:5 --y 0.004:0.01 --x 0.55:1 -n 2000 2>said >found
    grep 'warning: [0-9]* % of the valence.*W < 1.6' said
    verify '$5 && (least == "" || $3 < least) { least = $3 } END { exit !(least >= 1.6 && least < 1.61) }' found
}

@test "eic has its own defaults for events, and runs without a warning" {
    quiet dis-gen "$SHARED/p" -n 500 -o hard
    stream-info hard >info
    [ "$(for name in beams q2 x; do setting dis.$name info; done | xargs)" = '10x100 1:1000 0:1' ]
    shower-back hard | quiet cascade-export -o events.lhe
    grep -c 'valence="1"' events.lhe
    quiet dis-gen "$SHARED/Au" --beams 5x41 -n 1 | stream-info | grep -x 'setting: dis.nucleon=mix'
    quiet dis-eval "$SHARED/Au" | grep '^0.6 10 '
}

@test "it warns where the model is known to be off, and refuses what is outside it" {
    warns 'too high.*x = 0.01, Q\^2 = 1$' dis-eval "$SHARED/p" --x 1e-4,0.01 --q2 1
    quiet dis-eval "$SHARED/p" --x 1e-4 --q2 1,2
    warns 'Z exchange' dis-eval "$SHARED/p" --x 0.3 --q2 1e4
    warns 'too high.* % of the events' dis-gen "$SHARED/p" --beams 5x41 --q2 1:1.5 -n 1 -o hard
    warns 'no valence quarks.*--tune eic' dis-gen "$SHARED/p" --valence off -n 1 -o hard
    refuses 'valence-power' dis-eval "$SHARED/p" --valence-power 0.5
    refuses 'valence-slope' dis-gen "$SHARED/p" --valence-slope -1 -o hard
    glr-solve --area 10 --large-x 4 --target C --eta-max 2 -o carbon
    refuses 'coherence on' dis-eval carbon --valence on
    refuses 'coherence on' dis-gen carbon --valence on --beams 5x41 -o hard
    refuses 'without --valence on' dis-eval carbon --valence-power 3
    refuses 'without --valence on' dis-gen carbon --valence-power 3 -o hard
    refuses 'without --valence on' dis-fit /dev/null --valence-power 3
    refuses 'no phase space is left.*--tune eic' dis-gen carbon --beams 5x41 --q2 50:100 -o hard
}

@test "HERA and nuclei: the eic tunes have the manual's chi^2" {
    need_hera
    score() {
        dis-eval "${@:2}" | grep "^# chi2 in quadrature: .* $1 points" | chi2_of
    }
    all=("${WITH_INCLUSIVE[@]}" --q2-range 2:650 --x-max 1)
    measured holds 'all <= 1.08 && small_x <= 1.0 && nuclei <= 1.4 && charm <= 3.2' \
        all="$(score 819 "$SHARED/p" "${all[@]}")" \
        small_x="$(score 404 "$SHARED/p" "${WITH_INCLUSIVE[@]}")" \
        nuclei="$(score 144 "$SHARED/p" --data "$HERA/../nuclei/ratios.tsv" --errors absolute --q2-range 1:1000 --x-max 0.1)" \
        charm="$(score 34 "$SHARED/p" --data "$HERA/d18-037.tableCharm.txt")"
    for tune in low-scale high-scale no-fusion; do
        measured holds 'chi2 <= 1.3' chi2="$(glr-solve --tune eic-$tune | csrg-solve | score 819 "${all[@]}")"
    done
}
