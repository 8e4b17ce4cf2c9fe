#!/usr/bin/env bash
# Makes one shard's table, in the run's folder: `bash shard.sh I`, or as a task of a job array.
# The table appears only when whole, so a killed shard leaves none.
#SBATCH --job-name=satshower-shard
#SBATCH --output=shard-%a.log
#SBATCH --cpus-per-task=1
#SBATCH --mem=500M
#SBATCH --time=1:00:00
set -euo pipefail

# shellcheck source=examples/cluster/settings.sh
source ./run-settings.sh
shard=${1:-${SLURM_ARRAY_TASK_ID:?give the number of a shard}}
shower --shard "$shard/$shards" <grid.gz | histogram -o "shard-$shard.tsv"
