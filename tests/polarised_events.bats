#!/usr/bin/env bats
# Events with the Gaussian dipole: the angle between P and q, and their sum with diffraction.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/physics
load support/dis

CUTS=(--beams 18x275 --q2 19.9:20.1 --y 0.299:0.301 --pt 2:100 --qt 0:3 --scale-factor 0.4)

solve() { glr-solve --tune hera-wide --eta-max 7.6 "$@" 2>/dev/null | csrg-solve 2>/dev/null; }

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    for target in p Au; do
        for dipole in direct gaussian; do solve --target $target --dipole $dipole >$target-$dipole; done
    done
}

# angles GENERATOR GRID [OPTION]...: each event's cos 2phi, in the column of its imbalance and its photon.
angles() {
    "$1-gen" "$SHARED/$2" "${CUTS[@]}" -n 6e4 --level 0 "${@:3}" -o hard 2>/dev/null
    hard-events hard | rows | awk '{
        q2 = $6 ^ 2 + $7 ^ 2; column = 2 * ((q2 > 1) + (q2 > 4)) + $11; row = ""
        for (i = 0; i < 6; i++) row = row " " (i == column ? 2 * ($4 * $6 + $5 * $7) ^ 2 / (($4 ^ 2 + $5 ^ 2) * q2) - 1 : 0)
        print row }' >sample
}

# follows_integral GENERATOR TARGET [OPTION]...
follows_integral() {
    python3 "$SUPPORT/polarised_integral.py" "$SHARED/$2-gaussian" "$1" 20 0.3 19800 2 0:1:2:3 >wanted
    angles "$1" "$2-gaussian" "${@:3}"
    measured statistic same-means wanted sample
    stream-info hard | setting "$1.cross-section" >polarised
    # Planted: the direct dipole, with which the gluons are all polarised, or none.
    angles "$1" "$2-direct" "${@:3}" -n 2e4
    run -1 statistic same-means wanted sample
    near 0 polarised <(stream-info hard | setting "$1.cross-section")
}

@test "dis-gen's cos 2phi for gold is that of a direct integral, and its cross section stays" {
    follows_integral dis Au --diffraction off
}

@test "so it is with dijet-gen, for a proton" {
    follows_integral dijet p
}

@test "where over a fifth of gold's events are diffractive, the sum stays F2" {
    cross_sections() {
        dis-gen "$SHARED/Au-gaussian" -n 1 --beams 18x275 --x 0:1e-3 "$@" 2>/dev/null | stream-info |
            sed -nE 's/^setting: dis\.([0-9]\.)?cross-section=//p'
    }
    mapfile -t mixed < <(cross_sections --diffraction on --qq-norm 1 --qqg-norm 1)
    measured near 0.005 <(cross_sections --diffraction off) <(echo "${mixed[0]}")
    measured holds 'others < 0.8 * all' all="${mixed[0]}" others="${mixed[1]}"
}

@test "gold's diffractive events add up to dis-eval's, also in their coherent share" {
    python3 "$SUPPORT/diffractive_integral.py" "$SHARED/Au-gaussian" 18x110 2:4:10:100 0:2e-3:6e-3:0.02 0:0.1:0.4:0.7:1 >integral
    dis-gen "$SHARED/Au-gaussian" --diffraction only -n 1e4 --level 0 -o hard 2>/dev/null
    measured near 0.005 <(head -n 1 integral) <(stream-info hard | setting dis.cross-section)
    shower-back hard --level 0 | cascade-export --format lhe | sed -n 's/.* coherent="\([01]\)".*/\1/p' >sample
    tail -n 1 integral | awk '{ print $NF }' >wanted
    measured statistic same-means wanted sample
    # Planted: the coherent share of the direct dipole.
    run -1 statistic same-means <(echo 0.78) sample
}

@test "without fusion the polarisation is warned of, and a grid without an opacity is refused" {
    solve --dipole gaussian --fusion off >linear
    warns 'polarisation' grid-eval linear --polarisation
    warns 'polarisation' dijet-gen linear -n 1 -o hard
    glr-solve --initial gbw --qs2 0.1 --cutoff 0.3 --dipole gaussian -o unsound
    refuses 'no Gaussian dipole' dijet-gen unsound -n 1
}
