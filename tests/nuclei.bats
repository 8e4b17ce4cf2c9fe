#!/usr/bin/env bats
# Nuclei, against the Glauber-Mueller formula and against protons, in every program.
# shellcheck disable=SC2016 # nothing in these quotes is to expand
load common
load support/verdicts
load support/physics
load support/dis

AREA=5.5
SOLVE=(glr-solve --qs2 0.5 --area "$AREA" --eta-max 2 --accuracy 1e-3)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    "${SOLVE[@]}" --target Au -o gold
    csrg-solve gold -o resummed
    "${SOLVE[@]}" --target Ag | csrg-solve -o silver
    # In MV, n nucleons behind one another are one of n times the Q_s^2.
    for stack in 1:0.5 2:1 3:1.5 4:2; do
        "${SOLVE[@]}" --qs2 ${stack#*:} | csrg-solve -o stack${stack%:*}
    done
}

covered_area() { stream-info "$1" | sed -n 's/^nucleus: .* cover \(.*\) mb/\1/p'; }
n_of() { grid-eval "$@" | rows | cut -d ' ' -f 4; }
scaled() { awk -v factor="$1" '{ printf "%.9g\n", $NF * factor }'; }

# gold_closes GRID 'SHOWER' [KT-HIST OPTION]...: and a lighter nucleus is rejected.
gold_closes() {
    cp "$SHARED/$1" grid
    closes "${@:2}"
    rejects <"$SHARED/silver"
}

# placed_like MASS-NUMBER Q K: the cells of ./tally go as their area times their N at eta = 2.
placed_like() {
    for n in 1 2 3 4; do n_of "$SHARED/stack$n" --eta 2 --q "$2" --kt "$3"; done >amplitudes
    glauber "$1" $AREA | paste -d ' ' - tally | verify '
        NR == FNR { n[NR] = $1; next }
        { share[FNR] = $3 * n[$1]; got[FNR] = $6; shares += share[FNR]; sum += $6; squares += $7 }
        END {
            for (i in got) {
                wanted = share[i] * sum / shares
                chi2 += (got[i] - wanted) ^ 2 / (wanted * squares / sum)
            }
            printf "chi2 = %.1f for 31 degrees of freedom\n", chi2
            exit !(FNR == 32 && chi2 < 61.1)  # p = 0.001
        }' amplitudes -
}

@test "at eta = 0 the overlaps add up to the Glauber-Mueller integral" {
    for target in C:12 Au:197 U:238; do
        glr-solve --qs2 0.5 --area $AREA --eta-max 0 --target ${target%:*} -o grid
        glauber ${target#*:} $AREA 0.5 0.2 0.5 1 3 10 | cut -d ' ' -f 2 >wanted
        n_of grid --kt 0.2,0.5,1,3,10 | scaled "$(covered_area grid)" >got
        measured near 2e-4 wanted got
    done
}

@test "no nucleon is lost, however few overlaps are kept" {
    dilute=(glr-solve --qs2 1e-3 --area "$AREA" --eta-max 0 --accuracy 1e-2)
    "${dilute[@]}" --target Au -o grid
    "${dilute[@]}" | n_of --kt 20 | scaled 197 | scaled $AREA >wanted
    n_of grid --kt 20 | scaled "$(covered_area grid)" | measured near 5e-4 wanted -
}

@test "a table of D(r) is stacked as the model is, and one of N(k) is refused" {
    awk 'BEGIN { OFMT = "%.12g"; print "r D"
        for (r = 1e-4; r < 30; r *= 1.05)
            print r, 1 - exp(-0.5 * r * r / 4 * log(exp(1) + 1 / (0.24 * r))) }' >dipole
    glr-solve --initial dipole --area $AREA --eta-max 2 --accuracy 1e-3 --target 197 -o grid
    near 1e-3 <(n_of "$SHARED/gold" --kt 0.2,1,10) <(n_of grid --kt 0.2,1,10)
    grid-eval grid --eta 0 >spectrum
    refuses 'table of D\(r\)' glr-solve --initial spectrum --area $AREA --target Au
}

@test "after both stages, N is the mean of the overlaps' own solutions" {
    "${SOLVE[@]}" --target C | csrg-solve -o grid
    glauber 12 $AREA | awk '{ area[$1] += $3 } END { for (n in area) print n, area[n] }' >areas
    while read -r n area; do
        n_of "$SHARED/stack$n" --eta 2 --q 0,13 --kt 0.3,1,5 | scaled "$area" >"part$n"
    done <areas
    paste part? | awk '{ print $1 + $2 + $3 + $4 }' >wanted
    n_of grid --eta 2 --q 0,13 --kt 0.3,1,5 | scaled "$(covered_area grid)" | near 2e-3 wanted -
}

@test "a nucleus of vanishing Q_s is A protons: F2, di-jets, DIS events and the TMD" {
    heavy
    for a in 1 197; do
        "${SOLVE[@]}" --qs2 1e-4 --cutoff 0.3 --uv-cutoff 100 --eta-max 4 --large-x 9 \
            --target $a -o unresummed
        csrg-solve unresummed --q-max 100 -o grid
        {
            dis-eval grid --x 1e-3 --q2 2,10 | rows | cut -d ' ' -f 4-6
            dis-gen grid --x 2e-4:0.01 -n 1 | stream-info | setting dis.cross-section
            dijet-gen grid -n 1 | stream-info | setting dijet.cross-section | scaled $((197 / a))
            grid-eval unresummed --format katie | awk 'NR % 197 == 0' | scaled $((197 / a))
        } >"results$a" 2>warnings
    done
    measured near 2e-3 results1 results197
}

