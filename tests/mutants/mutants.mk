.PHONY: check-mutants

# MUTANTS is a regular expression that picks some of them by name.
check-mutants:
	@MAKE='$(MAKE)' bash tests/mutants/run.sh '$(MUTANTS)'
