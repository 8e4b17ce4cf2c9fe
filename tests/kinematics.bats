#!/usr/bin/env bats
# Four-momenta, event by event. support/check_cascades.py has the rules.
# shellcheck disable=SC2016,SC2154 # awk expands these, and bats sets stderr
load common
load support/verdicts
load same_numbers
load support/physics

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve | csrg-solve -o joint
}

check_cascades() {
    python3 "$SUPPORT/check_cascades.py" "$@"
}

check_joint() {
    check_cascades --stages glr csrg "$@"
}

# breaks RULE AWK-PROGRAM: the checker notices an error that is planted in ./text.
breaks() {
    rows text | awk -v CONVFMT=%.17g "$2 1" >planted
    run -1 check_joint --kt 2 2 <planted
    [[ $output == *"broken: $1 "* ]]
}

# reported PATTERN: the number in ./report that the pattern's parentheses hold.
reported() {
    [[ $(<report) =~ $1 ]] && echo "${BASH_REMATCH[1]}"
}

@test "constrained GLR cascades obey every rule, in both directions" {
    for constraint in frozen fixed; do
        glr-solve --constraint $constraint -o grid
        for direction in back fwd; do
            "shower-$direction" grid -n 2000 | cascade-export | measured check_cascades
        done
    done
}

@test "unconstrained GLR cascades break the constraint, and nothing else" {
    glr-solve --constraint none --alphabar running -o grid
    for direction in back fwd; do
        "shower-$direction" grid -n 1000 | cascade-export >text
        measured check_cascades --unconstrained <text
        run -1 check_cascades <text
        [[ $output == *'broken: constraint '* ]]
    done
}

@test "joint cascades obey every rule" {
    shower-back "$SHARED/joint" -n 3000 | cascade-export | measured check_joint
    shower-back "$SHARED/joint" -n 2000 --kt 0.5:3 --eta 0.3 --q 9 |
        cascade-export --beam-energy 41 |
        measured check_joint --kt 0.5 3 --eta 0.3 --q 9 --beam-energy 41
}

@test "so do those matched by angle, in both directions, also where they start near x = 1" {
    for direction in back fwd; do
        "shower-$direction" "$SHARED/joint" --match angle -n 2000 | cascade-export >text
        measured check_joint --match angle <text
        run -1 check_joint <text
        glr-solve --x0 0.5 | csrg-solve | "shower-$direction" --match angle -n 2000 |
            cascade-export | rows | verify '$2 == 0 { near += $5 > 0.99; bad += $5 > 1 } END { exit bad || !near }'
    done
}

@test "so do long ones, whose CS-RG stage stops at the saturation scale" {
    glr-solve --eta-max 8 --cutoff 1e-3 -o glr
    local floor
    floor=$(grid-eval glr --saturation-scale --eta 8 | rows | cut -d' ' -f3)
    csrg-solve glr --q0 1 --q-max 100 | shower-back -n 1000 --kt 1:30 --verbose 2>report |
        cascade-export | measured check_joint --eta 8 --cutoff 1e-3 --q 100 --floor "$floor"
    [ "$(reported '([0-9]+) at Q0')" -eq 0 ]
    [ "$(reported '([0-9]+) at Q_s')" -gt 0 ]
}

@test "--kt K fixes the hard k, and all events weigh the same" {
    shower-back "$SHARED/joint" -n 1000 --kt 2.5 | cascade-export >text
    check_joint --kt 2.5 2.5 <text
    [ "$(rows text | cut -d' ' -f3 | sort -u | wc -l)" -eq 1 ]
}

@test "planted: the checker notices each kind of error" {
    shower-back "$SHARED/joint" -n 50 --kt 2 | cascade-export >text
    check_joint --kt 2 2 <text
    breaks conservation '$2 == 2 { $7 *= 1 + 1e-7 }'
    breaks conservation '$2 == 2 { $10 *= 1 + 1e-7 }'
    breaks massless '$2 == 1 { $14 *= 1 + 1e-8 }'
    breaks positive-energy '$2 == 1 { $13 *= -1; $14 *= -1 }'
    breaks x-order '$2 == 0 { $5 = 1e-5 }'
    breaks first-link '$2 == 0 { $10 = 1e-12 }'
    breaks first-link '$2 == 0 { $5 = 1.01 }'
    breaks q-order '$4 == "csrg" { $6 = 16 - $6 }'
    breaks q-floor '$4 == "csrg" { $6 /= 2 }'
    breaks z-above-half '$4 == "csrg" { $13 = 1.01 * $9 }'
    breaks hard-k '{ $7 *= 1 + 1e-6 }'
}

@test "the report's figures are those of the exported events" {
    shower-back "$SHARED/joint" -n 2e4 --verbose 2>report | cascade-export | rows | awk '
        $2 == 0 { events++; sum += $3; squares += $3 ^ 2 } $2 > 0 { emitted[$4]++ }
        END { print events, sum ^ 2 / squares, emitted["glr"] / events, emitted["csrg"] / events }' >counts
    cat report counts
    read -r events effective glr csrg <counts
    [ $((events + $(reported '([0-9]+) with x > 1') + $(reported '([0-9]+) in a gap'))) -eq 20000 ]
    [ $(($(reported '([0-9]+) by virtuality') + $(reported '([0-9]+) at Q0') + \
        $(reported '([0-9]+) at Q_s'))) -eq 20000 ]
    [ "$(reported 'overestimates exceeded: ([0-9]+)')" -eq 0 ]
    # The report's means include the few flagged cascades, which are not exported.
    verify '($1 / $2 - 1) ^ 2 < $3 ^ 2 { same++ } END { exit same != 3 }' <<END
$effective $(reported 'effective number of events: ([0-9]+)') 1e-3
$glr $(reported '([0-9.]+) GLR') 0.02
$csrg $(reported '([0-9.]+) CS-RG') 0.02
END
}

@test "without --verbose or a terminal, a sound run reports nothing" {
    run -0 --separate-stderr shower-back "$SHARED/joint" -n 100 -o cascades
    [ -z "$stderr" ]
}

@test "the library's public interface gives the programs' cascades" {
    glr-solve --alphabar running -o back
    cp back fwd
    csrg-solve back -o joint
    for kind in back fwd joint; do
        "shower-${kind/joint/back}" $kind -n 2500 --eta 3 --seed 7 |
            cascade-export --beam-energy 41 | rows >programs
        api-cascades $kind 2500 | sort -s -n -k1,1 >library
        same_numbers 0 programs library
    done
}
