#!/usr/bin/env bats
# Inclusive events: they add up to the structure functions, meet the di-jets, and are each sound.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/verdicts
load support/physics

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --tune hera | csrg-solve -o proton
    glr-solve --tune hera --target Au | csrg-solve -o gold
    dis-gen gold -n 3000 -o gold.hard
    shower-back gold.hard -o gold.whole
}

# setting STREAM NAME: of its process.
setting() {
    stream-info "$1" | sed -n "s/^setting: [a-z]*\.$2=//p"
}

# generate GRID [DIS-GEN OPTION]...: gives ./hard and its rows in ./hard.txt, with no warning
# but the one that low energies earn.
generate() {
    dis-gen "$SHARED/$1" --diffraction off --level 0 --verbose "${@:2}" -o hard 2>report
    sed -n '/only extrapolated/d; /overrides the tune/d; /warning/p' report | diff /dev/null -
    hard-events hard | rows >hard.txt
}

# within_half_percent EXACT FOUND
within_half_percent() {
    awk -v exact="$1" -v found="$2" 'BEGIN {
        printf "%s against %.7g: %+.2f %%\n", found, exact, 100 * (found / exact - 1)
        exit !((found / exact - 1) ^ 2 < 0.005 ^ 2) }'
}

# integrate GRID BEAMS Q2-EDGES X-EDGES Y-CUT [DIS-EVAL OPTION]...: gives ./exact and ./shares.
integrate() {
    python3 "$SUPPORT/dis_integral.py" "$SHARED/$1" "${@:2}" >integral
    head -n 1 integral >exact
    tail -n 1 integral >shares
}

# adds_up GRID BEAMS Q2-EDGES X-EDGES Y-CUT [OPTION OF BOTH PROGRAMS]...: leaves ./sample.
adds_up() {
    integrate "$@"
    generate "$1" --beams "$2" --q2 "${3%%:*}:${3##*:}" --x "${4%%:*}:${4##*:}" --y "$5" "${@:6}" -n 3e4
    measured within_half_percent "$(<exact)" "$(setting hard cross-section)"
    awk -v beams="$2" -v q2_edges="$3" -v x_edges="$4" '
        BEGIN { split(beams, e, "x"); s = 2 * e[1] * (e[2] + sqrt(e[2] ^ 2 - 0.93827 ^ 2))
                q2s = split(q2_edges, q2, ":"); xs = split(x_edges, x, ":") }
        { row = ""
          for (i = 1; i < q2s; i++) row = row ($1 >= q2[i] && $1 < q2[i + 1]) " "
          for (i = 1; i < xs; i++) row = row ($1 / ($2 * s) >= x[i] && $1 / ($2 * s) < x[i + 1]) " "
          print row, $10 == 1, $10 == 2, $10 == 3, $10 == 4, $11 }' hard.txt >sample
    measured statistic same-means shares sample
}

check_lhe() {
    python3 "$SUPPORT/check_lhe.py" "$@"
}

# sound_events GRID BEAMS LEPTON [DIS-GEN OPTION]...
sound_events() {
    local -a lepton=()
    [ "$3" = e- ] || lepton=(--positron)
    generate "$1" --beams "$2" --lepton "$3" --light-mass 0.14 --charm-mass 1.5 -n 600 "${@:4}"
    shower-back hard 2>warnings | cascade-export -o events.lhe 2>>warnings
    diff /dev/null warnings
    measured check_lhe events.lhe hard.txt "${2%x*}" "${2#*x}" --light-mass 0.14 --largest-x 1 "${lepton[@]}"
}

@test "a proton's events add up to F2 and FL, also by Q^2, x, flavour and polarisation" {
    adds_up proton 27.6x920 2:4:10:100 0:1e-4:1e-3:1e-2 0.01:0.95
    # Planted: a heavier charm quark.
    integrate proton 27.6x920 2:4:10:100 0:1e-4:1e-3:1e-2 0.01:0.95 --charm-mass 2
    run -1 within_half_percent "$(<exact)" "$(setting hard cross-section)"
    run -1 statistic same-means shares sample
}

@test "so do gold's, for each nucleon" {
    adds_up gold 18x110 2:4:10:100 0:1e-3:3e-3:1e-2 0.01:0.95
    # Planted: the proton's structure functions.
    integrate proton 18x110 2:4:10:100 0:1e-3:3e-3:1e-2 0.01:0.95
    run -1 within_half_percent "$(<exact)" "$(setting hard cross-section)"
}

