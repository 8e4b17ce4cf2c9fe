#!/usr/bin/env bats
# The tables that people have: fits that start at a rapidity, long tables, and round-off.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and awk expands its own fields
load common
load support/verdicts
load inputs
load same_numbers

NARROW=(--cutoff 0.1 --uv-cutoff 20)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    dipole_table 1e-4 1.1 140 0 0.5 1 >marked
    long_table 1e-4 40 140 0 0.5 1 >long
    grid-import marked "${NARROW[@]}" | values >wanted
}

values() { grid-eval --eta 0,0.5,1 --kt 0.1,0.5,1,2 | rows; }
setting() { stream-info "$2" | sed -n "s/^setting: $1=//p"; }
imports_alike() {
    grid-import "${NARROW[@]}" "$@" | values >found
    same_numbers 1e-5 "$SHARED/wanted" found
}

@test "a fourth line that is a rapidity asks for --x0, and names the one that it implies" {
    for pair in 4.60517:0.01 0.00000:1; do
        sed "4c ###${pair%:*}" "$SHARED/marked" >table
        refuses "table:4: .*give --x0, which is ${pair#*:} if" grid-import table
        refuses "table:4: .*give --x0, which is ${pair#*:} if" glr-solve --initial table
        run -0 --separate-stderr grid-import table "${NARROW[@]}" --x0 "${pair#*:}" -o grid
        [ -z "$stderr" ]
        [ "$(setting x0 grid)" = "${pair#*:}" ]
        values <grid | diff "$SHARED/wanted" -
    done
    run -0 --separate-stderr glr-solve --eta-max 0 --initial table --x0 0.03 -o grid
    [[ $stderr == *"put at --x0 0.03, but"*"it is at 1" ]]
    [ "$(setting x0 grid)" = 0.03 ]
}

@test "--x0 may overrule a table's 1, and no other x0" {
    refuses 'starts at x0 = 0.02, not at --x0 0.01' grid-import "$SHARED/marked" --x0 0.01
    sed '4c ###1' "$SHARED/marked" >table
    grid-import table "${NARROW[@]}" -o own
    grid-import table "${NARROW[@]}" --x0 0.01 -o given
    [ "$(setting x0 own) $(setting x0 given)" = '1 0.01' ]
    refuses '--x0' grid-import table --x0 2
}

@test "a long table of Y, r and D is the dipole table, in any order and under the usual names" {
    imports_alike "$SHARED/long"
    { echo 'N(r) error r eta' && awk 'NR > 1 { print $3, 0, $2, $1 }' "$SHARED/long" | sort -k3; } >table
    imports_alike table
    for kind in named r; do
        glr-solve "${NARROW[@]}" --eta-max 0 --initial table --initial-kind $kind |
            grid-eval --kt 0.1,0.5,1,2 | rows >found
        head -n 4 "$SHARED/wanted" >wanted
        same_numbers 1e-5 wanted found
    done
}

@test "the header 'r N' is 'r D', and a column D comes before a column N" {
    r_table 1e-3 20 50 >table
    solve() { tiny_grid --eta-max 0 --initial - | grid-eval | rows; }
    solve <table >wanted
    sed '1s/D/N/' table | solve | diff wanted -
    awk '{ print NR == 1 ? "N" : 0.5, $0 }' table | solve | diff wanted -
}

@test "grid-eval's table of Y, k and N comes back as the grid" {
    ks=$(awk 'BEGIN { for (i = 0; i <= 60; i++) printf "%s%.10g", i ? "," : "", 0.1 * 200 ^ (i / 60) }')
    glr-solve "${NARROW[@]}" --eta-max 1 -o grid
    grid-eval grid --eta 0,0.5,1 --kt "$ks" >table
    run -0 --separate-stderr grid-import table "${NARROW[@]}" -o back
    [[ $stderr == *"so x0 is 0.01; --x0 sets it"* ]]
    values <grid >wanted
    values <back >found
    same_numbers 1e-4 wanted found
    sed 's/^0.5 0 /0.5 3 /' table | grid-import "${NARROW[@]}" -o back 2>warnings
    grep 'has q = 3' warnings
}

