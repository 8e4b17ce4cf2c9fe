#!/usr/bin/env bash
# run.sh BUILD COMPILER:LEVEL...: builds the programs in each way, under BUILD/compilers. With and
# without vector code, each must write the bytes that those in BUILD do.
set -euo pipefail
build=$(cd "$1" && pwd)
shift

# Small runs of every pipeline, each into a file of the current folder.
pipelines() {
    local small=(--eta-max 2 --accuracy 1e-2 --uv-cutoff 100) format shower generator
    glr-solve "${small[@]}" --alphabar running --constraint fixed -o running.grid
    glr-solve "${small[@]}" -o glr.grid
    csrg-solve glr.grid -o joint.grid
    glr-solve --tune hera --accuracy 1e-2 --target C | csrg-solve -o carbon.grid
    grid-eval joint.grid -o grid.tsv
    grid-eval carbon.grid --format katie -o tmd.txt
    for shower in fwd back; do
        "shower-$shower" glr.grid -n 3000 --scheme paper -o "$shower-paper.cascades"
        "shower-$shower" joint.grid -n 3000 -o "$shower.cascades"
        kt-hist "$shower.cascades" -o "$shower.tsv"
    done
    kt-hist back.cascades --observable emitted-pt -o emitted.tsv
    dis-eval carbon.grid --x 1e-4,1e-2 --q2 2,20 -o structure.tsv
    dis-eval carbon.grid --x 1e-3 --q2 5 --model dipole -o dipole.tsv
    for generator in dijet dis; do
        "$generator-gen" carbon.grid -n 300 -o "$generator.hard"
        shower-back "$generator.hard" -o "$generator.events"
        for format in text hepmc3 lhe; do
            cascade-export "$generator.events" --format "$format" -o "$generator.$format"
        done
    done
    glr-solve --tune hera-wide --accuracy 1e-2 --target C | csrg-solve -o wide.grid
    dis-eval wide.grid --xpom 1e-3 --beta 0.1,0.9 --q2 5 -o diffraction.tsv
    dis-gen wide.grid -n 300 | shower-back | cascade-export --format hepmc3 -o mixed.hepmc3
}

# write_outputs PROGRAMS FOLDER. It is a job of its own, so that -e holds within it.
write_outputs() {
    rm -rf "$2"
    mkdir -p "$2"
    (cd "$2" && PATH=$1:$PATH pipelines) 2>"$2.log" &
    wait $! || { tail -n 3 "$2.log"; return 1; }
}

check_build() {
    local folder=$build/compilers/${1/:/} portable
    "${MAKE:-make}" -s BUILD="$folder" CC="${1%%:*}" CFLAGS="${1#*:}" PYTHIA8=no \
        all "$folder/tests/unit/compiler" >"$folder.log" 2>&1 || { tail "$folder.log"; return 1; }
    "$folder/tests/unit/compiler" >"$folder.log" || { cat "$folder.log"; return 1; }
    for portable in 0 1; do
        SATSHOWER_PORTABLE=$portable write_outputs "$folder/bin" "$folder/outputs" &
        wait $! && diff -rq "$build/compilers/wanted" "$folder/outputs" || return
    done
}

write_outputs "$build/bin" "$build/compilers/wanted"
files=("$build"/compilers/wanted/*)
passed=0 failed=0
for way in "$@"; do
    check_build "$way" &
    if wait $!; then
        passed=$((passed + 1))
        echo "same: $way, in ${#files[@]} files"
    else
        failed=$((failed + 1))
        echo "DIFFERENT: $way"
    fi
done
echo "$passed passed, $failed failed"
[ "$passed" -gt 0 ] && [ "$failed" -eq 0 ]
