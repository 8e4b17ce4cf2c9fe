#!/usr/bin/env bats
# Di-jet events: their cross section, their kinematics, and the files that carry them.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/verdicts
load support/physics

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve -o glr
    csrg-solve glr --q0 1.5 -o joint
    dijet-gen joint -n 300 -o hard
    shower-back hard -o whole
}

# The cross section and its error.
cross_section() {
    stream-info "$1" | sed -n 's/^setting: dijet.cross-section.*=//p' | paste -sd' '
}

# integrate GRID BEAMS A SCALE-FACTOR Q2 Y PT QT: gives ./exact and ./means.
integrate() {
    local numbers
    IFS=' :' read -ra numbers <<<"${2/x/ } ${*:3}"
    dijet-quadrature "$SHARED/$1" "${numbers[@]}" >quadrature
    head -n 1 quadrature >exact
    tail -n 1 quadrature >means
}

# matches_quadrature: takes the same arguments, and sets `sigma` and ./sample.
matches_quadrature() {
    integrate "$@"
    dijet-gen "$SHARED/$1" --beams "$2" --mass-number "$3" --scale-factor "${4/#0/1}" \
        --q2 "$5" --y "$6" --pt "$7" --qt "$8" -n 3e4 --verbose -o hard 2>report
    grep 'overestimates exceeded: 0$' report
    read -ra sigma < <(cross_section hard)
    measured statistic same-value "$(<exact)" "${sigma[@]}"
    hard-events hard | rows | awk '{
        print log($1), $2, $3 * (1 - $3), sqrt($4 ^ 2 + $5 ^ 2), sqrt($6 ^ 2 + $7 ^ 2),
            $10 == 2, $10 == 4, $11 }' >sample
    measured statistic same-means means sample
}

check_lhe() {
    python3 "$SUPPORT/check_lhe.py" "$@"
}

# sound_events GRID BEAMS [DIJET-GEN OPTION]...
sound_events() {
    dijet-gen "$SHARED/$1" --beams "${@:2}" -n 1500 -o hard
    hard-events hard >hard.txt
    shower-back hard | cascade-export --format lhe -o events.lhe
    measured check_lhe events.lhe hard.txt "${2%x*}" "${2#*x}"
}

# breaks RULE AWK-PROGRAM: the checker notices an error that is planted in the particles' lines.
breaks() {
    awk -v CONVFMT=%.17g "NF == 13 && \$2 == 1 && $2 1" events.lhe >planted.lhe
    run -1 check_lhe planted.lhe hard.txt 18 100
    [[ $output == *"broken: $1 "* ]]
}

# hepmc3_finds STREAM: the library's rows, and any warning, are those in ./wanted.
hepmc3_finds() {
    cascade-export "$1" --format hepmc3 -o events.hepmc
    read-hepmc3 events.hepmc 2>&1 | rows | diff wanted - | sed -n 1,10p
}

@test "the cross section and the events' distributions are those of a quadrature" {
    matches_quadrature glr 18x100 197 0 1:10 0.01:0.95 2:100 0:2
    # Planted: other cuts.
    integrate glr 18x100 197 0 1:10 0.01:0.95 2.05:100 0:2
    run -1 statistic same-value "$(<exact)" "${sigma[@]}"
    run -1 statistic same-means means sample
}

@test "so they are with a Q axis, other beams, a proton, another scale and other cuts" {
    matches_quadrature joint 10x100 1 1.5 0.3:20 0.4:0.8 1:2.5 0.5:3
    # Planted: the grid is read at another scale.
    integrate joint 10x100 1 1 0.3:20 0.4:0.8 1:2.5 0.5:3
    run -1 statistic same-value "$(<exact)" "${sigma[@]}"
}

@test "so they are in the little phase space of 5x41" {
    heavy
    matches_quadrature joint 5x41 197 1 1:10 0.01:0.95 1:5 0:2
}

@test "the imbalance and P point anywhere, each by itself" {
    dijet-gen "$SHARED/glr" -n 5000 | hard-events | rows | awk '{
        p = atan2($5, $4); q = atan2($7, $6)
        print cos(p - q), sin(p - q), cos(2 * (p - q)), cos(p), sin(q), cos(2 * q) }' >sample
    echo 0 0 0 0 0 0 >zeros
    measured statistic same-means zeros sample
}

@test "the gluon goes as the area, and a quark dipole's is twice a gluon dipole's" {
    with() {
        glr-solve "$@" | dijet-gen -n 1 -o hard 2>>warnings
        cross_section hard | cut -d' ' -f1
    }
    { with; with --area 1300; with --area 13 --amplitude quark; } >found
    [ ! -s warnings ]
    with --amplitude quark >>found
    grep 'no area.*--area' warnings
    verify 'NR == 1 { one = $1 } { ratio[NR] = $1 / one }
        END { exit (ratio[2] - 1) ^ 2 + (50 * ratio[3] - 1) ^ 2 + (ratio[4] - 2) ^ 2 > 1e-11 }' found
    glr-solve --area 5 | dijet-gen --mass-number 197 -n 1 -o hard 2>warnings
    grep 'mass-number has no effect' warnings
}

