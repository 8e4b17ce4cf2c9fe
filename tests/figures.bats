#!/usr/bin/env bats
# The rules of examples/figures, from a copy of that folder and with few cascades.

load common

PANEL=build/figures/csrg-forward-running

needs_newer_make() {
    [[ $(make --version) != 'GNU Make 3.81'* ]] || skip 'the figures need a newer make'
}

copy_figures() {
    needs_newer_make
    cp -r "$ROOT/examples/figures" 'my figures'
    cd 'my figures' || return
    unset MAKEFLAGS MFLAGS MAKELEVEL
}

make_figures() { make -s BUILD=build CASCADES=3e4 DIJETS=4000 "$@"; }

# wrap PROGRAM LINE: puts a script first on the PATH, in which $real is the program itself.
wrap() {
    mkdir -p 'my programs'
    printf '#!/usr/bin/env bash\nreal=%q\n%s\n' "$BUILD/bin/$1" "$2" >"my programs/$1"
    chmod +x "my programs/$1"
    PATH="$PWD/my programs:$PATH"
}

@test "every panel is made as PDF and PNG, in parallel and without a warning" {
    [ -z "${SAT_SANITIZED-}" ] || skip 'too many cascades for a sanitizer'
    copy_figures
    run make_figures -j2 CASCADES=2e5 # the paper's forward weights need that many
    echo "$output"
    [ "$status" -eq 0 ]
    [ "$output" = 'The figures are in build/figures.' ]
    cd build/figures
    for panel in glr-{forward-{frozen,fixed},backward} csrg-{forward,backward}-{fixed,running} \
        joint-{forward,backward} saturation-scale schemes dijet-dphi; do
        [ "$(head -c 4 "$panel.pdf")" = %PDF ]
        [ "$(head -c 4 "$panel.png" | tail -c 3)" = PNG ]
    done
    [ "$(grep -l '^agree' ./*.chi2 | wc -l)" -eq 13 ]

    # Each table holds what its name says.
    for table in {glr,csrg,joint}-*.tsv timed-*.tsv; do
        grep "shower.direction=$(grep -oE '(for|back)ward' <<<"$table")" "$table"
    done
    [ "$(grep -l 'constraint=fixed' ./*.tsv | xargs)" = './glr-forward-fixed.tsv ./qs-fixed.tsv' ]
    [ "$(grep -l 'alphabar=running' ./*.tsv | xargs)" = "$(echo ./analytic.tsv ./*-running.tsv)" ]
    [ "$(grep -l 'scheme=paper' ./*.tsv | xargs)" = "$(echo ./timed-paper-*.tsv)" ]
    [ "$(grep -lx '.*qs2=0.17' ./*.tsv)" = "$(grep -lx '.*mass-number=1' ./*.tsv)" ]
    [ "$(grep -l 'csrg.q0=1.5' ./*.tsv | xargs)" = './dphi-gold.csrg.tsv ./dphi-proton.csrg.tsv' ]
}

@test "only what is out of date is made again" {
    copy_figures
    remade() { make_figures --no-silent "$PANEL.pdf" "$@" | grep -oE '^(gnuplot|[a-z]+-[a-z]+) ' | sort -u | xargs; }
    make_figures "$PANEL.pdf"
    [ "$(make_figures --no-silent "$PANEL.pdf" | grep -vc 'up to date')" -eq 0 ]
    [ "$(remade -W style.gp)" = gnuplot ]
    [ "$(remade -W "$BUILD/bin/kt-compare")" = 'gnuplot kt-compare' ]
    [ "$(remade CASCADES=2e4)" = 'gnuplot kt-compare shower-fwd' ]
}

@test "a comparison that fails makes the target fail, each time" {
    copy_figures
    # shellcheck disable=SC2016 # the script expands these
    wrap kt-compare 'csrg-solve --initial mv --alphabar 0.2 | "$real" "$@" -'
    for _ in first second; do
        run -2 make_figures "$PANEL.pdf"
        [[ $output == *DISAGREE* ]]
        [ ! -e "$PANEL.pdf" ]
    done
}

@test "too few cascades make the target fail" {
    copy_figures
    run -2 make_figures "$PANEL.pdf" CASCADES=100
    [[ $output == *'too few entries'* ]]
}

@test "a shower that fails after a whole stream makes the target fail" {
    copy_figures
    # shellcheck disable=SC2016 # the script expands these
    wrap shower-fwd '"$real" "$@"; exit 2'
    for table in "$PANEL.tsv" build/figures/timed-guided-forward.tsv; do
        run -2 make_figures "$table"
        [ ! -e "$table" ]
    done
}

@test "SCHEME=paper makes the seven panels with that scheme, in a folder of their own" {
    copy_figures
    make_figures -n SCHEME=paper >plan
    [ "$(grep -c '^shower-.* --scheme paper' plan)" -eq 7 ]
    [ "$(grep -c '^gnuplot .* build/figures-paper/' plan)" -eq 14 ]
    make_figures SCHEME=paper build/figures-paper/csrg-forward-fixed.png
    [ "$(grep -cE 'setting: (shower.scheme=paper|uv-cutoff=100)$' build/figures-paper/*.tsv)" -eq 2 ]
    [ "$(ls build)" = figures-paper ]
    refuses 'choose guided or paper' make_figures SCHEME=other
}

@test "in the source tree the rules use the programs just built" {
    needs_newer_make
    unset MAKEFLAGS MFLAGS MAKELEVEL
    make -C "$ROOT" -n figures BUILD=absent >plan
    grep -q '^absent/bin/kt-compare .*absent/figures/glr-backward.tsv' plan
    grep -q -- '-o absent/bin/shower-back$' plan
}

@test "a make without the features of 3.82 reads none of the rules, and says what it needs" {
    unset MAKEFLAGS MFLAGS MAKELEVEL
    for goal in figures "$PANEL.pdf"; do
        refuses 'need GNU make 3.82' make -s -C "$ROOT" .FEATURES= BUILD=build "$goal"
    done
    refuses 'need GNU make 3.82' make -s -f "$ROOT/examples/figures/Makefile" .FEATURES=
    make -C "$ROOT" -n .FEATURES= SCHEME=unread BUILD=absent all >plan
    grep -q -- '-o absent/bin/shower-back$' plan
}
