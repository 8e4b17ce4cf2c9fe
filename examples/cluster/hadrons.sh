# Settings for e + Au events with hadrons, and Rivet's histograms of them. Copy this file and edit
# the copy. The programs, and rivet with its python3, come from the PATH.
# shellcheck shell=bash disable=SC2034 # the other scripts use these names

# A shard strikes protons or neutrons, so their proportion is right to half a shard: 8 of 20 for gold.
shards=20
protons=79
nucleons=197
# In all shards together.
events=1e6
seed=1
analyses=MC_XS,MC_FSPARTICLES

solve() { glr-solve --tune hera-wide --target Au | csrg-solve; }

# Reads the grid, gets --shard, --nucleon, -n and --seed, and writes whole events.
generate() { dis-gen --beams 5x41 --level 0 "$@" | shower-back --level 0; }

suffix=yoda

# How many of the first $1 shards strike protons.
proton_shards() { echo $(((2 * $1 * protons + nucleons) / (2 * nucleons))); }

# The events are kept, so a shard that failed only in Rivet does not make them again.
make_shard() {
    local nucleon=n
    (($(proton_shards $(($1 + 1))) == $(proton_shards "$1"))) || nucleon=p
    [[ -e shard-$1.hepmc3.gz ]] ||
        generate --shard "$1/$shards" --nucleon $nucleon -n "$events" --seed "$seed" <grid.gz |
        event-hadronize --seed "$seed" -o "shard-$1.hepmc3.gz"
    rivet --quiet --dump 0 --analysis "$analyses" -o "part-$1.yoda" "shard-$1.hepmc3.gz"
    mv "part-$1.yoda" "shard-$1.yoda"
}

# The shards are samples of one cross section, that for a nucleon, though their beams differ.
merge() { rivet-merge --quiet --equiv --ignore-beams -o "$@"; }
