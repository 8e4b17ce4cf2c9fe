# What is made from measured data, which DATA=folder must hold.

NEW_TUNES ?= lib/fit/tunes
DATA_FIGURES ?= $(BUILD)/data-figures
FIGURES_TUNE ?= eic
# The hera tunes lack the Gaussian dipole.
MESONS_TUNE = $(patsubst hera%,eic,$(FIGURES_TUNE))

.PHONY: tunes data-figures hera-data

hera-data:
	@[ -d "$$DATA/hera" ] || \
	    { echo "make: give DATA=folder, with the files that formats/data.md lists" >&2; exit 2; }

# The programs take the new tunes in at the next `make`.
tunes: hera-data $(BIN)/dis-fit
	@PATH="$(abspath $(BIN)):$$PATH" bash tools/make/refit.sh "$$DATA" "$(NEW_TUNES)" \
	    $(sort $(wildcard lib/fit/tunes/*.tune))

data-figures: hera-data $(PROGRAMS)
	@PATH="$(abspath $(BIN)):$$PATH" bash tools/make/data-figures.sh "$$DATA" "$(DATA_FIGURES)" \
	    "$(FIGURES_TUNE)"
	@PATH="$(abspath $(BIN)):$$PATH" bash tools/make/meson-figures.sh "$$DATA" "$(DATA_FIGURES)" \
	    "$(MESONS_TUNE)"
	@echo "The figures are in $(DATA_FIGURES)."
