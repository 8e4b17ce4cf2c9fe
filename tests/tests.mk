# The tests.

# Each file in unit/ is a program that prints TAP. Those in support/ are called by the bats suites.
UNIT_TESTS := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/unit/*.c)))
SUPPORT := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/support/*.c)))
PYTHIA_SUITES := $(sort $(wildcard tests/pythia/*.bats))
# The longest start first, so that no core waits at the end.
LONG_SUITES := $(wildcard $(patsubst %,tests/%.bats,regulators closure fit dis_events manual wide \
                                                    diffractive_events))
SUITES ?= $(LONG_SUITES) $(sort $(wildcard tests/rivet/*.bats)) $(PYTHIA_SUITES) \
          $(filter-out $(LONG_SUITES),$(sort $(wildcard tests/*.bats)))
# Between them these run every program and every reader.
QUICK_SUITES := $(patsubst %,tests/%.bats,data formats kinematics layers mutants outputs solvers)

.PHONY: check check-quick check-pythia check-arm64 test-programs

$(UNIT_TESTS) $(SUPPORT): $(BUILD)/%: $(BUILD)/%.o $(LIBRARY)
	$(LINK)

$(BUILD)/tests/support/read-hepmc3: tests/support/read-hepmc3.cpp
	@mkdir -p $(@D)
	$(call brief,CXX)$(CXX) $< -lHepMC3 -o $@

# These stand on HepMC3 or PYTHIA alone, which do the work, so optimising them would only take time.
OUTSIDE_SUPPORT := $(BUILD)/tests/support/read-hepmc3 $(if $(PYTHIA_MISSING),,$(PYTHIA_SUPPORT))
$(PYTHIA_SUPPORT): private CXXFLAGS += -O0 -g0

test-programs: $(OUTSIDE_SUPPORT) all $(UNIT_TESTS) $(SUPPORT)

# DATA names a folder of measured data, for the tests that use it. Without one they are skipped.
export DATA
RUN_TESTS = SAT_BUILD=$(abspath $(BUILD)) PYTHIA_MISSING=$(call quote,$(PYTHIA_MISSING)) \
            RIVET_MISSING=$(call quote,$(RIVET_MISSING)) RIVET_BIN=$(call quote,$(RIVET_BIN)) \
            bash tests/run.sh

check: $(if $(filter tests/rivet/%,$(SUITES)),rivet-programs) test-programs
	@$(RUN_TESTS) $(SUITES) $(UNIT_TESTS)

check-quick: test-programs
	@$(RUN_TESTS) $(QUICK_SUITES) $(UNIT_TESTS)

check-pythia: need-pythia test-programs
	@$(RUN_TESTS) $(PYTHIA_SUITES)

# Compiles, and does not link: Debian's GSL for ARM64 cannot be installed beside the machine's own.
# Its headers, like zlib's, serve every CPU. The optimiser's warnings are left to `make lint`.
check-arm64:
	@$(MAKE) -s BUILD=$(BUILD)/arm64 CC=aarch64-linux-gnu-gcc CFLAGS='-O0 -Werror' \
	    CPPFLAGS='-idirafter /usr/include' \
	    $(patsubst %.c,$(BUILD)/arm64/%.o,$(LIB_SOURCES) $(TOOL_SOURCES))

-include $(wildcard $(BUILD)/tests/*/*.d)
