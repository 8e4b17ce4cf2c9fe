# The linters, on all code, and the compilers' warnings as errors, on the programs and the library.

find_files = $(sort $(shell find lib tools tests examples -type f \( $(1) \) 2>/dev/null))
ALL_C = $(call find_files,-name '*.c')
ALL_CXX = $(call find_files,-name '*.cpp' -o -name '*.cc')
ALL_HEADERS := $(wildcard lib/*.h lib/*/*.h tests/*/*.h)

LINTERS := $(addprefix lint-,format tidy strict shell python man)
.PHONY: lint $(LINTERS)

lint: $(LINTERS)

lint-format:
	@clang-format --dry-run -Werror $(ALL_C) $(ALL_CXX) $(ALL_HEADERS)

# How many states clang's analyzer may visit in a function. This is its own default.
ANALYZER_NODES ?= 225000
# $(call tidy,COMMAND,COMPILER-FLAGS)
tidy = $(call brief,TIDY)mkdir -p $(@D) && $(1) --quiet $< -- $(2) $(GSL_CFLAGS) \
       -Xclang -analyzer-config -Xclang max-nodes=$(ANALYZER_NODES) >$@.log 2>&1 && touch $@ || \
       { cat $@.log; exit 1; }

lint-tidy: $(patsubst %,$(BUILD)/tidy/%.ok,$(ALL_CXX) $(ALL_C))

$(BUILD)/tidy/%.c.ok: %.c .clang-tidy $(ALL_HEADERS)
	$(call tidy,clang-tidy,$(LANGUAGE))

# From version 22 on it skips the headers of PYTHIA and Rivet, which is most of the work. It gets
# the usual version's checks, so that it finds the same.
CXX_TIDY = $$(command -v clang-tidy-22 || echo clang-tidy)
USUAL_CHECKS = $$(clang-tidy --list-checks | sed -n 's/^    \(.*\)/,\1/p' | tr -d '\n')
# Plain records may have methods. Rivet registers an analysis by a static object.
CXX_CHECKS = $(CXX_TIDY) --checks=-\*$(USUAL_CHECKS),-misc-non-private-member-variables-in-classes
RIVET_CHECKS = $(CXX_CHECKS),-cert-err58-cpp

$(BUILD)/tidy/%.cpp.ok: %.cpp .clang-tidy $(ALL_HEADERS) $(PYTHIA_CARD) | need-pythia
	$(call tidy,$(CXX_CHECKS),-std=c++17 $(HADRONS_CFLAGS) $(HEPMC3_CFLAGS))

$(BUILD)/tidy/%.cc.ok: %.cc .clang-tidy | need-rivet
	$(call tidy,$(RIVET_CHECKS),-std=c++17 -isystem $(call quote,$(RIVET_BIN)/../include))

SOURCE_OBJECTS := $(LIB_OBJECTS) $(TOOL_SOURCES:%.c=$(BUILD)/%.o) $(HADRONS_OBJECTS) $(ISAL_OBJECT)

lint-strict: need-pythia $(SOURCE_OBJECTS)
	@said=$$(cat $(SOURCE_OBJECTS:=.said)) && [ -z "$$said" ] || { echo "$$said"; exit 1; }

lint-shell:
	@shellcheck -x .ci/run $(call find_files,-name '*.sh' -o -name '*.bash' -o -name '*.bats')

# The module and its example are held to more than the scripts are.
TYPED_PYTHON := lib/satshower.py examples/gold.py
python_tool = PATH=$(call quote,$(SATSHOWER_CONDA))-python/bin:"$$PATH" $(1)
RUFF := $(call python_tool,ruff check) --quiet --isolated --no-cache --target-version py39

lint-python:
	@$(RUFF) --select F $(call find_files,-name '*.py')
	@$(RUFF) --select E,W,B,UP,SIM --line-length 120 $(TYPED_PYTHON)
	@$(call python_tool,mypy) --strict --ignore-missing-imports --no-error-summary \
	    --cache-dir $(BUILD)/mypy $(TYPED_PYTHON)

lint-man:
	@mandoc -T lint -W warning man/*.[1-9]
