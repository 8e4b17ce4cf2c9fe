#!/usr/bin/env bats
# Every failure is one clear line and status 2, and loses nothing.
# shellcheck disable=SC2154,SC2016 # bats sets stderr, and inner shells expand their arguments
load common
load inputs
load data_files

# Each program, and a file that it accepts.
declare -gA INPUT=(
    ["csrg-solve"]=grid ["shower-back"]=grid ["shower-fwd"]=grid ["grid-eval"]=grid
    ["dijet-gen"]=wide ["kt-hist"]=cascades ["cascade-export"]=cascades ["stream-info"]=cascades
    ["compare"]=table ["kt-plot"]=table ["grid-import"]=dipoles ["dis-gen"]=wide ["dis-eval"]=wide
    ["dis-fit"]=points
)
STREAM_READERS=(csrg-solve shower-back shower-fwd grid-eval dijet-gen dis-gen dis-eval kt-hist
    cascade-export stream-info)
TEXT_READERS=(compare kt-plot grid-import dis-fit)

setup_file() {
    cd "$BATS_FILE_TMPDIR" || return
    tiny_grid >grid
    csrg-solve grid >resummed
    dijet_grid >wide
    "${DIJET_GEN[@]}" wide >hard
    shower-back -n 5000 grid >cascades
    kt-hist --range 0.5:10 --bins 8 cascades >table
    dipole_table 1e-3 1.2 60 0 1 >dipoles
    plain_file >points
}

# Sets `command` to a quick run of the program that succeeds.
working_command() {
    case $1 in
    glr-solve) command=("$1" --eta-max 0 --initial gbw) && return ;;
    dijet-gen) command=("${DIJET_GEN[@]}") ;;
    dis-gen) command=("$1" -n 2 --q2 2:3 --x 0.004:0.005) ;;
    dis-eval) command=("$1" --x 0.005 --q2 2) ;;
    dis-fit) command=("$1" --free area --eta-max 5 --cutoff 0.5 --uv-cutoff 20 --q-max 20 --accuracy 1e-2) ;;
    shower-*) command=("$1" -n 100) ;;
    kt-plot) command=("$1" --script) ;;
    grid-import) command=("$1" --cutoff 0.2 --uv-cutoff 2) ;;
    *) command=("$1") ;;
    esac
    command+=("$SHARED/${INPUT[$1]}")
}

# on_terminal COMMAND...: with a new terminal for all three channels. Prints what it shows.
on_terminal() {
    python3 -c 'import os, pty, sys
sys.exit(os.waitstatus_to_exitcode(pty.spawn(sys.argv[1:])))' "$@" </dev/null
}

@test "these tests know every program" {
    diff <(printf '%s.c\n' glr-solve "${!INPUT[@]}" | sort) <(cd "$ROOT/tools" && printf '%s\n' *.c | sort)
}

@test "--help shows the usage and an example, and --version the version" {
    for program in glr-solve "${!INPUT[@]}"; do
        run -0 --separate-stderr "$program" --help
        [[ $output == "Usage: $program "*"Example:"* && -z $stderr ]]
        run -0 "$program" --version
        [[ $output =~ ^$program\ \(satshower\)\ [0-9]+\.[0-9]+\.[0-9]+$ ]]
    done
}

@test "a wrong option is named, with the program" {
    for program in glr-solve "${!INPUT[@]}"; do
        refuses "^$program: there is no option --colour; see --help" "$program" --colour
        refuses "^$program: -o needs a value" "$program" -o
    done
    refuses 'no option --eta;' glr-solve --eta 2
    refuses "'extra' is one argument too many" glr-solve extra
    refuses '--verbose takes no value' shower-back --verbose=yes
}

@test "a wrong value is named, with what is wanted" {
    refuses "--constraint cannot be 'some'; give one of frozen, fixed, none" glr-solve --constraint some
    refuses "--qs2 cannot be '0,5'; give a finite number" glr-solve --qs2 0,5
    refuses "--qs2 cannot be ''" glr-solve --qs2=
    refuses "-n cannot be '2.5'; give a whole number" shower-back -n 2.5
    refuses "--seed cannot be '-1'" shower-fwd --seed -1
    refuses 'I from 0 to N - 1' shower-back --shard 4/4
    refuses 'LO:HI, in order' kt-hist --range 5:1
    refuses 'parted by commas' grid-eval --eta 1,,2
    refuses 'two energies' dijet-gen --beams 18
}

@test "an option that would have no effect is refused" {
    refuses '--lambda has no effect' glr-solve --initial gbw --lambda 1
    refuses '--qs2 has no effect' glr-solve --initial "$SHARED/dipoles" --qs2 2
    refuses '--bins has no effect' kt-hist --merge --bins 3 "$SHARED/table"
    refuses '-n has no effect' shower-back -n 5 "$SHARED/hard"
    refuses 'one or the other' csrg-solve --initial mv "$SHARED/grid"
}

