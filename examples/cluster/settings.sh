# Settings for a table of kt-hist. Copy this file and edit the copy; the programs come from the PATH.
# shellcheck shell=bash disable=SC2034 # the other scripts use these names

shards=16

# Writes the grid, once.
solve() { glr-solve --eta-max 4; }

# Reads the grid, and gets --shard I/N. -n is the total over all shards.
# For whole events: dijet-gen -n 1e7 --level 0 "$@" | shower-back --level 0
shower() { shower-back -n 1e9 --level 0 "$@"; }

# Reads one shard's cascades, and gets -o FILE.
histogram() { kt-hist --eta 0,2,4 "$@"; }
