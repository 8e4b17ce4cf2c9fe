#!/usr/bin/env bash
# Merges the shards' tables into result.tsv, in the run's folder. Fails unless all are there.
#SBATCH --job-name=satshower-merge
#SBATCH --output=merge.log
#SBATCH --mem=500M
#SBATCH --time=10:00
set -euo pipefail

# shellcheck source=examples/cluster/settings.sh
source ./run-settings.sh
tables=()
missing=()
for ((shard = 0; shard < shards; shard++)); do
    tables+=("shard-$shard.tsv")
    [[ -e shard-$shard.tsv ]] || missing+=("$shard")
done
if ((${#missing[@]})); then
    echo "merge.sh: missing shards: ${missing[*]}; start the run again, which makes only those" >&2
    exit 2
fi

# kt-hist only warns if the tables leave a gap, as when one comes from another seed.
trap 'rm -f result.part' EXIT
kt-hist --merge "${tables[@]}" -o result.part
if grep -q '^# note: .* are missing' result.part; then
    echo "merge.sh: the tables are not one whole run; remove the stray ones, and start it again" >&2
    exit 2
fi
mv result.part result.tsv
