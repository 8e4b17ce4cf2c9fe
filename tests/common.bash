# Loaded by every suite: puts the programs on the PATH, and has what most tests need.
# shellcheck disable=SC2034,SC2154 # the suites use these names, and bats sets the others
bats_require_minimum_version 1.5.0
set -o pipefail

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
BUILD=${SAT_BUILD:-$ROOT/build}
PATH=$BUILD/bin:$BUILD/tests/support:$PATH

# shellcheck source=tests/sanitize/walk.bash
[ -z "${SAT_SANITIZED-}" ] || source "$ROOT/tests/sanitize/walk.bash"

# Each test runs in an empty folder of its own. SHARED holds what setup_file made.
setup() {
    set -o pipefail
    [ -z "${SAT_SANITIZED-}" ] || walk
    SHARED=$BATS_FILE_TMPDIR
    cd "$BATS_TEST_TMPDIR" || return
}

# Repeats of code paths that a lighter test also runs would take minutes under a sanitizer.
heavy() {
    [ -z "${SAT_SANITIZED:-}" ] || skip 'a heavy repeat'
}

# refuses PATTERN COMMAND...: status 2, and one line on standard error that matches.
refuses() {
    local pattern=$1
    shift
    run --separate-stderr "$@"
    echo "$*: status $status: $stderr"
    [ "$status" -eq 2 ] && [ "${#stderr_lines[@]}" -eq 1 ] && [[ $stderr =~ $pattern ]]
}

# A table without its comments and blank lines.
rows() {
    grep -v -e '^#' -e '^$' "$@"
}