@test "a table in r with rapidities is a quark's, and one in k a gluon's" {
    grid-import "$SHARED/long" "${NARROW[@]}" -o grid
    [ "$(setting amplitude grid)" = quark ]
    tiny_grid --eta-max 0 --initial "$SHARED/long" -o grid
    [ "$(setting amplitude grid)" = quark ]
    tiny_grid | grid-eval >table
    grid-import table "${NARROW[@]}" -o grid
    [ "$(setting amplitude grid)" = gluon ]
    tiny_grid --eta-max 0 --initial table -o grid
    [ "$(setting amplitude grid)" != quark ]
}

@test "--columns picks by number or by name, with units" {
    awk 'NR > 1 { printf "%s 7 %s %.10e\n", $3, $1, 0.1973269804 * $2 }' "$SHARED/long" >bare
    refuses 'bare:1: .*--columns Y=1,r=2,D=3' grid-import bare
    imports_alike bare --columns 'Y=3,r[fm]=4,D=1'
    sed '1i # amp(r,Y) k rap size[fm]' bare >named
    imports_alike named --columns 'r=size,Y=RAP,N=amp(r,Y)'
    imports_alike named --columns Y=3,r=4,D=amp
    imports_alike named --columns Y=3,r=4,D=1
    sed '1i amp k rap size\n- GeV - fm' bare >units
    imports_alike units --columns Y=3,r=4,D=1
    imports_alike units --columns Y=3,r=size,D=1
    tiny_grid --eta-max 0 --initial named --columns Y=3,r=4,D=1 | grid-eval --kt 1 | rows >found
    sed -n 3p "$SHARED/wanted" >wanted
    same_numbers 1e-3 wanted found
}

@test "a wrong --columns is refused" {
    for pair in 'Y=1,r=2:no known table' 'Y=1,r=2,D:NAME=COLUMN' 'Y=0,r=2,D=3:from 1 to' \
        'Y=1,r=2,D=4:column 4, and this row has 3' 'Y=1,r=2,D=r:column 2 twice' \
        'Y=1,r=2,D=amp:long:2: no line above'; do
        refuses "${pair#*:}" grid-import "$SHARED/long" --columns "${pair%%:*}"
    done
    refuses 'has no columns' grid-import "$SHARED/marked" --columns r=1,D=2
    refuses 'contradicts' glr-solve --initial "$SHARED/long" --columns r=2,D=3 --initial-kind k
    sed '2s/^0/x/' "$SHARED/long" >table
    refuses "table:2: " grid-import table --columns Y=1,r=2,D=3
}

@test "a long table that starts above Y = 0 needs --x0, and one that is cut off is warned of" {
    awk 'NR > 1 { $1 += 4.60517 } 1' "$SHARED/long" >table
    refuses 'table:2: the lowest Y is 4.60517.*--x0.*0.01 if' grid-import table
    imports_alike table --x0 0.01
    head -n -40 "$SHARED/long" >table
    run -0 --separate-stderr grid-import table "${NARROW[@]}" -o grid
    [[ $stderr == *"line 282 has 100 rows"*"at eta = 1, and perhaps above, the table ends at r"* ]]
}

@test "round-off in D at small r changes nothing" {
    table() {
        awk -v small="$1" 'BEGIN { OFMT = "%.17g"; print "r D"
            for (r = 1e-9; r < 30; r *= 1.05) {
                x = r * r / 4 * log(3 + 5 / r); print r, small && x < 1e-6 ? x - x * x / 2 : 1 - exp(-x) } }'
    }
    solve() { glr-solve --eta-max 0 --initial - 2>>warnings | grid-eval | rows; }
    table 1 | solve >wanted
    for change in '' '2s/ .*/ 1e-19/' '2,3s/ .*/ -1.8e-18/; 9s/ .*/ 3e-17/'; do
        table 0 | sed "$change" | solve >found
        same_numbers 1e-6 wanted found
    done
    [ ! -s warnings ]
    sed '7s/.*/1e-19/; 8s/.*/0/; 9s/.*/-1.8e-18/' "$SHARED/marked" >table
    imports_alike table
}

