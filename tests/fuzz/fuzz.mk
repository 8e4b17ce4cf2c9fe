# The fuzzers, and the suites under the sanitizers.

FUZZ_SECONDS ?= 600
FUZZERS ?= $(sort $(basename $(notdir $(wildcard tests/fuzz/*.c))))
FUZZ_RUNS := $(FUZZERS:%=fuzz-%)
FUZZ_BUILD := $(BUILD)/fuzz
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

# $(call sanitized,FOLDER,FLAGS) is make for such a build. Line tables are all that a report needs.
# -no-pie keeps a program out of ASan's own addresses, however widely the kernel randomises.
sanitized = $(MAKE) -s BUILD=$(1) CC=clang CXX=clang++ CFLAGS='-O2 -g1 -Wno-pass-failed $(2)' \
            CXXFLAGS='-O1 -g1 $(2)'

.PHONY: fuzz fuzz-programs $(FUZZ_RUNS) check-sanitizers check-threads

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

# These suites test scripts and make rules, and reach no C code that the others do not.
SCRIPT_SUITES := $(addprefix tests/,cluster.bats deps.bats figures.bats install.bats manual.bats \
                                    rivet/%)
# Names of further suites to leave out.
WITHOUT ?=

check-sanitizers:
	+@SAT_SANITIZED=1 UBSAN_OPTIONS=print_stacktrace=1 \
	    $(call sanitized,$(BUILD)/sanitize,$(SANITIZE)) LDFLAGS=-no-pie \
	    SUITES='$(filter-out $(SCRIPT_SUITES) $(WITHOUT:%=tests/%.bats),$(SUITES))' check
	@$(MAKE) -s check-threads

check-threads:
	+@$(call sanitized,$(BUILD)/threads,-fsanitize=thread) all
	@PATH="$(abspath $(BUILD)/threads/bin):$$PATH" bash tests/fuzz/threads.sh
