# The same bytes from every compiler and level of optimisation.

# Each is COMPILER:LEVEL. CI takes a few.
COMPILERS ?= $(foreach cc,gcc clang,$(foreach level,-O0 -O1 -O2 -O3 -Os,$(cc):$(level)))

.PHONY: check-compilers

check-compilers: $(PROGRAMS)
	+@MAKE='$(MAKE)' bash tests/compilers/run.sh $(BUILD) $(COMPILERS)
