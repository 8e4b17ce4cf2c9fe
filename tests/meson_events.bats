#!/usr/bin/env bats
# Events with an exclusive vector meson: they add up to dis-eval, leave F2 as it is, and are each sound.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/physics
load support/dis
load support/mesons

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve "${MESON_GLUON[@]}" --eta-max 7.5 | csrg-solve -o proton
    glr-solve "${MESON_GLUON[@]}" --eta-max 5 --target Au --coherence on -o gold
}

# events GRID MESONS [OPTION]...: as HepMC3.
events() {
    dis-gen "$SHARED/$1" --mesons "$2" --level 0 --verbose "${@:3}" 2>report |
        cascade-export --format hepmc3 --nucleus "${NUCLEUS:-hidden}" 2>warnings
    grep -q 'overestimates exceeded: 0$' report
}

attributes() {
    grep -E '^A 0 (GenCrossSection|coherent|dissociated|t|t_min) '
}

# cross_sections GRID [OPTION]...: the total, and then each process's.
cross_sections() {
    dis-gen "$SHARED/$1" -n 1 "${@:2}" 2>/dev/null | stream-info |
        sed -nE 's/^setting: dis\.([0-9]\.)?cross-section=//p'
}

# means GRID MESONS [OPTION]...: checks every event, and sets MEANS for `holds`.
means() {
    events "$@" | python3 "$SUPPORT/check_mesons.py" >found
    mapfile -t MEANS <found
}

integral() {
    python3 "$SUPPORT/meson_integral.py" "$SHARED/$1" "${@:2}" <sample
}

@test "J/psi off gold adds up to dis-eval from the least Q^2 on, with three dips in t" {
    edges=0:0.003:0.008:0.013:0.019:0.03:0.048:0.062:0.08:0.105:0.135:0.2:0.5
    NUCLEUS=ion events gold jpsi --q2 0:10 --y 0.1:0.9 --x 0:1 -n 2e5 | attributes >sample
    measured integral gold jpsi 18x110 0:10 0.1:0.9 $edges
    # Planted: no break-up, and a flux that ends at Q^2 = 1e-6.
    run -1 integral gold jpsi 18x110 0:10 0.1:0.9 $edges 0.8
    run -1 integral gold jpsi 18x110 1e-6:10 0.1:0.9 $edges
    # Each dip, and the peak behind it, in windows of one width in the root of |t|.
    awk '$3 == "coherent" { whole = $4 } $3 == "t" && whole { root = sqrt(-$4)
             for (i = split("0.129 0.165 0.227 0.264 0.323 0.361", at); i > 0; i--) count[i] += (root - at[i]) ^ 2 < 0.008 ^ 2 }
         END { print count[1], count[2], count[3], count[4], count[5], count[6]
               exit !(5 * count[1] < count[2] && 5 * count[3] < count[4] && 3 * count[5] + 3 < count[6]) }' sample
}

@test "the rho off a proton adds up to dis-eval, without break-up" {
    events proton rho --q2 2:20 --y 0.1:0.9 --x 0:1 --dissociation off -n 4e4 | attributes >sample
    measured integral proton rho 18x110 2:20 0.1:0.9 0:0.03:0.08:0.15:0.3:0.5 0
    run -1 integral proton phi 18x110 2:20 0.1:0.9 0:0.03:0.08:0.15:0.3:0.5 0
}

@test "every event is sound, for all mesons, neutrons, and the lowest beams" {
    means gold rho,omega,phi,jpsi --nucleon mix --beams 5x41 --x 0:1 -n 3000
    means proton jpsi,upsilon --q2 0:100 --beams 27.5x920 -n 1000
    means proton upsilon --q2 0:100 --decay mumu -n 500
    # Planted: another t.
    events proton phi -n 10 | sed 's/^A 0 t -/&1/' >wrong
    run -1 python3 "$SUPPORT/check_mesons.py" <wrong
    [[ $output == *'broken: t,'* ]]
}

# Schilling and Wolf's moments, for a share r of longitudinal mesons. Each is known to about 0.005.
@test "the rho has its line shape, and its pions the angles of conserved helicity" {
    means proton rho --q2 3:3.3 --y 0.55:0.6 --dissociation off -n 1.5e4
    read -r ratio < <(dis-eval "$SHARED/proton" --meson rho --w 67.4 --q2 3.15 | rows | awk '{ print $4 / $3 }')
    moments=("${MEANS[@]}" "r=$(awk -v ratio="$ratio" -F = '$1 == "epsilon" { print 1 - 1 / (1 + $2 * ratio) }' found)")
    holds '(longitudinal - r) ^ 2 < 0.015 ^ 2 && (cos2 - (1 + 2 * r) / 5) ^ 2 < 0.01 ^ 2' "${moments[@]}"
    holds '(cos_2psi - epsilon * (1 - r) / 2) ^ 2 < 0.02 ^ 2' "${moments[@]}"
    holds '(interference + 0.4 * sqrt(2 * (1 + epsilon) * r * (1 - r))) ^ 2 < 0.015 ^ 2' "${moments[@]}"
    holds '(heavy - share) ^ 2 < 0.01 ^ 2' "${MEANS[@]}" "share=$(awk 'BEGIN {
        for (m = 0.2805; m < 1.52; m += 0.001) {
            width = 0.1491 * ((m * m - 0.07792) / (0.60103 - 0.07792)) ^ 1.5 * 0.77526 / m
            all += rate = m * width / ((m * m - 0.60103) ^ 2 + 0.60103 * width ^ 2); heavy += rate * (m > 0.9) }
        print heavy / all }')"
}

