# The steps of a run, in its folder: those for tables of kt-hist, unless the settings define others.
# shellcheck shell=bash disable=SC2034 # the other scripts use these names

# Of the file that a finished shard leaves, and of the result.
suffix=tsv

# make_shard I: shard-I.$suffix must appear only when all is whole.
make_shard() {
    shower --shard "$1/$shards" <grid.gz | histogram -o "shard-$1.tsv"
}

# merge RESULT FILE...
merge() {
    kt-hist --merge "${@:2}" -o "$1"
    # kt-hist only warns if the tables leave a gap, as when one comes from another seed.
    if grep -q '^# note: .* are missing' "$1"; then
        echo "merge.sh: the tables are not one whole run; remove the stray ones, and start it again" >&2
        exit 2
    fi
}

# shellcheck source=examples/cluster/settings.sh
source ./run-settings.sh
