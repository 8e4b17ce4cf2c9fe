# Under the sanitizers, small.c shrinks the work and leaves a mark. No result is then as the test
# expects, so it walks on past its verdicts, and only a sanitizer's report can fail it.
export SAT_SHRUNK=${BATS_TEST_TMPDIR:-$BATS_FILE_TMPDIR}.shrunk

shrunk() { [[ -e $SAT_SHRUNK || -e $BATS_FILE_TMPDIR.shrunk ]]; }

walk() { trap '! shrunk || set +e' ERR; }

teardown() {
    ! shrunk || echo '#   at a small size, judged by the sanitizers alone' >&3
}

# For setup_file. Before each test, bats sets the traps anew, and setup calls `walk`.
walk
