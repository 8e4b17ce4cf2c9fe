# `make diffraction-figures`: the pictures of satshower-diffraction(7). EVENTS=N is for each sample.

DIFFRACTION_FIGURES ?= $(BUILD)/diffraction-figures

.PHONY: diffraction-figures

diffraction-figures: need-pythia all
	@PATH="$(abspath $(BIN)):$$PATH" bash examples/diffraction/figures.sh "$(DIFFRACTION_FIGURES)"
	@echo "The figures are in $(DIFFRACTION_FIGURES)."
