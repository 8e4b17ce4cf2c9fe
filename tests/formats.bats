#!/usr/bin/env bats
# The samples in formats/, and readers that were written from the specification.
# shellcheck disable=SC2154 # common.bash and bats set these
# shellcheck disable=SC2016 # awk expands its own fields
load common
load support/verdicts
load same_numbers

SAMPLES=$ROOT/formats/samples

spec() {
    "$PYTHON" -S "$ROOT/tests/support/stream_spec.py" "$@"
}

read_cascades() {
    "$PYTHON" -S "$ROOT/examples/read_cascades.py" "$@"
}

# reads_as_expected FOLDER PATTERN: the folder's readings that match do, on the files that are here.
reads_as_expected() {
    local name command count=0
    while read -r name command; do
        [[ $name =~ $2 ]] || continue
        echo "$command"
        $command | sed '/^<header>/,/^<\/header>/d; /^#/d; /^$/d; /^[AT] satshower/d' >found
        same_numbers 1e-12 "$1/expected/$name" found
        count=$((count + 1))
    done <"$1/readings"
    [ "$count" -gt 0 ]
}

# survives FILTER...: these two samples have every type of record between them.
survives() {
    "$@" <"$SAMPLES/v1/resummed.gz" >resummed.gz
    "$@" <"$SAMPLES/v1/whole.gz" >whole.gz
    reads_as_expected "$SAMPLES/v1" 'resummed|whole.lhe'
}

python_agrees() {
    cascade-export "$1" | rows >expected
    read_cascades "$1" | rows >found
    same_numbers 1e-12 expected found
}

setup_file() {
    # Version managers put a slow wrapper before it.
    PYTHON=$(python3 -c 'import sys; print(sys.executable)')
    export PYTHON
    cd "$BATS_FILE_TMPDIR" || return
    glr-solve --accuracy 1e-2 --eta-max 2 --uv-cutoff 100 -o glr.grid
    csrg-solve --q0 1.5 glr.grid -o joint.grid
}

