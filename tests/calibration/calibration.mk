# The calibration of compare's allowance for heavy tails. It is outside `make check`, since it is slow.

CALIBRATION_ROUNDS ?= 50

.PHONY: calibrate-compare
calibrate-compare: all
	@PATH="$(abspath $(BIN)):$$PATH" python3 -B tests/calibration/heavy_tails.py $(CALIBRATION_ROUNDS)
