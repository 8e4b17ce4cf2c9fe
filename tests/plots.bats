#!/usr/bin/env bats
# kt-plot draws every kind of table in every format.
# shellcheck disable=SC2016,SC2154 # the titles must stay as typed, and bats sets stderr
load common
load support/verdicts
load support/physics
load support/pictures

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve | csrg-solve -o joint
    shower-back joint -n 2e4 --match scale | kt-hist -o closure
    shower-back joint -n 2000 --kt 1:3 -o cascades
    dijet-gen joint -n 2000 -o hard
    for observable in emitted-pt emitted-rapidity multiplicity; do
        kt-hist cascades --observable $observable -o $observable
    done
    for observable in dijet-dphi dijet-qt; do
        kt-hist hard --observable $observable -o $observable
    done
    grid-eval joint --eta 0,4 --q 5,13 -o solution
    grid-eval joint --saturation-scale --q 0,13 -o saturation
    shower-back joint -n 20 --kt 2 | cascade-export -o chains
}

# draws TABLE LABEL...: in the terminal and as SVG, with these labels and no message.
draws() {
    local label
    kt-plot "$SHARED/$1" >terminal 2>messages
    kt-plot "$SHARED/$1" -o picture.svg 2>>messages
    svg_text picture.svg >labels
    [ ! -s messages ]
    [ "$(wc -l <terminal)" -ge 20 ]
    for label in "${@:2}"; do
        grep -F "$label" terminal
        grep -F "$label" labels
    done
}

@test "N, with its solution and their ratio" {
    draws closure ' = 4, Q = 13 GeV' ' = 0, Q = 3 GeV' '(GeV)'
    grep 'shower / solution' labels
    paste -d' ' <(data_rows "$SHARED/closure") <(rows "$SHARED/closure") |
        verify '{ print } ($1 / $11 - 1) ^ 2 > 1e-14 || $2 != $12 || $3 != $13 || $4 != $14 ||
            ($5 - $12 / $14) ^ 2 > 1e-14 { exit 1 }'
}

@test "each observable" {
    draws emitted-pt 'emitted gluon' '(GeV)'
    draws emitted-rapidity 'rapidity'
    draws multiplicity 'emitted gluons'
    draws dijet-dphi 'between the jets'
    draws dijet-qt 'imbalance' '(GeV)'
}

@test "a solution, and its saturation scale" {
    draws solution ' = 0, Q = 5 GeV' ' = 4, Q = 13 GeV'
    draws saturation 'Q = 13 GeV' '(GeV)'
}

@test "one cascade, with its two stages told apart" {
    draws chains 'GLR link' 'CS-RG link' 'event 0'
    rows "$SHARED/chains" | awk '$1 == 7 { print $4 == "csrg" }' >stages
    data_rows "$SHARED/chains" --event 7 | cut -d' ' -f6 | diff stages -
    refuses 'no event 20' kt-plot "$SHARED/chains" --event 20
}

@test "every kind of table as a whole PNG and PDF" {
    for table in closure emitted-pt multiplicity solution saturation chains; do
        kt-plot "$SHARED/$table" -o picture.png
        kt-plot "$SHARED/$table" -o picture.pdf
        head -c 4 picture.png | grep -ac PNG
        tail -c 8 picture.png | grep -ac IEND
        head -c 5 picture.pdf | grep -ac %PDF-
        tail -c 6 picture.pdf | grep -ac %%EOF
    done
}

@test "a title stays text" {
    local first='"a" '\''b'\'' `touch ran` $(touch ran) @kt $data x_1^2 {/Bold c} \n %g <&> η'
    local second='"; system "touch ran" #'
    for table in closure chains; do
        kt-plot "$SHARED/$table" --title "$first"$'\n'"$second" -o picture.svg
        svg_text picture.svg >labels
        grep -Fx "$first" labels
        grep -Fx "$second" labels
    done
    kt-plot "$SHARED/saturation" --title "$first" | grep -F "$first"
    [ ! -e ran ]
}

@test "a picture's name stays text, and its ending must be known" {
    local name='it'\''s "a" `touch ran` $x_1.svg'
    kt-plot "$SHARED/saturation" -o "$name"
    svg_text "$name" | grep GeV
    refuses 'png, .pdf or .svg' kt-plot "$SHARED/saturation" -o picture.bmp
    [ ! -e ran ]
    [ ! -e picture.bmp ]
}

@test "a title that would end a CDATA section leaves the SVG well formed" {
    glr-solve --eta-max 0 | grid-eval | kt-plot --title 'a ]]> <b> & c' -o title.svg
    python3 -c 'import sys, xml.dom.minidom as dom; dom.parse(sys.argv[1])' title.svg
}

@test "each kind of table is overlaid, with a ratio of 1 to itself" {
    for table in closure emitted-pt multiplicity solution saturation; do
        kt-plot "$SHARED/$table" "$SHARED/$table" --labels one,other -o picture.svg
        [ "$(svg_text picture.svg | grep -cx -e one -e other -e ratio)" -eq 3 ]
        kt-plot "$SHARED/$table" "$SHARED/$table" --labels one,other --ratio | grep -F 'other / one'
        data_rows "$SHARED/$table" "$SHARED/$table" | awk '$5 != "nan" { print $5 }' >ratios
        [ "$(sort -u ratios)" = 1 ]
    done
}

@test "histograms have a ratio only in the same bins, with both errors" {
    printf '%s\n' '# low high value error entries' '0 1 2 0.6 9' '1 2 4 1 9' '2 3 0 0 0' >a
    printf '%s\n' '# low high value error entries' '0 1 4 1.6 9' '1 1.5 4 1 9' '2 3 1 1 1' >b
    [ "$(data_rows a b 2>messages | awk '$5 != "nan" { print $1, $5, $6 }')" = '0.5 2 1' ]
    grep '1 of the 3 points of b' messages
}

@test "tables of different kinds or observables are not overlaid, nor are cascades" {
    cd "$SHARED"
    refuses "closure holds kt-hist's N, but solution holds grid-eval's N" kt-plot closure solution
    refuses 'multiplicity, and an earlier table another observable' kt-plot emitted-pt multiplicity
    refuses 'cascades cannot be overlaid' kt-plot chains chains
    refuses 'no effect on a cascade' kt-plot chains --labels a
    refuses '--column needs' kt-plot closure --column F2
}
