# Settings for e + Au events with hadrons, and Rivet's histograms of them. Copy this file and edit
# the copy. The programs, and rivet with its python3, come from the PATH.
# shellcheck shell=bash disable=SC2034 # the other scripts use these names

shards=20
# In all shards together.
events=1e6
seed=1
analyses=MC_XS,MC_FSPARTICLES

solve() { glr-solve --tune eic --target Au | csrg-solve; }

# The tune mixes protons and neutrons. This reads the grid, gets --shard, -n and --seed, and writes whole events.
generate() { dis-gen --beams 5x41 --level 0 "$@" | shower-back --level 0; }

suffix=yoda

# Rivet would stop where the beam changes from a proton to a neutron, but for --ignore-beams.
# The events are kept, so a shard that failed only in Rivet does not make them again.
make_shard() {
    [[ -e shard-$1.hepmc3.gz ]] ||
        generate --shard "$1/$shards" -n "$events" --seed "$seed" <grid.gz |
        event-hadronize --seed "$seed" -o "shard-$1.hepmc3.gz"
    rivet --quiet --ignore-beams --dump 0 --analysis "$analyses" -o "part-$1.yoda" "shard-$1.hepmc3.gz"
    mv "part-$1.yoda" "shard-$1.yoda"
}

# The shards are samples of one cross section, that for a nucleon.
merge() { rivet-merge --quiet --equiv --ignore-beams -o "$@"; }
