#!/usr/bin/env bash
# Runs the unit programs and bats suites that are named, a few at a time, and counts their tests.
set -euo pipefail

# Each test runs in a folder of its own.
case ${DATA-} in
'' | /*) ;;
*) DATA=$PWD/$DATA ;;
esac

logs=$(mktemp -d)
trap 'rm -rf "$logs"' EXIT
export logs

# run_suite FILE REASON: with a reason, each of its tests is skipped by name.
run_suite() {
    if [ -z "$2" ]; then
        bats --tap "$1"
    else
        reason=$2 awk -F'"' '/^@test / { print "ok - " $2 " # skip " ENVIRON["reason"] }' "$1"
    fi
}

run_one() {
    local folder log reports status=0
    folder=$(mktemp -d "$logs/suite.XXXXXX") # two suites may have one name
    log=$folder/$(basename "$1").tap reports=$folder/report
    # A sanitizer writes to a file, since a test may ignore a status, or expect a failure.
    export ASAN_OPTIONS="log_path='$reports':handle_abort=1:handle_sigill=1:malloc_context_size=4"
    ASAN_OPTIONS+=:quarantine_size_mb=64
    export UBSAN_OPTIONS="log_path='$reports':print_stacktrace=1"
    case $1 in
    *pythia/*.bats) run_suite "$1" "${PYTHIA_MISSING-}" ;;
    *rivet/*.bats) run_suite "$1" "${PYTHIA_MISSING:-${RIVET_MISSING-}}" ;;
    *.bats) run_suite "$1" '' ;;
    *) "$1" ;;
    esac >"$log" 2>&1 </dev/null || status=$?
    if [ "$status" -ne 0 ] && ! grep -q '^not ok' "$log"; then
        echo "not ok - ended with status $status" >>"$log"
    fi
    set -- "$1" "$reports".*
    if [ -e "$2" ]; then
        echo "not ok - a sanitizer made $(($# - 1)) reports, and this is one" >>"$log"
        sed 's/^/#   /' "$2" >>"$log"
    fi
    printf '# %s\n%s\n' "$1" "$(cat "$log")"
}
export -f run_suite run_one

# The suites call make themselves, and must not join this one's job server.
unset MAKEFLAGS MFLAGS MAKELEVEL
# A version manager's shim costs more than most of the scripts that it starts.
mkdir "$logs/bin"
printf '#!/usr/bin/env bash\nexec %q "$@"\n' "$(python3 -c 'import sys; print(sys.executable)')" \
    >"$logs/bin/python3"
chmod +x "$logs/bin/python3"
PATH=$logs/bin:$PATH
# One more than the CPUs, since a suite often waits for the disk.
at_once=$(($(getconf _NPROCESSORS_ONLN) + 1))
# shellcheck disable=SC2016 # the inner shell expands it
printf '%s\0' "$@" | xargs -0 -n 1 -P "$((at_once < 8 ? at_once : 8))" bash -c 'run_one "$1"' run

count() { cat "$logs"/*/*.tap | grep -cE "$1" || true; }
skipped=$(count '^ok .*# skip')
failed=$(count '^not ok')
(cd "$logs" && grep -H '^ok .*# skip' ./*/*.tap) |
    sed -E 's|^\./[^/]*/(.*)\.tap:ok [0-9]* *(- )?(.*) # skip *(.*)|skipped: \1: \3 (\4)|' |
    sort -s -k2,2 || true
(cd "$logs" && grep -H '^not ok' ./*/*.tap) | sed -E 's|^\./[^/]*/(.*)\.tap:not ok [0-9]* *(- )?|FAILED: \1: |' || true
echo "$(($(count '^ok') - skipped)) passed, $failed failed, $skipped skipped"
[ "$failed" -eq 0 ]
