#!/usr/bin/env bash
# Makes one shard, in the run's folder: `bash shard.sh I`, or as a task of a job array.
# Its files appear only when whole, so a killed shard leaves none.
#SBATCH --job-name=satshower-shard
#SBATCH --output=shard-%a.log
#SBATCH --cpus-per-task=1
#SBATCH --mem=1G
#SBATCH --time=1:00:00
set -euo pipefail

# shellcheck source=examples/cluster/steps.bash
source ./steps.bash
make_shard "${1:-${SLURM_ARRAY_TASK_ID:?give the number of a shard}}"
