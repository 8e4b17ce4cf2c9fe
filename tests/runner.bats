#!/usr/bin/env bats
# run.sh loses no failure, and under the sanitizers only a shrunk test is excused its verdicts.
# shellcheck disable=SC2016,SC2154 # the inner suites expand these, and common.bash sets the rest
load common

# suite FILE COMMANDS...: with a test for each.
suite() {
    mkdir -p "$(dirname "$1")"
    printf 'load %q\n' "$ROOT/tests/common" >"$1"
    for commands in "${@:2}"; do
        printf '%s "number %d" {\n%s\n}\n' @test $((++tests)) "$commands" >>"$1"
    done
}

# ends_with LINE FILE...
ends_with() {
    run bash "$ROOT/tests/run.sh" "${@:2}"
    echo "$output"
    [ "${lines[-1]}" = "$1" ]
}

@test "two suites of one name are both counted" {
    suite one/a.bats false
    suite two/a.bats true
    ends_with '1 passed, 1 failed, 0 skipped' one/a.bats two/a.bats
}

@test "a shrunk test goes on past its verdicts, but only under the sanitizers" {
    suite a.bats 'touch "$SAT_SHRUNK"; false; run -1 true; echo walked >&3' 'false; true'
    SAT_SANITIZED=1 ends_with '1 passed, 1 failed, 0 skipped' a.bats
    [[ $output == *walked* && $output == *'FAILED: a.bats: number 2'* ]]
    SAT_SANITIZED='' ends_with '0 passed, 2 failed, 0 skipped' a.bats
}

@test "a sanitizer's report fails the run, whatever the test makes of the status" {
    echo 'void abort(void); int main(int n, char **v) { int a[1] = {0}; if (!v[1]) abort(); return a[n - 1]; }' >bad.c
    cc -fsanitize=address -no-pie bad.c -o bad || skip 'this compiler has no AddressSanitizer'
    suite overflow.bats "run '$PWD/bad' overflow"
    suite crash.bats "run '$PWD/bad'"
    ends_with '2 passed, 2 failed, 0 skipped' overflow.bats crash.bats
    [[ $output == *stack-buffer-overflow* && $output == *ABRT* ]]
}

# early_readers FILE...: those that end before their pipe does, whose writer then fails now and then.
early_readers() {
    sed -e ':join' -e '/|$/ { N; s/\n */ /; b join' -e '}' "$@" |
        grep -E '[^|]\| *(grep( +-[a-zA-Z]+)* +-[a-zA-Z]*[qm]|head( +-n| +-[0-9]| +-c +[0-9]| *$| *[|)]))'
}

@test "no test or script leaves a pipe before its end" {
    for reader in 'grep -q a' 'grep -E -xq a' 'grep -m 1 a' head 'head -n 1' 'head -c 4' $'\n    grep -q a'; do
        printf 'cat file |%s\n' "$reader" >script
        early_readers script
    done
    # install.sh gives grep its patterns by a pipe, and those are read whole.
    mapfile -t scripts < <(find "$ROOT"/{tests,tools,examples} \
        \( -name '*.bats' -o -name '*.bash' -o -name '*.sh' -o -name '*.mk' \) ! -name install.sh)
    run -1 early_readers "${scripts[@]}"
}
