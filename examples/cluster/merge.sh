#!/usr/bin/env bash
# Merges the shards' histograms into result.tsv or result.yoda, in the run's folder. Fails unless all are there.
#SBATCH --job-name=satshower-merge
#SBATCH --output=merge.log
#SBATCH --mem=500M
#SBATCH --time=10:00
set -euo pipefail

# shellcheck source=examples/cluster/steps.bash
source ./steps.bash
tables=()
missing=()
for ((shard = 0; shard < shards; shard++)); do
    tables+=("shard-$shard.$suffix")
    [[ -e shard-$shard.$suffix ]] || missing+=("$shard")
done
if ((${#missing[@]})); then
    echo "merge.sh: missing shards: ${missing[*]}; start the run again, which makes only those" >&2
    exit 2
fi

trap 'rm -f "part.$suffix"' EXIT
merge "part.$suffix" "${tables[@]}"
mv "part.$suffix" "result.$suffix"
