#!/usr/bin/env bats
# What must not matter to whole events does not.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/verdicts
load support/physics

HERA_JETS=(dijet-gen --beams 27.6x920 --mass-number 1 --pt 5:100 --qt 0:30)

# measure 'GLR-SOLVE OPTIONS' 'CSRG-SOLVE OPTIONS' [SHOWER OPTION]...: of the generator in GENERATOR.
measure() {
    # shellcheck disable=SC2086 # several options
    glr-solve "${MODEL[@]}" $1 | csrg-solve --alphabar running --q-max 100 $2 |
        "${GENERATOR[@]}" --level 0 | shower-back --level 0 "${@:3}" |
        cascade-export --format lhe | lhe-means
}

# holds_still [MEASURE]...: ./varied is ./base, but for the measures named. Beside four standard
# errors, a bin of the gluons' flow may move by 1 % of the whole flow. Diffraction feels the
# "infrared" cutoff, as its page says.
holds_still() {
    paste -d' ' base varied | verify -v except=" $* " '
        { name[NR] = $1; base[NR] = $2; change[NR] = $5 - $2; error[NR] = sqrt($3 ^ 2 + $6 ^ 2) }
        /^flow/ { flow += $2 }
        END {
            limit["cross-section"] = 0.005 * base[1]
            limit["diffraction"] = (index(except, " infrared ") ? 0.08 : 0.005) * base[2]
            limit["pair-share"] = 0.01
            limit["jet-rapidity"] = 0.02
            for (i = 1; i <= NR; i++) {
                allowed = name[i] in limit ? limit[name[i]] : 0.01 * flow + 4 * error[i]
                printf "%s %+.2g%s", name[i], change[i] / (i <= 2 && base[i] ? base[i] : 1), i < NR ? ", " : "\n"
                if (!index(except, " " name[i] " ") && change[i] ^ 2 > allowed ^ 2) moved = 1
            }
            exit moved || NR != 8
        }'
}

# varied 'GLR-SOLVE OPTIONS' 'CSRG-SOLVE OPTIONS' [MEASURE THAT MAY MOVE]...
varied() {
    measure "$1" "$2" >varied
    holds_still "${@:3}" | measured sed "s/^/$1$2: /"
}

regulators_do_not_matter() {
    measure '--cutoff 0.001' '' >base
    varied '' '' infrared # the default cutoff, or the tune's
    varied '--cutoff 0.001 --uv-cutoff 1e4' ''
    varied '--cutoff 0.001 --accuracy 1e-3' ''
    varied '--cutoff 0.001 --eta-max 12' ''
    varied '--cutoff 0.001' '--q-max 400'
}

@test "di-jet events hold still under both cutoffs, --accuracy, --eta-max and --q-max" {
    heavy
    MODEL=(--qs2 0.2) GENERATOR=("${HERA_JETS[@]}" -n 2e4)
    regulators_do_not_matter
    # This cutoff leaves out gluons of the nucleon itself, which the cross section counts.
    varied '--cutoff 0.1' '' cross-section
}

@test "so do inclusive events, whose soft quarks take gluons of any k" {
    heavy
    MODEL=(--qs2 0.2 --area 8 --large-x 8) GENERATOR=(dis-gen --y 0.4:0.8 -n 4e4)
    regulators_do_not_matter
    # This cutoff changes which hard events there are, and a warning says so.
    varied '--cutoff 0.1' '' cross-section jet-rapidity flow-{nucleon,central,near,jets} 2>warnings
    grep 'dis-gen: warning: --cutoff 0.1' warnings
    # Planted: those measures must hold too.
    run -1 holds_still
}

@test "so do those of hera-wide" {
    heavy
    MODEL=(--tune hera-wide --eta-max 7 --accuracy 1e-4) GENERATOR=(dis-gen --diffraction off --y 0.4:0.8 -n 4e4)
    regulators_do_not_matter
}

@test "so does its default mix, and the diffraction in it" {
    heavy
    MODEL=(--tune hera-wide --eta-max 7 --accuracy 1e-4) GENERATOR=(dis-gen --y 0.4:0.8 -n 4e4)
    regulators_do_not_matter
    verify 'NR == 1 { all = $2 } NR == 2 { exit !($2 > 0.05 * all) }' base
    # Planted: a norm that is 2 % off.
    GENERATOR+=(--qq-norm "$(awk -F= '$1 == "qq-norm" { print 1.02 * $2 }' "$ROOT/lib/fit/tunes/hera-wide.tune")")
    measure '--cutoff 0.001' '' >varied
    run -1 holds_still
    holds_still diffraction
}

@test "planted: matched by virtuality they do not, and a warning says so" {
    MODEL=(--qs2 0.2) GENERATOR=("${HERA_JETS[@]}" -n 2e4)
    measure '--cutoff 0.001' '' --match virtuality >base 2>warnings
    grep 'shower-back: warning: .*--match angle' warnings
    grep 'cascade-export: warning: .*--match angle' warnings
    measure '--cutoff 0.1' '' --match virtuality >varied
    run -1 holds_still cross-section
}

@test "the resummation adds no gluons: the cross section hardly depends on it, or on Q0" {
    glr-solve --qs2 0.2 -o glr
    cross_section() {
        "${HERA_JETS[@]}" -n 1 | stream-info | sed -n 's/^setting: dijet.cross-section=//p'
    }
    for coupling in running 0.2; do
        for q0 in 1 3; do
            csrg-solve glr --alphabar $coupling --q-max 100 --q0 $q0 | cross_section
        done
    done >resummed
    measured verify -v plain="$(cross_section <glr)" '
        { printf "%s ", $1; bad += ($1 / plain - 1) ^ 2 > 0.1 ^ 2 }
        NR % 2 == 0 { bad += ($1 / before - 1) ^ 2 > 0.06 ^ 2 }
        { before = $1 }
        END { print "pb, against " plain " without it"; exit bad || NR != 4 }' resummed
}
