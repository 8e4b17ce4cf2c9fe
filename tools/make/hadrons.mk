# event-hadronize, which needs PYTHIA 8.3, and the comparisons at hadron level. Included by the top
# Makefile. examples/validate/README.md has the targets and their variables.
#
#   PYTHIA8=prefix   where PYTHIA is, if pythia8-config is not on the PATH; PYTHIA8=no leaves it out

CXXFLAGS ?= -O2 -g
CXX_WARNINGS := -Wall -Wextra -Wconversion -Wshadow
COMPILE_CXX = $(CXX) -std=c++17 $(CPPFLAGS) $(CXX_WARNINGS) -ffp-contract=off -pthread $(CXXFLAGS)

pythia = $(shell sh tools/make/pythia.sh $(1) '$(subst ','\'',$(PYTHIA8))')
PYTHIA_MISSING := $(call pythia,missing)

.PHONY: event-hadronize need-pythia check-pythia lint-hadrons

all: event-hadronize

need-pythia:
	@$(if $(PYTHIA_MISSING),echo 'make: this needs PYTHIA 8.3: $(PYTHIA_MISSING).' >&2; exit 2,:)

HADRONS_SOURCES := tools/event-hadronize.cpp $(sort $(wildcard lib/hadrons/*.cpp))
HADRONS_OBJECTS := $(HADRONS_SOURCES:%.cpp=$(BUILD)/%.o)
PYTHIA_CARD := $(BUILD)/lib/hadrons/pythia_card.inc
PYTHIA_FOUND := $(BUILD)/lib/hadrons/pythia_found
# Programs of one file each, on PYTHIA and HepMC3.
PYTHIA_DIS := $(BUILD)/examples/validate/pythia-dis
PYTHIA_SUPPORT := $(patsubst %.cpp,$(BUILD)/%,$(sort $(wildcard tests/pythia/*.cpp)))

ifeq ($(PYTHIA_MISSING),)
PYTHIA_CFLAGS := $(call pythia,cflags)
PYTHIA_LIBS := $(call pythia,libs)
event-hadronize: $(BIN)/event-hadronize
else
event-hadronize:
	@echo 'Skipping event-hadronize: $(PYTHIA_MISSING).'
endif

HADRONS_CFLAGS = -Ilib -I$(dir $(PYTHIA_CARD)) $(PYTHIA_CFLAGS)

# It changes only when another PYTHIA is found, and so remakes what was built on the old one.
$(PYTHIA_FOUND): need-pythia
	@mkdir -p $(@D)
	@echo $(PYTHIA_CFLAGS) $(PYTHIA_LIBS) | cmp -s - $@ || echo $(PYTHIA_CFLAGS) $(PYTHIA_LIBS) >$@

$(PYTHIA_CARD): examples/pythia.cmnd
	@mkdir -p $(@D)
	sed -n 's/^[[:alnum:]].*/R"card(&)card",/p' $< >$@

$(BUILD)/lib/hadrons/settings.o: $(PYTHIA_CARD)

$(HADRONS_OBJECTS): $(BUILD)/%.o: %.cpp $(PYTHIA_FOUND) | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(COMPILE_CXX) $(HADRONS_CFLAGS) -MMD -MP -c $< -o $@

$(BIN)/event-hadronize: $(HADRONS_OBJECTS) $(LIBRARY)
	@mkdir -p $(@D)
	$(CXX) $(CFLAGS) $(CXXFLAGS) $^ $(PYTHIA_LIBS) $(LIBS) -o $@

# The analysis needs HepMC3 and FastJet, and neither PYTHIA nor libsatshower.

HEPMC3_CFLAGS = $$(HepMC3-config --cflags 2>/dev/null)
HEPMC3_LIBS = $$(HepMC3-config --libs 2>/dev/null || echo -lHepMC3)
FASTJET_CFLAGS = $$(fastjet-config --cxxflags 2>/dev/null)
# Debian's fastjet-config names a library that its package lacks, and that is not needed.
FASTJET_LIBS = $$({ fastjet-config --libs 2>/dev/null || echo -lfastjet; } | sed 's/-lfastjettools//')

ANALYSIS := $(BUILD)/examples/validate/analyse
ANALYSIS_SOURCES := $(filter-out %/pythia-dis.cpp,$(sort $(wildcard examples/validate/*.cpp)))
ANALYSIS_OBJECTS := $(ANALYSIS_SOURCES:%.cpp=$(BUILD)/%.o)

$(ANALYSIS_OBJECTS): $(BUILD)/%.o: %.cpp | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(COMPILE_CXX) $(HEPMC3_CFLAGS) $(FASTJET_CFLAGS) -MMD -MP -c $< -o $@

$(ANALYSIS): $(ANALYSIS_OBJECTS)
	$(CXX) $(CXXFLAGS) $^ $(LDFLAGS) $(HEPMC3_LIBS) $(FASTJET_LIBS) -o $@

$(PYTHIA_DIS) $(PYTHIA_SUPPORT): $(BUILD)/%: %.cpp $(PYTHIA_FOUND) | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(COMPILE_CXX) $(PYTHIA_CFLAGS) $(HEPMC3_CFLAGS) $< $(LDFLAGS) $(PYTHIA_LIBS) $(HEPMC3_LIBS) -o $@

test-programs: $(ANALYSIS)

check-pythia: need-pythia all $(ANALYSIS) $(PYTHIA_DIS) $(PYTHIA_SUPPORT)
	@SAT_BUILD=$(abspath $(BUILD)) bash tests/run.sh $(sort $(wildcard tests/pythia/*.bats))

# Validation. The script takes its variables from the environment, where they stay text.

VALIDATIONS := validate validate-charged validate-flow validate-dijets dihadrons
.PHONY: $(VALIDATIONS)

# The shell expands these names; see examples/validate/README.md.
GENERATOR ?= glr-solve --tune "$$tune" $$target | csrg-solve | \
             dis-gen $$cuts -n $$events --seed $$seed | shower-back --seed $$seed
export GENERATOR

$(VALIDATIONS): need-pythia all $(ANALYSIS) $(PYTHIA_DIS)
	@SAT_BUILD=$(abspath $(BUILD)) bash examples/validate/run.sh $@

# Without PYTHIA, only the analysis can be checked.
TIDY_CXX := $(ANALYSIS_SOURCES) $(if $(PYTHIA_MISSING),,$(HADRONS_SOURCES))
# Plain records may have methods, and the virtual call is in FastJet's header.
TIDY_CXX_CHECKS := -misc-non-private-member-variables-in-classes,-clang-analyzer-optin.cplusplus.VirtualCall

lint: lint-hadrons

lint-hadrons: $(TIDY_CXX:%=$(BUILD)/tidy-cxx/%.ok) | $(AFTER_DEPS)
	@clang-format --dry-run -Werror tools/*.cpp examples/validate/*.cpp examples/validate/*.h

$(BUILD)/tidy-cxx/%.ok: % .clang-tidy $(PYTHIA_CARD) \
        $(wildcard lib/hadrons/*.h examples/validate/*.h) | $(AFTER_DEPS)
	@mkdir -p $(@D)
	@clang-tidy --quiet --checks=$(TIDY_CXX_CHECKS) $< -- -std=c++17 $(ANALYZER) \
	    $(HADRONS_CFLAGS) $(HEPMC3_CFLAGS) $(FASTJET_CFLAGS) >$@.log 2>&1 || { cat $@.log; exit 1; }
	@touch $@

-include $(wildcard $(HADRONS_OBJECTS:.o=.d) $(ANALYSIS_OBJECTS:.o=.d))
