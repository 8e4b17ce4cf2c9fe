# The analysis of recoil.bats.

RIVET_PROGRAMS += $(if $(PYTHIA_MISSING)$(RIVET_MISSING),,$(BUILD)/tests/rivet/RivetRecoil.so)

$(BUILD)/tests/rivet/RivetRecoil.so: tests/rivet/RECOIL.cc | need-rivet
	$(RIVET_BUILD)