@test "so do both with hera-wide, and they are sound" {
    heavy
    for target in p Au; do
        glr-solve --tune hera-wide --target $target --eta-max 7 | csrg-solve -o "$SHARED/wide-$target"
        adds_up wide-$target 18x110 2:4:10:100 0:1e-3:3e-3:1e-2 0.01:0.95
    done
    sound_events wide-Au 5x41 e-
}

@test "so they do in a bin at high y, with other masses and another scale than the tune's" {
    heavy
    adds_up proton 18x275 10:14:20 6e-4:1e-3:2e-3 0.5:0.9 --light-mass 0.3 --charm-mass 1.3 --scale-factor 2
}

@test "the cuts on P and the imbalance hold, and their parts add up to the whole" {
    # part PT QT
    part() {
        generate proton --pt "$1" --qt "$2" -n 1000
        verify -v cuts="$1:$2" 'BEGIN { split(cuts, cut, ":") }
            { p = sqrt($4 ^ 2 + $5 ^ 2); q = sqrt($6 ^ 2 + $7 ^ 2)
              bad += p < cut[1] || p > cut[2] || q < cut[3] || q > cut[4] }
            END { exit bad || NR != 1000 }' hard.txt
        setting hard cross-section >>parts
    }
    part 0:1 0:1
    part 1:1e3 0:1
    part 0:1e3 1:1e3
    generate proton -n 1e4
    whole=$(setting hard cross-section)
    measured within_half_percent "$whole" "$(awk '{ sum += $1 } END { print sum }' parts)"
    awk -v whole="$whole" '{ printf "%s ", $1 / whole }' parts >shares
    parts_of_sample() {
        awk -v edge="$1" '{ soft = $4 ^ 2 + $5 ^ 2 < edge ^ 2; near = $6 ^ 2 + $7 ^ 2 < 1
            print soft && near, !soft && near, !near }' hard.txt >sample
    }
    parts_of_sample 1
    measured statistic same-means shares sample
    # Planted: another edge.
    parts_of_sample 1.2
    run -1 statistic same-means shares sample
}

@test "at small imbalance they are dijet-gen's, but for the cos 2phi of a polarised gluon" {
    # Without a Q axis, the two programs' scales do not matter.
    glr-solve --qs2 0.2 --area 8 --large-x 8 -o "$SHARED/plain"
    local cuts=(--beams 18x275 --q2 4:40 --pt 3:10 --qt 0:0.15 -n 2e4)
    measures() {
        awk '{ print log($1), $2, $3 * (1 - $3), log($4 ^ 2 + $5 ^ 2), $6 ^ 2 + $7 ^ 2, $10 == 4, $11 }'
    }
    dijet-gen "$SHARED/plain" "${cuts[@]}" -o dijets 2>/dev/null
    hard-events dijets | rows >dijets.txt
    dis-gen "$SHARED/plain" "${cuts[@]}" --x 0:1 --light-mass 0.001 -o hard 2>/dev/null
    hard-events hard | rows >hard.txt
    measured within_half_percent "$(setting dijets cross-section)" "$(setting hard cross-section)"
    measures <dijets.txt >wanted
    measures <hard.txt >sample
    measured statistic same-samples wanted sample
    # Planted: no longitudinal photons.
    awk '!$11' hard.txt | measures >sample
    run -1 statistic same-samples wanted sample

    # cos 2phi less its back-to-back mean (Dominguez et al., with the quark's mass), for T and L.
    residuals() {
        awk '{ p2 = $4 ^ 2 + $5 ^ 2; m2 = $10 == 4 ? 2.25 : 0; zz = $3 * (1 - $3); e2 = zz * $1 + m2
               found = 2 * ($4 * $6 + $5 * $7) ^ 2 / (p2 * ($6 ^ 2 + $7 ^ 2)) - 1
               mean = p2 * (m2 - (1 - 2 * zz) * e2) / ((1 - 2 * zz) * (p2 ^ 2 + e2 ^ 2) + 2 * m2 * p2)
               print $11 ? 0 : found - mean, $11 ? found - 0.5 : 0 }' "$1" >sample
    }
    echo 0 0 >zeros
    residuals hard.txt
    measured statistic same-means zeros sample
    # Planted: dijet-gen has no such angle. Each polarisation must show it.
    residuals dijets.txt
    for column in 1 2; do
        run -1 statistic same-means <(echo 0) <(cut -d' ' -f$column sample)
    done
}