@test "round-off that reaches N is warned of" {
    r_table 1e-4 20 300 | awk 'NR > 1 { $2 = sprintf("%.6f", $2) } 1' >table
    run -0 --separate-stderr glr-solve --eta-max 0 --initial table -o grid
    [[ $stderr == *"rises out of its round-off at r = 0.06"*"give more digits"* ]]
}

@test "a wrong D is named by its own line" {
    for value in 0 -1e-18 -0.5 1.5; do
        sed "250c $value" "$SHARED/marked" >table
        refuses "table:250: " grid-import table
        sed "250s/[^ ]*\$/$value/" "$SHARED/long" >table
        refuses "table:250: D = " grid-import table
    done
    r_table 1e-1 20 50 | sed '2s/ .*/ 0.1/' >table
    refuses 'table:2: D = 0.1 at the smallest r is not below' glr-solve --initial table
}

@test "a coarse table leaves no ripples above 1e-6 of the peak of k^2 N" {
    ks=$(seq -s , 5 0.5 40)
    # GBW's k^2 N peaks at 0.14, and is below 1e-11 from k = 5 on.
    dipole_table 1e-6 1.187876 100 0 | grid-import | grid-eval --kt "$ks" | rows |
        verify '($3 * $3 * $4) ^ 2 > 0.14e-6 ^ 2 { print; wrong++ } END { exit wrong || NR != 71 }'
}

@test "a coarse table of MV gives the model" {
    awk 'BEGIN { print "r D"; for (r = 1e-5; r < 60; r *= 1.187876)
        printf "%.15e %.15e\n", r, 1 - exp(-r * r / 4 * log(exp(1) + 1 / (0.24 * r))) }' >table
    glr-solve --eta-max 0 | grid-eval | rows >wanted
    glr-solve --eta-max 0 --initial table | grid-eval | rows >found
    same_numbers 1e-5 wanted found
}

@test "an eta without a crossing leaves the rest of a table of Qs" {
    glr-solve --qs2 0.02 --cutoff 0.15 --uv-cutoff 50 --constraint none --eta-max 12 --accuracy 1e-2 -o grid
    run -0 --separate-stderr grid-eval grid --saturation-scale --eta 0,11,0.5,12 -o table
    [[ $stderr == *"warning: there is no row for eta = 0, 0.5 "* ]]
    grid-eval grid --saturation-scale --eta 11,12 | rows | diff - <(rows table)
    kt-plot --script table | grep '^12 '
    refuses 'does not fall through 0.3 .* eta = 0;' grid-eval grid --saturation-scale --eta 0
}

@test "the published tables import, and evolve" {
    [ -d "${DATA-}/tables" ] || skip 'DATA names no folder of published tables'
    for table in "$DATA"/tables/* "$DATA"/mv{e,gamma}.dat; do
        case $table in
        *.dip) options=(--x0 0.01) ;;
        *.csv) options=(--columns 'Y=1,r=2,D=3') ;;
        *) options=() ;;
        esac
        grid-import "$table" "${options[@]}" --cutoff 0.1 --uv-cutoff 2 -o imported
        glr-solve --initial "$table" "${options[@]}" --cutoff 0.1 --uv-cutoff 2 --eta-max 0.2 -o evolved
        grid-eval imported --eta 0 --kt 0.1,0.2 | rows >wanted
        grid-eval evolved --eta 0 --kt 0.1,0.2 | rows >found
        same_numbers 1e-6 wanted found
    done
}
