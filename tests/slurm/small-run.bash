# A small run of examples/cluster, in which one shard can be held up half-way and killed.
# For the Slurm and the GNU parallel suite.
# shellcheck shell=bash disable=SC2034 # the suites use these names

CLUSTER=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../examples/cluster" && pwd)
RUN="my run's {} \$folder"
SETTINGS='my settings.sh'

# The limit only keeps a broken run from hanging.
eventually() {
    local deadline=$((SECONDS + 120))
    until "$@"; do
        ((SECONDS < deadline)) || { echo "gave up waiting for: $*" && return 1; }
        sleep 0.1
    done
}

# A held shard passes on the start of its stream, and writes its process number to `held`.
write_settings() {
    cat >"$SETTINGS" <<'END'
shards=4
solve() { glr-solve --eta-max 2; }
hold() { head -c 300000 && echo "$BASHPID" >held && exec sleep 600; }
shower() {
    local gate=cat
    echo "$2" >>started
    [ ! -e "hold-${2%/*}" ] || gate=hold
    shower-back -n 40001 --level 0 "$@" | "$gate"
}
histogram() { kt-hist --eta 0,2 --bins 8 "$@"; }
END
}

hold_shard() {
    mkdir -p "$RUN"
    touch "$RUN/hold-$1"
}

release_shard() { rm "$RUN"/hold-* "$RUN/held" "$RUN/started"; }

equals_single_run() {
    glr-solve --eta-max 2 | shower-back -n 40001 | kt-hist --eta 0,2 --bins 8 | rows >single
    rows "$RUN/result.tsv" | diff single -
}