@test "at large imbalance the angle between P and q is that of the two propagators" {
    generate proton --pt 0.7:3 --qt 1:4 --light-mass 0.14 --charm-mass 1.5 -n 5000
    # residuals SIGN: of P. The means are sums over the angle, in terms of k1 and k2.
    residuals() {
        awk -v sign="$1" '{
            z = $3; p = sqrt($4 ^ 2 + $5 ^ 2); q = sqrt($6 ^ 2 + $7 ^ 2)
            m2 = $10 == 4 ? 2.25 : 0.14 ^ 2; e2 = z * (1 - z) * $1 + m2
            sum = first = second = 0
            for (i = 0.5; i < 32; i++) {
                c = cos(3.14159265358979 * i / 32); y2 = p * p * (1 - c * c)
                x1 = z * q + p * c; x2 = q - x1
                a = 1 / (x1 ^ 2 + y2 + e2); b = 1 / (x2 ^ 2 + y2 + e2); h = (a - b) ^ 2
                if (!$11) h = (z ^ 2 + (1 - z) ^ 2) * ((a * x1 + b * x2) ^ 2 + y2 * h) + m2 * h
                sum += h; first += h * c; second += h * (2 * c * c - 1)
            }
            c = sign * ($4 * $6 + $5 * $7) / (p * q)
            print (2 * z - 1) * (c - first / sum), 2 * c * c - 1 - second / sum, z - 0.5,
                ($4 * $7 - $5 * $6) / (p * q), $6 / q, $7 / q }' hard.txt >sample
    }
    echo 0 0 0 0 0 0 >zeros
    residuals 1
    measured statistic same-means zeros sample
    # Planted: the quarks exchange their k, and not their z.
    residuals -1
    run -1 statistic same-means zeros sample
}

@test "each event is sound at the EIC's beams" {
    sound_events gold 5x41 e-
    sound_events gold 18x110 e-
    sound_events proton 18x275 e+
}

@test "so it is at its other beams" {
    heavy
    sound_events gold 5x110 e+
    sound_events gold 10x110 e-
}

@test "so it is at HERA, and down to P = 0" {
    heavy
    sound_events proton 27.6x920 e+
    sound_events proton 27.6x920 e- --pt 0:0.001
    # Planted: the checker expects another lepton, another mass, or no gluon above x0.
    run -1 check_lhe events.lhe hard.txt 27.6 920 --positron
    for rule in beams flavour mass x; do
        [[ $output == *"broken: $rule "* ]]
    done
}

@test "the share that is reported above x0 is that of the events" {
    x0=$(stream-info "$SHARED/gold" | sed -n 's/^setting: x0=//p')
    setting "$SHARED/gold.hard" share-above-x0 >share
    hard-events "$SHARED/gold.hard" | rows >hard.txt
    awk -v x0="$x0" '{ print ($8 > x0) }' hard.txt >sample
    measured statistic same-means share sample
    # Planted: another x0.
    awk -v x0="$x0" '{ print ($8 > 1.5 * x0) }' hard.txt >sample
    run -1 statistic same-means share sample
}

@test "nuclear events carry their overlap and impact parameter into both formats" {
    cascade-export "$SHARED/gold.whole" --format lhe | awk -F'"' '/^<nucleus / { print $2, $4 }' >places
    [ "$(wc -l <places)" -eq 3000 ]
    cascade-export "$SHARED/gold.whole" -o events.hepmc
    read-hepmc3 events.hepmc overlap impact_parameter 2>&1 | rows >found
    cut -d' ' -f10- found | cmp places -
    verify '$3 != 2 || $5 != 0 { exit 1 }' found
    # Gold's radius is 6.4 fm, and more nucleons overlap near its centre.
    measured verify '{ deep = $1 > 2; n[deep]++; b[deep] += $2; bad += $1 < 1 || $2 <= 0 || $2 > 17 }
        END { print "mean b:", b[0] / n[0], "fm for 1 or 2 nucleons, and", b[1] / n[1], "for more"
              exit bad || b[0] / n[0] > 6.4 || b[1] / n[1] > b[0] / n[0] - 0.3 || b[1] / n[1] < 2 }' places
    dis-gen "$SHARED/proton" -n 10 | shower-back -o whole
    cascade-export whole --format lhe >proton.txt
    cascade-export whole --format hepmc3 >>proton.txt
    run -1 grep impact_parameter proton.txt
}

