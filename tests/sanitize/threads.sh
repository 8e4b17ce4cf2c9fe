#!/usr/bin/env bash
# Runs the threaded paths of the programs on the PATH, which are built with ThreadSanitizer.
set -uo pipefail
export TSAN_OPTIONS=halt_on_error=1

folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit

# TSan cannot start where addresses are randomised too widely, unless that may be switched off.
launch=(env)
if setarch -R true 2>/dev/null; then launch=(setarch -R); fi
for _ in {1..20}; do
    if ! { "${launch[@]}" glr-solve --version; } >probe 2>&1; then
        echo "ThreadSanitizer cannot run on this machine, so the threads were not checked:"
        head -n 3 probe
        echo "0 passed, 0 failed, 1 skipped"
        exit 0
    fi
done

passed=0
failed=0

# ends_with STATUS COMMAND...: a race makes the status 66.
ends_with() {
    "${launch[@]}" "${@:2}" 2>log
    if [ $? -eq "$1" ]; then
        echo "ok $((++passed + failed)) under TSan: ${*:2}"
    else
        echo "not ok $((passed + ++failed)) under TSan: ${*:2}"
        cat log
    fi
}

ends_with 0 glr-solve --eta-max 3 --accuracy 1e-2 -o small-x
ends_with 0 csrg-solve --q0 1.5 --q-max 100 small-x -o grid
for shower in shower-back shower-fwd; do
    ends_with 0 $shower --threads 4 -n 20000 --verbose grid -o cascades
    ends_with 0 $shower --threads 4 -n 20000 --scheme paper --eta 1 small-x -o cascades
done
ends_with 0 dijet-gen --threads 4 -n 10000 --beams 10x100 grid -o hard
ends_with 0 shower-back --threads 4 hard -o events
head -c "$(($(wc -c <hard) - 200000))" hard >cut-off
ends_with 2 shower-back --threads 4 cut-off -o events

echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