@test "a missing file, a folder and an empty pipe are refused" {
    mkdir folder
    for program in "${!INPUT[@]}"; do
        refuses "^$program: cannot open absent: No such file" "$program" absent
        refuses "^$program: folder.* cannot be read" "$program" folder
        refuses "^$program: standard input is empty" "$program" < <(true)
    done
    refuses 'cannot open absent' glr-solve --initial absent
}

@test "a cut-off stream is refused" {
    for program in "${STREAM_READERS[@]}"; do
        working_command "$program"
        head -c -1 "${command[-1]}" >cut-off
        refuses "^$program: cut-off is cut off" "${command[@]::${#command[@]}-1}" cut-off -o out
        [ ! -e out ]
    done
}

@test "a cut-off table is refused" {
    head -n -3 "$SHARED/table" >cut-off
    refuses 'cut-off: the table is cut off' compare cut-off
    refuses 'cut-off: the table is cut off' kt-plot cut-off
    refuses 'cut-off: the table is cut off' kt-hist --merge cut-off
}

@test "the wrong kind of input is refused, with what to give" {
    cd "$SHARED"
    for program in "${STREAM_READERS[@]}"; do
        refuses 'table is not a satshower stream; give' "$program" table
    done
    for program in "${TEXT_READERS[@]}"; do
        refuses 'grid is a binary stream, where a text table is needed' "$program" grid
    done
    for program in csrg-solve shower-back shower-fwd grid-eval dijet-gen dis-gen dis-eval; do
        refuses 'cascades holds cascades, not a grid' "$program" cascades
    done
    refuses 'holds a grid, not cascades; pass it through shower-back' kt-hist grid
    refuses 'holds a grid, not cascades' cascade-export grid
    refuses 'no cascades yet' cascade-export hard
    refuses 'use shower-back' shower-fwd hard
    refuses 'needs whole events' cascade-export --format lhe cascades
    refuses 'holds several streams' grid-eval <(cat grid grid)
    refuses 'is no dipole table' grid-import table
}

@test "a full disk is reported" {
    [ -w /dev/full ] || skip "there is no /dev/full"
    for program in glr-solve "${!INPUT[@]}"; do
        working_command "$program"
        refuses "^$program: cannot write standard output: No space left" \
            bash -c '"$@" >/dev/full' - "${command[@]}"
    done
    refuses 'cannot write /dev/full: No space left' glr-solve --eta-max 0 -o /dev/full
}

