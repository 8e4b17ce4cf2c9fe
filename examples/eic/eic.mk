# `make eic-figures`: the pictures of satshower-saturation(7). figures.sh lists its variables.

EIC_FIGURES ?= $(BUILD)/eic-figures

.PHONY: eic-figures

eic-figures: $(PROGRAMS)
	@PATH="$(abspath $(BIN)):$$PATH" bash examples/eic/figures.sh "$(EIC_FIGURES)"
	@echo "The figures are in $(EIC_FIGURES)."
