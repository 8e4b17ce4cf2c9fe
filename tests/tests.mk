# The tests and the linters. Included by the top Makefile.

# Each file in unit/ is a program that prints TAP. Those in support/ are called by the bats suites.
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/unit/*.c)))
SUPPORT := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/support/*.c)))
SUITES ?= $(sort $(wildcard tests/*.bats))

.PHONY: check test-programs lint lint-format lint-tidy lint-strict lint-shell lint-man \
        lint-python check-arm64

$(UNIT_TESTS) $(SUPPORT): $(BUILD)/%: $(BUILD)/%.o $(LIBRARY)
	$(CC) $(CFLAGS) $^ $(LIBS) -o $@

test-programs: all $(UNIT_TESTS) $(SUPPORT)

check: test-programs
	@SAT_BUILD=$(abspath $(BUILD)) bash tests/run.sh $(UNIT_TESTS) $(SUITES)

# Compiles, and does not link: Debian's GSL for ARM64 cannot be installed beside the machine's own.
# Its headers, like zlib's and Random123's, serve every CPU.
check-arm64: | $(AFTER_DEPS)
	@$(MAKE) -s BUILD=$(BUILD)/arm64 CC=aarch64-linux-gnu-gcc CFLAGS='-O3 -Werror' \
	    CPPFLAGS='-idirafter /usr/include' \
	    $(patsubst %.c,$(BUILD)/arm64/%.o,$(LIB_SOURCES) $(TOOL_SOURCES))

find_files = $(sort $(shell find $(1) -type f \( $(2) \) 2>/dev/null))
ALL_C = $(call find_files,lib tools tests examples,-name '*.c')
ALL_SHELL = .ci/run $(call find_files,tools tests examples,-name '*.sh' -o -name '*.bash' \
                                      -o -name '*.bats' -o -name '*.sbatch')

lint: lint-format lint-tidy lint-strict lint-shell lint-python lint-man

lint-format: | $(AFTER_DEPS)
	@clang-format --dry-run -Werror $(ALL_C) \
	    $(call find_files,lib tools tests examples,-name '*.h' -o -name '*.[ch]pp')

# How many states clang's analyzer may visit in a function. This is its own default.
ANALYZER_NODES ?= 225000
ANALYZER = -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_NODES)

lint-tidy: $(ALL_C:%=$(BUILD)/tidy/%.ok)

$(BUILD)/tidy/%.ok: % .clang-tidy $(wildcard lib/*.h lib/*/*.h tests/*/*.h) | $(AFTER_DEPS)
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(LANGUAGE) $(GSL_CFLAGS) $(ANALYZER) >$@.log 2>&1 || \
	    { cat $@.log; exit 1; }
	@touch $@

lint-strict: | $(AFTER_DEPS)
	@$(MAKE) -s BUILD=$(BUILD)/strict CFLAGS='-O2 -Werror' all

lint-shell: | $(AFTER_DEPS)
	@shellcheck -x $(ALL_SHELL)

lint-python: | $(AFTER_DEPS)
	@pyflakes3 $(call find_files,tools tests examples,-name '*.py')

lint-man: | $(AFTER_DEPS)
	@mandoc -T lint -W warning man/*.[1-9]

-include tests/bench/bench.mk tests/fuzz/fuzz.mk tests/slurm/slurm.mk
-include tests/reference/reference.mk tests/calibration/calibration.mk
-include $(wildcard $(BUILD)/tests/*/*.d)