@test "at 18x100 each event is sound, and keeps its electron and its jets' transverse momenta" {
    sound_events joint 18x100
    sound_events glr 18x100
}

@test "so it is at 10x100" {
    heavy
    sound_events joint 10x100
}

@test "so it is at 5x41 with softer jets, since the default cuts leave no phase space" {
    refuses 'no phase space is left' dijet-gen "$SHARED/joint" --beams 5x41 -o hard
    sound_events joint 5x41 --pt 1:5
}

@test "planted: the checker notices each kind of error" {
    hard-events "$SHARED/hard" >hard.txt
    cascade-export "$SHARED/whole" --format lhe -o events.lhe
    check_lhe events.lhe hard.txt 18 100
    breaks conservation '$1 == 2101 { $7 += 1e-6 }'
    breaks on-shell '$1 == 21 { $10 *= 1 + 1e-8 }'
    breaks charge '$1 == 2101 { $1 = 2 }'
    breaks colour '$1 == 21 { $5 = $6 }'
    breaks electron '$1 == 11 { $7 *= 1.001 }'
    breaks strings '$1 == 21 { $6 = 0 }'
    breaks jets '$1 == -2 { $7 *= 1.001 }'
}

@test "the shower leaves the jets' spectra and the cross section alone" {
    for observable in dijet-qt dijet-dphi; do
        kt-hist "$SHARED/hard" --observable $observable | rows >before
        kt-hist "$SHARED/whole" --observable $observable | rows | diff before -
    done
    [ "$(cascade-export "$SHARED/whole" --format lhe | sed -n '/<init>/ { n; n; p; }')" = \
        "$(cross_section "$SHARED/hard") 1 1" ]
}

@test "dijet-qt, dijet-dphi and dijet-cos2phi count the events that they should" {
    hard-events "$SHARED/hard" | rows | awk '{
        ax = $4 + $3 * $6; ay = $5 + $3 * $7; bx = $6 - ax; by = $7 - ay
        cosine = (ax * bx + ay * by) / sqrt((ax ^ 2 + ay ^ 2) * (bx ^ 2 + by ^ 2))
        soft += $6 ^ 2 + $7 ^ 2 < 1; open += cosine > cos(3)
        aligned += ($4 * $6 + $5 * $7) ^ 2 > 0.75 * ($4 ^ 2 + $5 ^ 2) * ($6 ^ 2 + $7 ^ 2) }
        END { print soft; print open; print aligned }' >wanted
    {
        kt-hist "$SHARED/whole" --observable dijet-qt --range 0:1 --bins 1
        kt-hist "$SHARED/whole" --observable dijet-dphi --range 0:3 --bins 1
        kt-hist "$SHARED/whole" --observable dijet-cos2phi --range 0.5:1 --bins 1
    } | rows | cut -d' ' -f5 | diff wanted - | sed -n 1,10p
}

@test "cuts that reach off the grid are refused, and the solver options in the message cover them" {
    local cuts=(--beams 18x275 --pt 1:100 --qt 0:5 -n 100)
    glr-solve --eta-max 1 | csrg-solve -o small
    refuses 'off the grid.* use glr-solve --eta-max .* \| csrg-solve --q0 .* --q-max ' \
        dijet-gen small "${cuts[@]}" -o hard
    [ ! -e hard ]
    bash -o pipefail -c "${stderr##* use }" | dijet-gen "${cuts[@]}" | shower-back -o whole
}

@test "the HepMC3 library reads whole events as the Les Houches file has them" {
    cascade-export "$SHARED/whole" --format lhe | awk -v sigma="$(cross_section "$SHARED/hard")" '
        NF == 13 && $2 == 1 { outgoing++; colours += $5 }
        /^<\/event>/ { print events++, 1, 2, outgoing, 0, colours, colours, sigma; outgoing = colours = 0 }' >wanted
    [ "$(wc -l <wanted)" -eq 300 ]
    hepmc3_finds "$SHARED/whole"
}

@test "the HepMC3 library reads bare cascades, with their weights" {
    shower-back "$SHARED/joint" -n 300 -o back
    shower-fwd "$SHARED/glr" -n 300 -o fwd
    for cascades in back fwd; do
        cascade-export $cascades | rows | tac |
            awk '!seen[$1]++ { print $1, sprintf("%.17g", $3), 1, $2, 0, 0, 0, 0, 0 }' | tac >wanted
        [ "$(wc -l <wanted)" -gt 100 ]
        hepmc3_finds $cascades
    done
}
