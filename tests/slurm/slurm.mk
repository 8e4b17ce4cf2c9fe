# The Slurm example on a real Slurm. It is outside `make check`, since it needs Slurm's daemons.

.PHONY: check-slurm
check-slurm: need-pythia need-rivet all
	@$(RUN_TESTS) tests/slurm/slurm.bats
