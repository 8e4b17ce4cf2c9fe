#!/usr/bin/env bats
# kt-plot draws dis-eval's tables. These are made up, so that every ratio is known.
# shellcheck disable=SC2016,SC2154 # the labels must stay as typed, and bats sets stderr
load common
load support/verdicts
load support/pictures

# structure FACTOR X-LIST Q2-LIST
structure() {
    awk -v factor="$1" -v xs="$2" -v qs="$3" 'BEGIN {
        nx = split(xs, x, ","); nq = split(qs, q, ",")
        for (j = 1; j <= nq; j++) {
            print "# x q2 y F2 FL F2c sigma_r"
            for (i = 1; i <= nx; i++) {
                f = factor * (i + j)
                print x[i], q[j], 0, f, f / 4, f / 8, f / 2
            }
            print "\n"
        } }'
}

# block QUANTITY ROOT-S PREDICTION Q2...: four points of 1 +- 0.1 at each Q^2.
block() {
    printf '# data: %s\n# quantity: %s\n# x q2 y sigma_r error prediction pull\n' "$2" "$1"
    awk -v root="$2" -v prediction="$3" -v qs="${*:4}" 'BEGIN {
        for (j = split(qs, q); j > 0; j--)
            for (x = 0.008; x > 0.0005; x /= 2)
                print x, q[j], q[j] / x / root ^ 2, 1, 0.1, prediction, 0
        print "\n" }'
}

# measured PREDICTION
measured() {
    block inclusive 318 "$1" 2 5 10
    block charm 318 "$1" 5
    block inclusive 300 "$1" 5 20
    echo '# chi2 = 1'
}

# texts KT-PLOT-ARGUMENT...: into the file "labels", with no message.
texts() {
    kt-plot "$@" -o picture.svg 2>messages
    svg_text picture.svg >labels
    diff /dev/null messages
}

@test "each structure function, against x or, for one x, against Q^2" {
    structure 8 1e-4,1e-3 2,10 >table
    [ "$(data_rows table | cut -d' ' -f1,2 | xargs)" = '0.0001 16 0.001 24 0.0001 24 0.001 32' ]
    for column in F2:16 FL:4 F2c:2 sigma_r:8; do
        [ "$(data_rows table --column "${column%:*}" | awk 'NR == 1 { print $2 }')" = "${column#*:}" ]
        kt-plot table --column "${column%:*}" | grep -w "${column%:*}"
    done
    texts table
    grep -x 'Q2 = 10 GeV2' labels
    structure 1 1e-3 2,5,10 >table
    [ "$(data_rows table | cut -d' ' -f1,2 | xargs)" = '2 2 5 3 10 4' ]
    texts table
    grep -x 'x = 0.001' labels
}

@test "gold over proton pairs the points by their place, and names those left over" {
    structure 4 1e-4,1e-3,1e-2 2,10 >proton
    structure 3 1e-4,1.000001e-3,2e-2 2,10 | sort -r | LC_ALL=C sort -s -k1.1,1.1 >gold
    data_rows proton gold 2>messages | awk '$5 != "nan" { print $5 }' >ratios
    [ "$(xargs <ratios)" = '0.75 0.75 0.75 0.75' ]
    grep '2 of the 6 points of gold' messages
    [ "$(kt-plot proton gold --script | grep -c '^plot .*\$data')" -eq 2 ]
    [ "$(kt-plot proton gold --script --ratio | grep -c '^plot .*\$data')" -eq 1 ]
    structure 3 1e-4,1e-3 3 >elsewhere
    refuses 'share no point' kt-plot proton elsewhere --ratio
}

@test "data have a panel for each Q^2, with charm and the beam energies apart" {
    measured 0.8 >table
    texts table
    [ "$(grep 'Q2 =' labels | tr -d 'Q=GeV ' | xargs)" = '222 252 2102 2202 charm,252' ]
    [ "$(grep '√s' labels | xargs)" = '√s = 318 GeV √s = 300 GeV' ]
    [ "$(data_rows table | cut -d' ' -f2- | uniq -c | xargs)" = '24 1 0.1 0.8 1.25 0.125 1' ]
    data_rows table | sed -n 1,4p | sort -gc
    kt-plot table | grep -F 'charm, Q2 = 5 GeV2'
    texts table --ratio
    run -1 grep σ labels
    sed 's/ /,/g; s/$/\r/' table >saved
    alike <(kt-plot --script table) <(kt-plot --script saved)
}

@test "a few points share a panel, and one point is drawn too" {
    block inclusive 318 0.8 2 5 >table
    texts table
    [ "$(grep -c 'data / prediction' labels)" -eq 1 ]
    grep -x 'Q2 = 5 GeV2, √s = 318 GeV' labels
    head -n 4 table >one
    texts one
    [ "$(kt-plot one | grep -c '|.*o.*|')" -eq 2 ]
}

@test "shared data are drawn once, and other data too" {
    measured 0.8 >first
    measured 0.4 >second
    [ "$(data_rows first second | cut -d' ' -f2,5,7 | sort | uniq -c | xargs)" = '24 1 1.25 1 24 nan nan 0.5' ]
    block inclusive 225 1 5 >>second
    [ "$(data_rows first second 2>messages | awk '$2 == 1' | wc -l)" -eq 28 ]
    grep '4 of the 28 points of second' messages
}

@test "names and labels stay text" {
    local name='"a" '\''b'\'' `touch ran` @kt $x_1^2 {c} \n %g <&> η'
    for make in 'structure 1 1e-3,1e-2 2' 'measured 1'; do
        $make | tee plain $'bad\001\377' >"$name"
        texts plain "$name" $'bad\001\377'
        grep -Fx "$name" labels
        grep -Fx 'bad??' labels
        texts plain plain --labels "p,$name" --title "$name" --ratio
        [ "$(grep -cF "$name" labels)" -eq 2 ]
        kt-plot plain "$name" | grep -F "${name% η}"
    done
    [ ! -e ran ]
}

@test "bad tables and options are refused" {
    structure 1 1e-3,1e-2 2 >table
    measured 1 >data
    refuses 'table holds structure functions, but data holds data' kt-plot table data
    refuses '--labels has 1 for 2 tables' kt-plot table table --labels a
    refuses 'empty label' kt-plot table table --labels a,
    refuses '--ratio needs a second table' kt-plot table --ratio
    refuses '--column needs' kt-plot data --column FL
    refuses 'tell 7 tables apart' kt-plot table table table table table table table table
    structure 2 1e-3 2 >>table
    refuses 'table:7: line 2 has this point' kt-plot table
    structure 1 0,1e-2 2 >table
    refuses 'table:2: a point needs x > 0' kt-plot table
    sed -i s/charm/beauty/ data
    refuses "data:19: the quantity 'beauty'" kt-plot data
}