@test "when -o runs out of room, the old file stays and nothing else does" {
    mkdir folder
    echo old >folder/out
    for program in glr-solve "${!INPUT[@]}"; do
        working_command "$program"
        # The message passes through a pipe, since the limit would hold for bats's file too.
        run -2 bash -c '(ulimit -f 0 && exec "$@") 2>&1 | cat; exit "${PIPESTATUS[0]}"' - \
            "${command[@]}" -o folder/out
        [[ ${#lines[@]} -eq 1 && $output == "$program: cannot write folder/out: File too large"* ]]
        [[ $(ls -A folder) == out && $(<folder/out) == old ]]
    done
}

@test "-o appears only when whole, and a signal leaves the old file alone" {
    mkfifo pipe
    mkdir folder
    echo old >folder/out
    for signal in TERM USR1; do
        cascade-export pipe -o folder/out 3>&- &
        exec 5>pipe # returns once the program has opened its output, and then its input
        head -c -50 "$SHARED/cascades" >&5
        [[ $(find folder -type f | wc -l) -eq 2 && $(<folder/out) == old ]]
        kill -s $signal $!
        exec 5>&-
        wait $! || [ "$(kill -l $?)" = $signal ]
        [[ $(ls -A folder) == out && $(<folder/out) == old ]]
    done
}

@test "-o may name the input" {
    cp "$SHARED/grid" file
    csrg-solve file -o file
    cmp file "$SHARED/resummed"
    refuses 'off the grid' shower-back --eta 9 file -o file
    cmp file "$SHARED/resummed"
}

@test "-o writes through a symbolic link, and keeps the permissions" {
    mkdir folder
    echo old >folder/target
    chmod 600 folder/target
    ln -s target folder/link
    refuses 'out of range' tiny_grid --qs2 0 -o folder/link
    [ "$(<folder/target)" = old ]
    tiny_grid -o folder/link
    [[ -L folder/link && $(stat -c %a folder/target) == 600 ]]
    cmp folder/target "$SHARED/grid"
    ln -s folder/new dangling
    tiny_grid -o dangling
    cmp folder/new "$SHARED/grid"
}

@test "-o that cannot be written is refused" {
    ln -s loop loop
    refuses 'cannot write loop: Too many levels' glr-solve -o loop
    refuses 'cannot write absent/out: No such file' glr-solve -o absent/out
    refuses 'cannot write \.: Is a directory' glr-solve -o .
    refuses 'name is empty' glr-solve -o ''
}

@test "no stream is written to a terminal, and none is awaited from one" {
    for program in glr-solve csrg-solve grid-import shower-back shower-fwd dijet-gen dis-gen; do
        working_command $program
        run -2 on_terminal "${command[@]}"
        [[ ${#lines[@]} -eq 1 && $output == "$program: the output is binary"* ]]
    done
    run -2 on_terminal kt-hist
    [[ $output == "kt-hist: there is no input"* ]]
}

@test "a closed pipe is silent, even if the caller ignores SIGPIPE" {
    # A reader is held only until the pipe is open. Waiting for one to exit is unreliable in bash.
    mkfifo pipe
    exec 6<>pipe
    exec 5>pipe 6<&-
    for program in glr-solve "${!INPUT[@]}"; do
        working_command "$program"
        run -141 bash -c 'trap "" PIPE; exec "$@" >&5' - "${command[@]}"
        [ -z "$output" ]
    done
}

@test "a failure upstream yields no histogram and no verdict" {
    run -2 --separate-stderr bash -c 'glr-solve --qs2 0 | csrg-solve | shower-back | kt-hist | compare'
    [[ -z $output && ${#stderr_lines[@]} -eq 5 ]]
    refuses 'is empty' kt-hist < <(shower-back --eta 9 "$SHARED/grid" 2>/dev/null)
    [ -z "$output" ]
    # The first of two parts is whole, and the second is not.
    { cat "$SHARED/hard" && head -c 100 "$SHARED/hard"; } >parts
    refuses 'is cut off' kt-hist --observable dijet-qt < <(shower-back parts 2>/dev/null)
    [ -z "$output" ]
}

@test "csrg-solve starts from MV on /dev/null, but not on an empty pipe" {
    csrg-solve --q-max 4 </dev/null | grid-eval | rows >idle
    csrg-solve --q-max 4 --initial mv < <(true) | grid-eval | rows | cmp - idle
    glr-solve --eta-max 0 | csrg-solve --q-max 4 | grid-eval | rows | cmp - idle
    refuses 'standard input is empty' csrg-solve < <(true)
}

@test "a value off the grid is refused, with the option that would cover it" {
    cd "$SHARED"
    for program in grid-eval shower-back shower-fwd; do
        refuses 'eta = 3 is off the grid.*--eta-max' $program --eta 3 grid
        refuses 'eta = -1 is off the grid' $program --eta -1 grid
        refuses 'Q = 5 is off the grid.*csrg-solve' $program --q 5 grid
        refuses 'Q = 14 is off the grid.*--q-max' $program --q 14 resummed
        refuses 'Q = 2 is off the grid.*--q0' $program --q 2 resummed
    done
    refuses 'k = 21 is off the grid.*--uv-cutoff' grid-eval --kt 21 grid
    refuses 'k = 0.1 is off the grid.*--cutoff' shower-back --kt 0.1:2 grid
    refuses 'needs a grid with a Q axis' shower-back --stage joint grid
    refuses 'above the grid.s UV cutoff' csrg-solve --q-max 21 grid
    refuses '--eta-max' dijet-gen resummed
}

@test "Q0 near the Landau pole is refused, and the lowest that is offered works" {
    glr-solve --eta-max 0 --alphabar running --accuracy 1e-2 >grid
    refuses 'too near the Landau pole.*give at least' csrg-solve --q0 0.25 grid
    csrg-solve --q0 "${stderr##* }" --q-max 1 grid -o resummed
}

@test "a grid that is no probability is not showered" {
    tiny_grid --gamma 1.5 >negative
    csrg-solve --method analytic "$SHARED/grid" -o formula
    grid-import --cutoff 0.2 --uv-cutoff 2 "$SHARED/dipoles" >imported
    for program in shower-back shower-fwd; do
        refuses 'N is negative above k = .*--uv-cutoff' $program negative
        refuses 'use csrg-solve --method evolve' $program formula
        refuses 'imported grid does not solve.*glr-solve --initial' $program imported
    done
}

@test "a slice that the stream cannot give is refused, with the reason" {
    cd "$SHARED"
    refuses 'run from eta = 0 to 0.5' kt-hist --eta 1 cascades
    refuses 'no CS-RG stage' kt-hist --q 5 cascades
    refuses 'rebuild no slice' kt-hist hard
    refuses 'needs hard events' kt-hist --observable dijet-qt cascades
    refuses 'all start at k = 2' kt-hist <(shower-back -n 9 --kt 2 grid)
    refuses 'no GLR stage' kt-hist --eta 0.2 <(shower-fwd -n 9 --stage csrg resummed)
    refuses 'cannot rebuild N .*--match angle' kt-hist --q 5 <(shower-back -n 9 resummed)
    refuses 'in the GLR stage' kt-hist --eta 0.2 --q 5 <(shower-back -n 9 --match scale resummed)
}
