#!/usr/bin/env bats
# dis-eval --meson: wave functions and cross sections against an independent calculation and H1.
# shellcheck disable=SC2016,SC2154 # awk expands these, and common.bash sets ROOT
load common
load support/physics
load support/dis
load support/mesons

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve "${MESON_GLUON[@]}" -o proton
    glr-solve "${MESON_GLUON[@]}" --target Au --coherence on -o gold
}

# meson GRID NAME W Q2 [OPTION]...
meson() {
    dis-eval "$SHARED/$1" --meson "$2" --w "$3" --q2 "$4" "${@:5}" | rows
}

@test "the proton's cross sections and slopes meet the reference to 0.6 %" {
    rows "$ROOT/tests/reference/mesons-proton.tsv" >reference
    while read -r name w q2 _; do meson proton "$name" "$w" "$q2"; done <reference | cut -d ' ' -f 1-5 >got
    measured near 0.006 <(cut -d ' ' -f 2- reference) got
}

@test "gold's meet it to 0.6 %, in all and in t" {
    rows "$ROOT/tests/reference/mesons-nucleus.tsv" >reference
    while read -r name w q2 _; do
        echo "$(meson gold "$name" "$w" "$q2" | cut -d ' ' -f 1,2,6,7)" \
            "$(meson gold "$name" "$w" "$q2" --t 0,0.005,0.03 | cut -d ' ' -f 4 | xargs)"
    done <reference >got
    measured near 0.006 <(cut -d ' ' -f 2- reference) got
}

@test "the wave functions follow from the widths, and from the quarks' masses" {
    wave() { dis-eval "$SHARED/proton" --meson "$@" | sed -n '/^# note: the wave/s/[^=]*= \([0-9.]*\)/\1 /gp'; }
    near 0.001 <(printf '%s\n' '0.909 0.853 12.85' '0.918 0.824 11.20' '0.567 0.563 2.184' '0.470 0.470 0.546') \
        <(for name in rho phi jpsi upsilon; do wave $name; done)
    holds 'radius2 > 2.184 * 1.02' "radius2=$(wave jpsi --charm-mass 1.4 | cut -d ' ' -f 3)"
}

@test "the omega is about a ninth of the rho" {
    holds 'omega / rho > 0.08 && omega / rho < 0.12' "omega=$(meson proton omega 75 5 | cut -d ' ' -f 6)" \
        "rho=$(meson proton rho 75 5 | cut -d ' ' -f 6)"
}

@test "the spectra add up to the cross sections, and those to one another" {
    for grid in proton gold; do
        ts=$(awk 'BEGIN { for (i = 0.5; i < 900; i++) printf "%s%g", (i > 1 ? "," : ""), (i / 500) ^ 2 }')
        meson $grid phi 60 4 --t "$ts" | awk '{ dt = 2 * sqrt($3) / 500; a += $4 * dt; b += $5 * dt } END { print a, b, a + b }' >sums
        near 0.001 <(meson $grid phi 60 4 | awk '{ print $6, $7, $3 + $4 }') sums
    done
}

@test "a value does not depend on the others that are asked for" {
    [ "$(meson gold jpsi 40 7)" = "$(meson gold jpsi 40,300 7,0,90 | sed -n 1p)" ]
}

# h1_distance GRID: the median, over the cross sections, which end at a largest |t|.
h1_distance() {
    awk '$2 == "sigma"' "$HERA/../mesons/h1.tsv" | while read -r name _ w q2 tmax value _; do
        echo "$tmax $value $(dis-eval "$1" --meson "$name" --w "$w" --q2 "$q2" | rows)"
    done | awk '{ print sqrt(($8 * (1 - exp(-$7 * $1)) / $2 - 1) ^ 2) }' | sort -g | sed -n 57p
}

@test "H1's 113 cross sections: the reference's gluon and eic are within 25 %" {
    need_hera
    glr-solve --tune eic -o eic
    holds 'reference < 0.25 && eic < 0.25' "reference=$(h1_distance "$SHARED/proton")" "eic=$(h1_distance eic)"
}

@test "a soft light meson gets a warning, and a heavy one none" {
    warns 'rho fails below Q\^2 = 1.40' dis-eval "$SHARED/proton" --meson rho --q2 1
    quiet dis-eval "$SHARED/proton" --meson rho --q2 1.4 >/dev/null
    quiet dis-eval "$SHARED/proton" --meson jpsi --q2 0 >/dev/null
}

@test "bad requests are refused" {
    grid=$SHARED/proton
    refuses 'rho.*upsilon' dis-eval "$grid" --meson psi2s
    refuses 'threshold' dis-eval "$grid" --meson jpsi --w 4
    refuses 'W = 5.*above the grid' dis-eval "$grid" --meson jpsi --w 5
    refuses 'eta-max' dis-eval "$grid" --meson rho --w 5000
    refuses '--t' dis-eval "$grid" --meson rho --t=-0.1
    refuses '--q2' dis-eval "$grid" --meson rho --q2=-1
    refuses '--w.*without --meson' dis-eval "$grid" --w 50
    refuses '--xpom.*on a meson' dis-eval "$grid" --meson rho --xpom 0.001
    glr-solve --tune hera-wide --eta-max 1 -o direct
    refuses '--dipole gaussian' dis-eval direct --meson rho
}
