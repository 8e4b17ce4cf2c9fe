# event-hadronize, which needs PYTHIA 8.3, and the way to Rivet.
#
#   PYTHIA8=prefix   where PYTHIA is, if pythia8-config is not on the PATH; PYTHIA8=no leaves it out

CXXFLAGS ?= -O2 -g
CXX_WARNINGS := -Wall -Wextra -Wconversion -Wshadow
COMPILE_CXX = $(CXX) -std=c++17 $(GSL_CFLAGS) $(CPPFLAGS) $(CXX_WARNINGS) -ffp-contract=off \
              $(CAUTION) -pthread $(CXXFLAGS)

ask = $(shell SATSHOWER_CONDA=$(call quote,$(SATSHOWER_CONDA)) sh tools/make/$(1))
pythia = $(call ask,pythia.sh $(1) $(call quote,$(PYTHIA8)))
PYTHIA_MISSING := $(call pythia,missing)
RIVET_MISSING := $(call ask,rivet.sh missing)
RIVET_BIN := $(call ask,rivet.sh bin)

.PHONY: event-hadronize need-pythia need-rivet

all: event-hadronize

need = @$(if $(2),echo 'make: this needs $(1): $(2).' >&2; exit 2,:)
need-pythia: ; $(call need,PYTHIA 8.3,$(PYTHIA_MISSING))
need-rivet: ; $(call need,Rivet,$(RIVET_MISSING))

HADRONS_SOURCES := $(sort $(wildcard tools/*.cpp lib/hadrons/*.cpp))
HADRONS_OBJECTS := $(HADRONS_SOURCES:%.cpp=$(BUILD)/%.o)
PYTHIA_CARD := $(BUILD)/lib/hadrons/pythia_card.inc
PYTHIA_FOUND := $(BUILD)/lib/hadrons/pythia_found

ifeq ($(PYTHIA_MISSING),)
PYTHIA_CFLAGS := $(call pythia,cflags)
PYTHIA_LIBS := $(call pythia,libs)
ISAL_OBJECT := $(shell $(CC) $(GSL_CFLAGS) $(CPPFLAGS) -E -include isa-l/igzip_lib.h -x c /dev/null \
                       >/dev/null 2>&1 && echo $(ISAL_SOURCE:%.c=$(BUILD)/%.o))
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
	@sed -n 's/^[[:alnum:]].*/R"card(&)card",/p' $< >$@

$(HADRONS_OBJECTS): $(BUILD)/%.o: %.cpp $(PYTHIA_FOUND) tools/make/build.mk | $(PYTHIA_CARD)
	@mkdir -p $(@D)
	$(call brief,CXX)$(COMPILE_CXX) $(HADRONS_CFLAGS) -MMD -MP -c $< -o $@ $(KEEP_WARNINGS)

LINK_HADRONIZE = $(call brief,LINK)$(CXX) $(CFLAGS) $(CXXFLAGS) $^ $(PYTHIA_LIBS) $(LIBS) \
                 $(if $(ISAL_OBJECT),-lisal) -o $@

$(BIN)/event-hadronize: $(HADRONS_OBJECTS) $(ISAL_OBJECT) $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK_HADRONIZE)

# Programs of one file each, on PYTHIA and HepMC3. Without a HepMC3-config, HepMC3 is beside PYTHIA
# or in the system's folders.
PYTHIA_DIS := $(BUILD)/examples/validate/pythia-dis
PYTHIA_SUPPORT := $(patsubst %.cpp,$(BUILD)/%,$(sort $(wildcard tests/pythia/*.cpp)))
HEPMC3_CFLAGS = $$(HepMC3-config --cflags 2>/dev/null | sed 's/-I/-isystem /g')
HEPMC3_LIBS = $$(HepMC3-config --libs 2>/dev/null || echo -lHepMC3)

$(PYTHIA_DIS) $(PYTHIA_SUPPORT): $(BUILD)/%: %.cpp $(PYTHIA_FOUND)
	@mkdir -p $(@D)
	$(call brief,CXX)$(COMPILE_CXX) $(PYTHIA_CFLAGS) $(HEPMC3_CFLAGS) $< $(LDFLAGS) $(PYTHIA_LIBS) \
	    $(HEPMC3_LIBS) -o $@

-include $(wildcard $(HADRONS_OBJECTS:.o=.d))
