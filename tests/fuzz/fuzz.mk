# The fuzzers.

FUZZ_SECONDS ?= 600
FUZZERS ?= $(sort $(basename $(notdir $(wildcard tests/fuzz/*.c))))
FUZZ_RUNS := $(FUZZERS:%=fuzz-%)
FUZZ_BUILD := $(BUILD)/fuzz

.PHONY: fuzz fuzz-programs $(FUZZ_RUNS)

fuzz: $(FUZZ_RUNS)

# What a run finds is left as $(FUZZ_BUILD)/HARNESS-crash-*. Give that file to the harness, in
# $(FUZZ_BUILD)/tests/fuzz, to see it again.
$(FUZZ_RUNS): fuzz-%: fuzz-programs $(FUZZ_BUILD)/seeded
	@$(FUZZ_BUILD)/tests/fuzz/$* -max_total_time=$(FUZZ_SECONDS) -timeout=60 \
	    -artifact_prefix=$(FUZZ_BUILD)/$*- $(FUZZ_BUILD)/corpus/$* >$(FUZZ_BUILD)/$*.log 2>&1 || \
	    { tail -n 60 $(FUZZ_BUILD)/$*.log; exit 1; }
	@echo "$*: $$(tail -n 1 $(FUZZ_BUILD)/$*.log)"

fuzz-programs:
	+@$(call sanitized,$(FUZZ_BUILD),$(SANITIZE) -fsanitize=fuzzer-no-link) LDFLAGS=-no-pie \
	    $(FUZZERS:%=$(FUZZ_BUILD)/tests/fuzz/%)

$(FUZZERS:%=$(BUILD)/tests/fuzz/%): %: %.o $(LIBRARY)
	$(call brief,LINK)$(CC) $(CFLAGS) -fsanitize=fuzzer $^ $(LIBS) -o $@

$(FUZZ_BUILD)/seeded: tests/fuzz/seed.sh tests/inputs.bash tests/data_files.bash $(PROGRAMS)
	@PATH="$(abspath $(BIN)):$$PATH" bash $< $(FUZZ_BUILD)/corpus
	@touch $@
