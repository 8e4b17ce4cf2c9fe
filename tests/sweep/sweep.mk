.PHONY: check-sweep

SWEEP_RUNS ?= 200
SWEEP_FIRST ?= 1

check-sweep: all
	@PATH='$(abspath $(BIN))':"$$PATH" python3 -B tests/sweep/closure.py $(SWEEP_FIRST) $(SWEEP_RUNS)
