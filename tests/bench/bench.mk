.PHONY: bench bench-hadrons

# Always -O2, whatever CFLAGS says: it is the unit.
$(BUILD)/yardstick: tests/bench/yardstick.c
	@mkdir -p $(@D)
	$(call brief,CC)$(CC) -O2 $(GSL_CFLAGS) $(CPPFLAGS) $< -lm -o $@

$(BUILD)/given-ends: $(BUILD)/tests/bench/given-ends.o $(LIBRARY)
	$(LINK)

run_bench = SAT_BUILD=$(abspath $(BUILD)) bash tests/bench/$(1).sh

bench: all $(BUILD)/yardstick $(BUILD)/given-ends $(if $(PYTHIA_MISSING),,$(PYTHIA_DIS))
	@$(call run_bench,bench)
	@echo; $(if $(PYTHIA_MISSING),echo 'Skipping hadrons: $(PYTHIA_MISSING).',$(call run_bench,hadrons))

bench-hadrons: need-pythia all $(BUILD)/yardstick $(PYTHIA_DIS)
	@$(call run_bench,hadrons)