@test "threads and shards give the same events, and another seed does not" {
    events() { cascade-export --format lhe "$@" | sed -n '/^<init>/,/^<\/init>/p; /^<event>/,/^<\/event>/p'; }
    for threads in 1 3; do
        dis-gen "$SHARED/gold" -n 3000 --threads $threads | cmp "$SHARED/gold.hard" -
    done
    for shard in 0 1; do
        dis-gen "$SHARED/gold" -n 3000 --shard $shard/2 | shower-back --threads 3
    done >joined
    events "$SHARED/gold.whole" --threads 1 >wanted
    events joined --threads 3 | cmp wanted -
    generate gold -n 3000 --seed 2
    alike <(setting hard cross-section) <(setting "$SHARED/gold.hard" cross-section)
    run -1 grep -xFf hard.txt <(hard-events "$SHARED/gold.hard")
}

@test "what would leave events out is refused, or gives a warning" {
    refuses 'no phase space is left.*raise the beam energies' dis-gen "$SHARED/proton" --beams 5x41 --q2 50:100 -o hard
    refuses 'no phase space is left.*lower --pt' dis-gen "$SHARED/proton" --pt 100:200 -o hard
    dis-gen "$SHARED/proton" --beams 5x41 --q2 1:10 --x 0:1 -n 1 2>log >/dev/null
    grep 'no valence quarks' log
    dis-gen "$SHARED/proton" --beams 18x275 --q2 2:10 --y 0.1:0.9 --x 0:1 -n 1 2>log >/dev/null
    run ! grep valence log
    refuses 'lepton' dis-gen "$SHARED/proton" --lepton mu- -o hard
    glr-solve --area 8 --eta-max 1 -o small
    refuses 'off the grid.*--eta-max' dis-gen small -o hard
    [ ! -e hard ]
    dis-gen small --x 0.004:0.01 -n 1 -o hard 2>warnings
    grep 'no gluon above x0.*--large-x' warnings
}

@test "a cross section that is mostly from the extrapolated gluon gets a warning" {
    glr-solve --large-x 5 --area 5 --eta-max 6 --accuracy 1e-2 -o grid
    dis-gen grid --beams 5x41 --pt 3:10 -n 1 2>log >/dev/null
    grep -q '100 % of the cross section is from the gluon above x0' log
    dis-gen grid --beams 18x275 --x 0:1e-3 -n 1 2>log >/dev/null
    run ! grep -q extrapolated log
}

@test "a neutron has its own beam, remnant and random numbers, and cannot be joined with protons" {
    for nucleon in p n; do
        dis-gen "$SHARED/gold" -n 50 --nucleon $nucleon | shower-back -o $nucleon
        cascade-export $nucleon -o $nucleon.lhe
        awk '$1 == 2101 { print beam, before } $2 == -1 && $1 > 2000 { beam = $1 } { before = $1 }' \
            $nucleon.lhe | uniq -c | xargs >>found
    done
    printf '50 2212 2\n50 2112 1\n' | diff - found
    grep -q '^2112 11 110 18 ' n.lhe
    [ "$(cascade-export n --format hepmc3 | grep -c '^P 4 0 2112 ')" -eq 50 ]
    alike <(setting p cross-section) <(setting n cross-section)
    [ -z "$(grep -h '^11 1 ' p.lhe n.lhe | sort | uniq -d)" ]
    refuses 'dis.nucleon is unset in one and n in the other' cascade-export p n
    refuses 'dis.nucleon' kt-hist --observable multiplicity <(cat n p)
}

@test "beams may have a capital X, and get a warning if the lepton's is the larger" {
    dis-gen "$SHARED/proton" -n 1 --beams 18X275 -o hard 2>said
    [ "$(setting hard beams)" = 18x275 ]
    [ ! -s said ]
    dis-gen "$SHARED/proton" -n 1 --beams 275x18 -o hard 2>said
    grep 'warning: --beams gives the lepton 275 GeV .* write 18x275' said
}

@test "each report and file says whom its cross section is for" {
    says() {
        "$1" "$SHARED/gold" -n 2 --verbose 2>report | shower-back -o whole
        grep -E "cross section: [0-9.]+ \+- [0-9.]+ pb for $2\$" report
        stream-info whole | grep "^cross section: .* pb for $2\$"
        for format in text hepmc3 lhe; do
            cascade-export whole --format $format | grep "cross-section-for=$3" >/dev/null
        done
        kt-hist whole --observable dijet-qt -o table
        grep -x "# note: cross-section-for=$3" table
        # A table of 1.1.0 lacks that line, and gains it in a merge.
        "$1" "$SHARED/gold" -n 2 --seed 2 | shower-back | kt-hist --observable dijet-qt |
            grep -v cross-section-for >older
        [ "$(kt-hist --merge older table | grep -c "cross-section-for=$3")" -eq 1 ]
    }
    says dis-gen 'each nucleon' each-nucleon
    says dijet-gen 'the whole nucleus, A = 197' whole-nucleus
}
