# What the benches share. It moves into a scratch folder.
export LC_ALL=C PATH=$SAT_BUILD/bin:$PATH
RUNS=${RUNS:-3}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# once FORMAT PIPELINE: the sum of the times that bash's TIMEFORMAT names.
once() {
    local TIMEFORMAT=$1
    { time bash -o pipefail -c "$2" >/dev/null 2>&3; } 3>&2 2>&1 | awk '{ print $1 + $2 }'
}

least() { sort -g "$1" | sed -n 1p; }

# best FORMAT PIPELINE: the least of RUNS runs.
best() {
    local run
    for ((run = 0; run < RUNS; run++)); do
        once "$1" "$2" || exit
    done | least -
}

peak_megabytes() {
    env time -f %M -o memory "$@" >/dev/null
    awk '{ printf "%.1f", $1 / 1024 }' memory
}