@test "a real photon's J/psi gives leptons by 1 + cos^2, and break-up has H1's spectra" {
    means proton jpsi --q2 0:0.01 --beams 27.5x920 --y 0.5:0.9 --decay ee -n 1.5e4
    holds '(cos2 - 0.4) ^ 2 < 0.01 ^ 2 && cos_2psi < -0.08 && decayed == 1' "${MEANS[@]}"
    holds '(broken_log_mass - 1.124) ^ 2 < 0.03 ^ 2 && (broken_soft - (1 - 1.5 ^ -2.6)) ^ 2 < 0.02 ^ 2' "${MEANS[@]}"
}

@test "a forced decay has its branching ratio, and a free one its rate" {
    holds '(kaons / all - 0.491) ^ 2 < 1e-10' "kaons=$(cross_sections proton --mesons phi --decay kk | sed -n 1p)" \
        "all=$(cross_sections proton --mesons phi | sed -n 1p)"
    means proton phi -n 4000
    holds '(decayed - 0.491) ^ 2 < 0.03 ^ 2' "${MEANS[@]}"
}

@test "slices in x_P add up to the whole" {
    total() { cross_sections proton --mesons jpsi --x 0:1 "$@" | sed -n 1p; }
    holds '((low + high) / all - 1) ^ 2 < 0.002 ^ 2 && high > 0.1 * all' "all=$(total)" \
        "low=$(total --xpom 0:0.02)" "high=$(total --xpom 0.02:0.1)"
}

@test "mixed in, they leave F2 as it is, and take the place of diffraction's small masses" {
    heavy
    options=(--qq-norm 0.87 --qqg-norm 0.53 --qqg-coupling fixed)
    cross_sections proton --diffraction on --mesons on "${options[@]}" >parts
    holds '(mixed / plain - 1) ^ 2 < 0.003 ^ 2 && rho > 0.01 * plain' "mixed=$(head -n 1 parts)" \
        "rho=$(sed -n 5p parts)" "plain=$(cross_sections proton)"
    events proton on --diffraction only "${options[@]}" -n 2e4 | awk '
        $1 == "A" { said[$3] = $4 }
        $1 == "P" && $2 == 3 { q2 = $9 ^ 2 }
        $1 == "P" && $2 == 5 { kinds[said["diffraction"]]++; if (said["diffraction"] == 3) next
            mass = sqrt(q2 * (1 / said["beta"] - 1)); pairs += $4 > 400
            bad += $4 == 211 || mass < ($4 < 4 ? 1.1 : 3.73) || ($4 > 400) != ($4 > 3 && mass < 3.9) }
        END { print kinds[1], kinds[2], kinds[3], pairs, bad; exit bad || !pairs || !kinds[1] || !kinds[2] || !kinds[3] }'
}

@test "the eic tunes mix them in with diffraction, and only with it" {
    glr-solve --tune eic --eta-max 7 | csrg-solve -o grid
    processes() { quiet dis-gen grid -n 1 "$@" | stream-info | sed -n 's/^setting: dis\.[0-9]*\.process=//p' | xargs; }
    [ "$(processes)" = 'dis diffractive-qq diffractive-qqg valence rho omega phi jpsi' ]
    [ "$(processes --diffraction off)" = 'dis valence' ]
    [ "$(processes --diffraction only --q2 2:10)" = 'diffractive-qq diffractive-qqg rho omega phi jpsi' ]
    [ "$(processes --mesons jpsi)" = jpsi ]
}

@test "they need no shower, and a file says what PYTHIA has yet to do" {
    dis-gen "$SHARED/gold" --mesons jpsi --decay ee --dissociation off --y 0.1:0.9 -n 200 -o hard
    quiet cascade-export hard -o direct.hepmc3
    shower-back hard | cascade-export --format hepmc3 | grep -v satshower_ | cmp - <(grep -v satshower_ direct.hepmc3)
    [ "$(awk '$1 == "P" && $10 == 1 { print $4 }' direct.hepmc3 | sort -u | xargs)" = '-11 11 2212' ]
    grep -q '^A 0 impact_parameter ' direct.hepmc3
    warns 'no rows' cascade-export hard
    events proton jpsi --decay ee -n 1 >/dev/null
    grep 'quarks where the nucleon breaks up' warnings
    events proton jpsi --dissociation off -n 1 >/dev/null
    grep 'undecayed' warnings
}

@test "bad requests are refused, and soft light mesons get a warning" {
    gen() { dis-gen "$SHARED/proton" -n 1 -o hard "$@"; }
    refuses 'rho,omega,phi,jpsi,upsilon' gen --mesons jpsi,psi2s
    refuses 'rho,omega,phi,jpsi,upsilon' gen --mesons jpsi,
    refuses 'pipi.*mumu' gen --mesons jpsi --decay tautau
    refuses 'jpsi has no channel kk' gen --mesons phi,jpsi --decay kk
    refuses 'threshold of the upsilon' gen --mesons jpsi,upsilon --beams 5x41
    refuses '--q2 must start from 0.01.*rho' gen --mesons rho,jpsi --q2 0:10
    refuses '--q2 must start from 0.01' gen --q2 0:10
    refuses '--mesons.*--diffraction' gen --mesons on
    refuses '--decay.*--mesons' gen --decay ee
    refuses 'add up to F2' gen --mesons on --diffraction on --decay ee
    refuses 'leave out --diffraction only' gen --mesons jpsi --diffraction only
    refuses 'cuts on quarks' gen --mesons jpsi --pt 1:5
    refuses 'eta-max' gen --mesons rho --beams 27.5x920
    refuses '--dipole gaussian' dis-gen <(glr-solve --tune hera-wide --eta-max 7) --mesons jpsi -o hard
    warns 'phi fails below' gen --mesons phi,jpsi --q2 0.5:10
}
