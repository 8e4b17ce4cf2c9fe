# Under the sanitizers, small.c shrinks the work and leaves a mark. No result is then as the test
# expects, so it walks on past its verdicts, and only a sanitizer's report can fail it.
export SAT_SHRUNK=${BATS_TEST_TMPDIR:-$BATS_FILE_TMPDIR}.shrunk

shrunk() { [[ -e $SAT_SHRUNK || -e $BATS_FILE_TMPDIR.shrunk ]]; }

# With SANITIZE_SECONDS, it starts no command once its programs have used that much CPU time.
# A test of bad input is always walked to its end.
end_if_long() {
    local stat
    ((BASHPID == $$)) && [[ -z ${tests_bad_input-} ]] && shrunk && read -ra stat </proc/$$/stat &&
        ((stat[15] + stat[16] > allowed_ticks)) || return 0
    trap - DEBUG
    skip "the rest, after $SANITIZE_SECONDS s under the sanitizers"
}

walk() {
    trap '! shrunk || set +e' ERR
    LC_ALL=C printf -v allowed_ticks %.0f "${SANITIZE_SECONDS:-0}e2"
    [[ -z ${SANITIZE_SECONDS-} ]] || trap end_if_long DEBUG
}

teardown() {
    trap - DEBUG
    ! shrunk || echo '#   at a small size, judged by the sanitizers alone' >&3
}

# For setup_file. Before each test, bats sets the traps anew, and setup calls `walk`.
trap '! shrunk || set +e' ERR