@test "gold is shadowed, the more so at small x and low Q^2" {
    for target in p Au; do
        glr-solve --tune hera --eta-max 6 --accuracy 1e-2 --target $target | csrg-solve |
            dis-eval --x 1e-4,1e-3 --q2 2,50 | rows | cut -d ' ' -f 4 >f2-$target
    done
    read -r a b c d < <(paste f2-Au f2-p | awk '{ print $1 / $2 }' | xargs)
    holds '0.5 < a && a < b && a < c && b < d && c < d && d < 1' a="$a" b="$b" c="$c" d="$d"
}

@test "gold closes: GLR backward" {
    gold_closes gold back
}

@test "gold closes: GLR forward" {
    gold_closes gold fwd
}

@test "gold closes: both stages backward" {
    gold_closes resummed back --range 0.1:50
}

@test "gold closes: both stages forward" {
    gold_closes resummed fwd --range 0.1:50
}

@test "gold closes: the paper's scheme" {
    heavy
    "${SOLVE[@]}" --target Au --uv-cutoff 100 --eta-max 1 -o grid
    closes 'back --scheme paper' --bins 12
    "${SOLVE[@]}" --target Ag --uv-cutoff 100 --eta-max 1 | rejects
}

@test "overlap and impact parameter follow Poisson, Woods-Saxon and each overlap's N" {
    shower-back "$SHARED/gold" -n 2e5 --kt 0.5 --level 0 | places 0 1 >tally
    measured placed_like 197 0 0.5
    run -1 placed_like 184 0 0.5
    run -1 placed_like 197 0 1
    shower-fwd "$SHARED/gold" -n 1e6 --level 0 | places 1.9 2.1 >tally
    measured placed_like 197 0 2
}

@test "they do so through the CS-RG stage too" {
    shower-back "$SHARED/resummed" -n 2e5 --kt 0.5 --match scale --level 0 | places 0 1 >tally
    measured placed_like 197 13 0.5
    run -1 placed_like 197 0 0.5
}

@test "the TMD tables hold the whole nucleus" {
    grid-eval "$SHARED/gold" --format katie --alpha-s 0.25 >table
    # At x0 and k = 1, F is pi N_c/(2 pi^3 alpha_s) times the integral, with 1 mb = 2.56819/GeV^2.
    awk '($1 - log(0.01)) ^ 2 + $2 ^ 2 < 1e-12 { print $3 }' table >got
    glauber 197 $AREA 0.5 1 | scaled 2.56819 | scaled 0.6079271 | near 1e-3 - got
    grid-eval "$SHARED/gold" --format tmdlib --alpha-s 0.25 -o set
    awk '($1 - log(0.01)) ^ 2 + $2 ^ 2 < 1e-12 && NF == 17 { print $10; exit }' set/set_0000.dat |
        near 1e-5 got -
}

@test "whole events say where in the nucleus they are" {
    "${SOLVE[@]}" --target Au --large-x 9 --eta-max 5 --accuracy 1e-2 | csrg-solve --q-max 100 |
        dis-gen -n 200 | shower-back | cascade-export --format lhe >events
    [ "$(grep -cE '^<nucleus overlap="[1-9]" impact_parameter="[0-9.]+"/>' events)" -eq 200 ]
    [ "$(grep -o 'overlap="."' events | sort -u | wc -l)" -ge 3 ]
}

@test "the library makes the programs' nucleus and cascades from a tune" {
    api-nucleus hera saved 300 >got
    glr-solve --tune hera --target Au --eta-max 1 | csrg-solve -o grid
    near 0 <(n_of grid) <(n_of saved)
    alike <(setting scale-factor got) <(stream-info grid | setting tune.scale-factor)
    shower-back grid --stage glr -n 300 | cascade-export --format hepmc3 |
        awk '$1 == "A" && $2 == "0" && $3 ~ /^(overlap|impact_parameter)$/ { print $4 }' |
        near 1e-5 - <(rows got)
    refuses 'built-in tune' api-nucleus nothing saved 1
}

@test "a target is a symbol, an isotope or a mass number, and needs an area and a shape" {
    for pair in au:197 208:208 Ca:40 197Au:197 Au-197:197 Zr90:90 90-zr:90 Nb93:93 P31:31; do
        [ "$("${SOLVE[@]}" --eta-max 0 --target ${pair%:*} | stream-info | setting target)" = ${pair#*:} ]
    done
    near 0 <("${SOLVE[@]}" | n_of) <("${SOLVE[@]}" --target p | n_of)
    refuses 'too light' "${SOLVE[@]}" --target He
    refuses '--area or a tune' glr-solve --target Au
    refuses "one nucleon's" glr-solve --target Au --area 1300
    for target in gold 0 301 1.5 Au97 Au- 197Au197 Xx90 Zr90.5 Nb; do refuses 'symbol such as Au' "${SOLVE[@]}" --target $target; done
    printf '# errors: percent\n# quantity: inclusive\nx q2 y sigma_r err\n2e-3 10 0.1 1 3\n' >points
    warns "proton's data" dis-eval "$SHARED/gold" --data points
}

@test "the manual has each plain symbol's isotope, and a run reports it" {
    isotopes=$(sed -n '/^A symbol alone means/,/\.$/p' "$ROOT/man/glr-solve.1" | grep -oE '[A-Z][a-z]?[0-9]+')
    [ "$(wc -w <<<"$isotopes")" -eq 24 ]
    for isotope in $isotopes; do
        "${SOLVE[@]}" --eta-max 0 --target "${isotope//[0-9]/}" --verbose -o grid 2>&1 |
            grep -x ".*: target: .*, of mass number ${isotope//[^0-9]/}"
    done
    warns 'Zr is taken as mass number 96.* Zr90' "${SOLVE[@]}" --eta-max 0 --target Zr -o grid
    quiet "${SOLVE[@]}" --eta-max 0 --target Zr96 -o grid
}
