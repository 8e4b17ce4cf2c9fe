#!/usr/bin/env bats
# Closure: the cascades rebuild the solution that they came from, and no other.
# shellcheck disable=SC2016 # awk expands its own fields
load common
load support/verdicts
load support/physics

# glr_closes DIRECTION CONSTRAINT COUPLING [ETA]: and the other constraints are rejected.
glr_closes() {
    glr-solve --constraint "$2" --alphabar "$3" -o grid
    closes "$1 --eta ${4:-4}" --eta "0,0.5,1,2.5,${4:-4}"
    for constraint in frozen fixed none; do
        [ $constraint = "$2" ] || glr-solve --constraint $constraint --alphabar "$3" | rejects
    done
}

# csrg_closes 'SHOWER' COUPLING WRONG-COUPLING [GLR-SOLVE OPTION]...
csrg_closes() {
    glr-solve --eta-max 0 "${@:4}" -o initial
    csrg-solve initial --alphabar "$2" -o grid
    closes "$1" --q 3,5,8,13 --range 0.1:50
    csrg-solve initial --alphabar "$3" | rejects
}

# joint_closes 'SHOWER' [GLR-SOLVE OPTION]...: planted errors in either stage are seen.
joint_closes() {
    glr-solve "${@:2}" | csrg-solve -o grid
    closes "$1" --range 0.1:50
    [ "$(rows table | cut -d' ' -f1,2 | uniq | wc -l)" -ge 6 ]
    glr-solve "${@:2}" --alphabar 0.22 | csrg-solve --alphabar 0.2 | rejects
    glr-solve "${@:2}" | csrg-solve --alphabar 0.25 | rejects
}

# paper_closes DIRECTION CONSTRAINT COUPLING [ETA]: its heavy tails limit the range of eta.
paper_closes() {
    local solve=(glr-solve --uv-cutoff 100 --eta-max "${4:-1}" --constraint "$2")
    "${solve[@]}" --alphabar "$3" -o grid
    closes "$1 --scheme paper" --bins 12
    "${solve[@]}" --alphabar 0.25 | rejects
}

largest_error() {
    rows table | verify '{ if ($7 / $6 > worst) worst = $7 / $6 }
        END { printf "largest error %.2f %%\n", 100 * worst; exit !(NR == 50 && worst <= 0.025) }'
}

@test "GLR backward, constraint frozen" {
    glr_closes back frozen 0.2
}

@test "GLR backward, constraint frozen, running coupling" {
    heavy
    glr_closes back frozen running
}

@test "GLR backward, constraint fixed" {
    glr_closes back fixed 0.2
}

@test "GLR backward, constraint fixed, running coupling" {
    heavy
    glr_closes back fixed running
}

@test "GLR backward, constraint none" {
    glr_closes back none 0.2
}

@test "GLR backward, constraint none, running coupling" {
    heavy
    # From eta = 4 all the way down, the tails of its closure weights are barely fit to judge.
    glr_closes back none running 3
}

@test "GLR forward, constraint frozen" {
    glr_closes fwd frozen 0.2
}

@test "GLR forward, constraint frozen, running coupling" {
    heavy
    glr_closes fwd frozen running
}

@test "GLR forward, constraint fixed" {
    glr_closes fwd fixed 0.2
}

@test "GLR forward, constraint fixed, running coupling" {
    heavy
    glr_closes fwd fixed running
}

@test "GLR forward, constraint none" {
    glr_closes fwd none 0.2
}

@test "GLR forward, constraint none, running coupling" {
    heavy
    glr_closes fwd none running
}

@test "GLR from GBW, whose tail underflows" {
    glr-solve --initial gbw -o grid
    for direction in back fwd; do
        closes $direction --eta 0,1,2.5,4
        glr-solve | rejects
    done
}

@test "GLR with tight cutoffs and a hard end inside the grid, up to both edges" {
    heavy
    glr-solve --cutoff 0.2 --uv-cutoff 20 --alphabar 0.3 -o grid
    for direction in back fwd; do
        closes "$direction --eta 2.7" --range 0.2:20
    done
}

@test "each quarter decade in 0.1 < k < 32 has an error of 2.5 % at most" {
    heavy
    glr-solve -o grid
    for direction in back fwd; do
        closure_table $direction --range 0.1:31.6228 --bins 10
        measured largest_error
    done
}

@test "CS-RG backward" {
    csrg_closes back 0.2 0.21
    csrg_closes back running 0.2
}

@test "CS-RG forward" {
    csrg_closes fwd 0.2 0.21
    csrg_closes fwd running 0.2
}

@test "the joint shower forward" {
    joint_closes fwd
}

@test "the joint shower backward, matched by scale, down through both stages" {
    joint_closes 'back --match scale'
}

@test "the joint shower matched by angle, in both directions, down through both stages" {
    joint_closes 'back --match angle --seed 2'
    joint_closes 'fwd --match angle --seed 2'
}

# matching.bats tests its branchings.
@test "the default joint pipeline starts from the solution" {
    glr-solve | csrg-solve | shower-back | kt-hist -o table
    compare --every-slice table
    glr-solve --alphabar 0.22 | csrg-solve | rejects
}

@test "a window of hard k holds the solution's N" {
    glr-solve -o grid
    closes 'back --kt 1:10 -n 2e5' --range 1:10 --bins 10
    glr-solve --alphabar 0.206 | rejects
}

@test "the paper's scheme, GLR forward" {
    for constraint in frozen fixed none; do
        paper_closes fwd $constraint 0.2
    done
}

@test "the paper's scheme, GLR backward" {
    for constraint in frozen none; do
        paper_closes back $constraint 0.2
    done
}

@test "the paper's scheme, GLR with running coupling" {
    heavy
    paper_closes back frozen running
    paper_closes fwd frozen running 0.5
}

@test "the paper's scheme has no backward form for the fixed constraint" {
    glr-solve --constraint fixed --uv-cutoff 100 -o grid
    refuses fixed shower-back grid --scheme paper -o cascades
}

@test "the paper's scheme, CS-RG" {
    for direction in back fwd; do
        csrg_closes "$direction --scheme paper" 0.2 0.25 --uv-cutoff 100
    done
}

@test "the paper's scheme, CS-RG with running coupling" {
    heavy
    for direction in back fwd; do
        csrg_closes "$direction --scheme paper" running 0.25 --uv-cutoff 100
    done
}

@test "the paper's scheme, joint" {
    heavy
    for direction in back fwd; do
        joint_closes "$direction --scheme paper --match scale" --uv-cutoff 100 --eta-max 1
    done
}
