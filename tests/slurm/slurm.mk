# The Slurm example on a real Slurm. It is outside `make check`, since it needs Slurm's daemons.

.PHONY: check-slurm
check-slurm: all | $(AFTER_DEPS)
	@SAT_BUILD=$(abspath $(BUILD)) bash tests/run.sh tests/slurm/slurm.bats
