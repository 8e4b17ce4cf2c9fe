# Hadrons through Rivet. README.md has the targets and their variables, which the scripts take from
# the environment, where they stay text.

DIHADRONS_PLUGIN := $(BUILD)/examples/validate/RivetDihadrons.so

.PHONY: rivet-programs validate dihadrons pions

RIVET_BUILD = $(call brief,CXX)mkdir -p $(@D) && PATH=$(call quote,$(RIVET_BIN)):"$$PATH" MAKEFLAGS= \
              rivet-build $@ $< >$@.log 2>&1 || { cat $@.log; exit 1; }

$(DIHADRONS_PLUGIN): examples/validate/EIC_DIHADRONS.cc | need-rivet
	$(RIVET_BUILD)

RIVET_PROGRAMS += $(if $(PYTHIA_MISSING)$(RIVET_MISSING),,$(PYTHIA_DIS) $(DIHADRONS_PLUGIN))
rivet-programs: $(RIVET_PROGRAMS)

validate pions: $(PYTHIA_DIS)
dihadrons: $(DIHADRONS_PLUGIN)
validate dihadrons pions: need-pythia need-rivet all
	@SAT_BUILD=$(abspath $(BUILD)) RIVET_BIN=$(call quote,$(RIVET_BIN)) bash examples/validate/$@.sh
