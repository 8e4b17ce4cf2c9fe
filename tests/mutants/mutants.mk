.PHONY: check-mutants

# MUTANTS is a regular expression that picks some of them by name.
check-mutants: | $(AFTER_DEPS)
	@MAKE='$(MAKE)' bash tests/mutants/run.sh '$(MUTANTS)'
