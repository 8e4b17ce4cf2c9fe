#!/usr/bin/env bats
# `make validate` and `make dihadrons` from end to end, on a few events and on invented data.

load ../common
ROOT=$(cd "$BATS_TEST_DIRNAME/../.." && pwd)
load ../validate

run_target() {
    mkdir -p build/examples
    ln -sfn "$BUILD/bin" build/bin
    ln -sfn "$BUILD/examples/validate" build/examples/validate
    SAT_BUILD=$PWD/build bash "$ROOT/examples/validate/run.sh" "$1"
}

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --eta-max 6 | csrg-solve --q-max 100 -o grid
    invent_data 'my data'
    export DATA="$PWD/my data" SLICES='2:4 4:100' PYTHIA_EVENTS=100
    export CHARGED_EVENTS=100 FLOW_EVENTS=100 DIJET_EVENTS=100 DIHADRON_EVENTS=300
    # shellcheck disable=SC2016 # the script expands it
    export GENERATOR='dijet-gen "$BATS_FILE_TMPDIR/grid" -n $events --seed $seed \
        $(sed "s/--lepton e.//; s/--x [^ ]*//" <<<$cuts) | shower-back'
}

@test "a validation gives scores and pictures in the tune's folder, and keeps PYTHIA's tables" {
    TUNE='tunes/my tune' run -0 run_target validate
    [[ $output == *"PYTHIA's own DIS"* ]]
    grep -E '^satshower +64 ' 'build/validate/my tune/scores.txt'
    ls 'build/validate/my tune'/{overview,charged-soft,flow,dijets}.{png,pdf}
    TUNE=other run -0 run_target validate-flow
    [[ $output != *"PYTHIA's own DIS"* && $output == *'Energy flow'* && $output != *Di-jets* ]]
    cmp build/validate/{other,'my tune'}/flow-pythia.tsv
}

@test "a generator that fails leaves no table and no scores" {
    GENERATOR="$GENERATOR | head -c 5000" run -2 run_target validate-flow
    [ ! -e build/validate/hera/flow.tsv ]
    [ ! -e build/validate/hera/scores.txt ]
    DATA=absent refuses 'there is no absent/h1' run_target validate
}

@test "the di-hadron figure is drawn from every tune, for both targets" {
    TUNES='a b' SLICES=3:100 run_target dihadrons
    ls build/validate/dihadrons/{{p,Au}-{1,2}.tsv,dihadrons.png}
}
