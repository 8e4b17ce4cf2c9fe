.PHONY: bench

# Always -O2, whatever CFLAGS says: it is the unit.
$(BUILD)/yardstick: tests/bench/yardstick.c
	@mkdir -p $(@D)
	$(call brief,CC)$(CC) -O2 $(GSL_CFLAGS) $(CPPFLAGS) $< -lm -o $@

$(BUILD)/given-ends: $(BUILD)/tests/bench/given-ends.o $(LIBRARY)
	$(LINK)

bench: all $(BUILD)/yardstick $(BUILD)/given-ends
	@SAT_BUILD=$(abspath $(BUILD)) bash tests/bench/bench.sh