@test "the samples of every version read to the same values" {
    for folder in "$SAMPLES"/v*; do
        cp "$folder"/*.* .
        reads_as_expected "$folder" .
    done
}

@test "a stream takes the oldest version that holds it, and each has samples of every kind" {
    version() { stream-info | sed -n 's/^format version: //p'; }
    [ "$(shower-back -n 1 "$SHARED/joint.grid" | version)" = 1 ]
    [ "$(shower-back -n 1 --match angle "$SHARED/joint.grid" | version)" = 2 ]
    [ "$(glr-solve --eta-max 0 --area 5 | version)" = 2 ]
    [ "$(glr-solve --eta-max 0 --amplitude quark | version)" = 2 ]
    [ "$(glr-solve --eta-max 0 --large-x 5 | version)" = 2 ]
    [ "$(dis-gen -n 1 "$SHARED/glr.grid" --x 0.002:0.01 | version)" = 4 ]
    [ "$(shower-back "$SAMPLES/v2/hard.gz" | version)" = 2 ]
    [ "$(shower-back "$SAMPLES/v3/neutron-hard.gz" | version)" = 3 ]
    for number in 3 4; do
        for stream in "$SAMPLES/v$number"/*.gz; do [ "$(version <"$stream")" = $number ]; done
    done
    for tune in "$SAMPLES"/v*/*.tune; do
        [[ $tune == */v"$(glr-solve --tune "$tune" --eta-max 0 | version)"/* ]]
    done
    for number in 1 2; do
        for stream in "$SAMPLES/v$number"/*.gz; do
            [ "$(version <"$stream")" = $number ]
            stream-info "$stream" | sed -n 's/^holds: //p'
        done | sort -u >kinds
        [ "$(paste -sd, kinds)" = "a grid,cascades,hard events,whole events" ]
    done
}

@test "hard events of 1.0.0 are showered, with a warning about their cross section" {
    shower-back "$SAMPLES/v1/hard.gz" 2>warnings | cascade-export --format lhe -o events.lhe 2>>warnings
    [ "$(grep -c 'cross section is too large' warnings)" -eq 2 ]
}

@test "hard events from before 1.3.0 get a warning about their remnant, and later ones do not" {
    cascade-export "$SAMPLES/v3/neutron.gz" -o old.lhe 2>warnings
    grep 'no leading baryons' warnings
    cascade-export "$SAMPLES/v4/mix.gz" -o new.hepmc3 2>warnings
    run ! grep baryons warnings
}

@test "the comparison sees a change of 1e-11, another word and a lost row" {
    expected=$SAMPLES/v1/expected/joint.tsv
    awk 'NR == 3 { $5 = sprintf("%.17g", $5 * (1 + 1e-11)) } 1' "$expected" >nudged
    sed '2s/glr\|csrg/nan/' "$expected" >reworded
    sed '$d' "$expected" >short
    for changed in nudged reworded short; do
        run ! same_numbers 1e-12 "$expected" "$changed"
    done
    same_numbers 1e-10 "$expected" nudged
}

@test "streams that were unzipped, or zipped again, read the same" {
    as_one_member() { zcat | gzip -9; }
    survives zcat
    survives as_one_member
    survives gzip
}

@test "records of an unknown type are skipped" {
    survives spec unknown
    [ "$(grep -ao XTRA whole.gz | wc -l)" -eq 7 ]
    python_agrees whole.gz
}

@test "a newer stream is refused by its version" {
    spec version 5 <"$SAMPLES/v1/grid.gz" >grid
    spec version 5 <"$SAMPLES/v1/guided.gz" >cascades
    for program in grid-eval csrg-solve shower-back shower-fwd dijet-gen stream-info; do
        refuses "format version 5.*newer" "$program" grid
    done
    for program in kt-hist cascade-export; do
        refuses "format version 5.*newer" "$program" cascades
    done
    refuses "format version 5" read_cascades cascades
}

@test "a newer histogram is refused by its version" {
    sed '1s/: 1$/: 2/' "$SAMPLES/v1/histogram.tsv" >table
    refuses "version 2.*newer" kt-hist --merge table
}

@test "every --level passes gzip -t and holds the same records" {
    for level in {0..9}; do
        shower-back -n 2100 --level "$level" "$SHARED/glr.grid" -o "$level.gz"
        gzip -t "$level.gz"
    done
    zcat 0.gz >plain
    zcat {1..9}.gz | cmp - <(cat plain{,,,,,,,,})
    [ "$(wc -c <1.gz)" -lt "$(wc -c <0.gz)" ]
    [ "$(wc -c <9.gz)" -le "$(wc -c <1.gz)" ]
}

@test "each record is one gzip member, in the specified order" {
    [ "$(spec types <"$SHARED/glr.grid" | xargs)" = "SATS HIST PARM GLRN DONE" ]
    shower-back -n 10 "$SHARED/joint.grid" | spec types >order
    [ "$(xargs <order)" = "SATS HIST PARM GLRN CSRN SAMP BLCK DONE" ]
    spec types <"$SAMPLES/v2/dis.gz" >order
    [ "$(grep -v WARN order | xargs)" = "SATS HIST PARM GLRN AREA NUCN CSRN SAMP BLCK DONE" ]
}

@test "the specification has the first bytes and every setting" {
    start=$(zcat "$SHARED/glr.grid" | od -An -v -tx1 | tr -d ' \n')
    tr -d ' ' <"$ROOT/formats/stream.md" | grep -x "${start:0:56}"
    {
        dijet-gen -n 1 "$SHARED/joint.grid" | shower-back
        cat "$SAMPLES"/v2/*.gz
    } | stream-info >summary
    sed -n 's/^\(setting\|sample\): \([^=]*\)=.*/\2/p' summary >names
    [ "$(wc -l <names)" -gt 30 ]
    awk -F '|' '/^\|/ { print $2 }' "$ROOT/formats/stream.md" | tr -s '`, ' '\n' >specified
    run -1 grep -vxFf specified names
}

@test "the specification's mesh and interpolation give grid-eval's N" {
    glr-solve --initial gbw --eta-max 0 --uv-cutoff 10 -o gbw.grid
    grid-eval --eta 0,0.77,2 --q 0,1.6,13 --kt 0.01,0.3,2.2,99 "$SHARED/joint.grid" | rows >joint
    grid-eval --kt 0.3,2.2,4.1,6.7 gbw.grid | rows >gbw
    spec eval joint <"$SHARED/joint.grid" >found
    same_numbers 1e-9 joint found
    spec eval gbw <gbw.grid >found
    same_numbers 1e-9 gbw found
}

@test "the specification gives N above x0, and a nucleus's N from its overlaps" {
    grid-eval --eta -3,-0.5,0.2 --kt 0.3,2.2 "$SAMPLES/v2/tune.gz" | rows >large-x
    spec eval large-x <"$SAMPLES/v2/tune.gz" >found
    same_numbers 1e-9 large-x found
    glr-solve --accuracy 1e-2 --eta-max 1 --area 8 --target Au -o gold.grid
    spec layers <gold.grid >nodes
    [ -s nodes ]
    cut -d' ' -f1 nodes >mean
    cut -d' ' -f2 nodes >found
    same_numbers 1e-12 mean found
    [ "$(spec nucleons <gold.grid)" = 197 ]
}

@test "the Python reader agrees with cascade-export: nuclei, and events of dis-gen" {
    for stream in "$SAMPLES"/v2/{nuclear,dis}.gz; do
        python_agrees "$stream"
        cascade-export "$stream" --format hepmc3 |
            awk '$3 == "impact_parameter" { b = $4 } $3 == "overlap" { print $4, b }' >expected
        [ -s expected ]
        spec places <"$stream" | diff expected -
    done
}

@test "the Python reader agrees with cascade-export: the GLR stage, over several blocks" {
    shower-back -n 2100 --eta 0.3 "$SHARED/glr.grid" -o cascades
    stream-info cascades | grep '^blocks: [2-9]'
    python_agrees cascades
}

@test "the Python reader agrees with cascade-export: forward, and without the constraint" {
    shower-fwd -n 100 "$SHARED/glr.grid" -o forward
    stream-info forward | grep '^flagged as no event: [1-9]'
    python_agrees forward
    glr-solve --accuracy 1e-2 --eta-max 2 --constraint none | shower-fwd -n 100 -o unconstrained
    python_agrees unconstrained
}

@test "the Python reader agrees with cascade-export: joint, CS-RG alone, and whole events" {
    shower-back -n 100 "$SHARED/joint.grid" -o joint
    shower-back -n 100 --stage csrg --match virtuality "$SHARED/joint.grid" -o csrg
    dijet-gen -n 30 --beams 18x110 "$SHARED/joint.grid" | shower-back -o whole
    shower-fwd -n 100 --match angle "$SHARED/joint.grid" -o angle
    for stream in joint csrg whole angle; do
        python_agrees "$stream"
        grep -q csrg found
    done
}

@test "the Python reader agrees with cascade-export: cat of shards and seeds" {
    for part in "--shard 2/3" "--seed 2" "--shard 0/3" "--shard 1/3"; do
        # shellcheck disable=SC2086 # an option and its value
        shower-back -n 50 $part "$SHARED/glr.grid"
    done >joined
    python_agrees joined
}

@test "the Python reader refuses what is cut off, damaged or has no four-momenta" {
    zcat "$SAMPLES/v1/guided.gz" >plain
    head -c -44 plain >no-end
    head -c -10 "$SAMPLES/v1/guided.gz" >cut.gz
    sed 's/x0=0.01/x0=0.02/' plain >altered
    refuses "cut off" read_cascades no-end
    refuses "ended before" read_cascades cut.gz
    refuses damaged read_cascades altered
    refuses empty read_cascades </dev/null
    refuses four-momenta read_cascades "$SAMPLES/v1/paper.gz"
}

@test "in Les Houches events every outgoing particle has a scale that PYTHIA will take" {
    dijet-gen -n 50 "$SHARED/joint.grid" | shower-back | cascade-export --format lhe | verify '
        /^<event>/ { getline; count = $1; hard = $4
                     for (i = 1; i <= count; i++) { getline; code[i] = $1 } }
        /^<scales/ { events++
                     bad += split($0, part, "\"") != 2 * (count - 2) + 1
                     for (i = 3; i <= count; i++) {
                         scale = part[2 * (i - 2)] + 0
                         bad += part[2 * (i - 2) - 1] !~ ("pt_start_" i "=$") || scale <= 0
                         if (i == 4 || i == 5) bad += (scale / hard - 1)^2 > 1e-10
                         else if (code[i] != 21) bad += scale >= 1e-6
                     } }
        END { exit bad || events != 50 }'
}
