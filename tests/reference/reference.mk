# The reference tables, made again. It is outside `make check`, since it is slow and needs SciPy.

# Debian's packages are for its own Python, which a version manager may hide.
SCIPY_PYTHON ?= $(firstword $(wildcard /usr/bin/python3) python3)
REFERENCES ?= $(sort $(wildcard tests/reference/glr-*.tsv tests/reference/csrg-*.tsv))

.PHONY: references
references:
	@$(SCIPY_PYTHON) -B tests/reference/remake.py $(BUILD)/references $(REFERENCES)
