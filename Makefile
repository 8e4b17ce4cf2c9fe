# satshower. The README lists the targets.

VERSION := $(shell sed -n 's/^.define SAT_VERSION "\(.*\)"/\1/p' lib/satshower.h)
BUILD ?= build
BIN := $(BUILD)/bin

CFLAGS ?= -O3 -g
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
# Our arithmetic is never fused or reordered, so the portable and the vector code give the same bits.
# Another machine may still differ: glibc's exp and log, for one, round otherwise without FMA.
ARITHMETIC := -ffp-contract=off -fno-math-errno -fno-trapping-math
# GSL is looked up when a recipe runs, since `make deps` may only just have installed it.
GSL_CFLAGS = $$(pkg-config --cflags gsl 2>/dev/null)
GSL_LIBS = $$(pkg-config --libs gsl 2>/dev/null || echo -lgsl -lgslcblas)
LANGUAGE := -std=c11 -D_GNU_SOURCE -Ilib
COMPILE = $(CC) $(LANGUAGE) $(GSL_CFLAGS) $(CPPFLAGS) $(WARNINGS) $(ARITHMETIC) $(PIC) -pthread \
          $(CFLAGS)
LIBS = $(LDFLAGS) $(GSL_LIBS) -lz -lm -pthread $(LDLIBS)

LIB_SOURCES := $(sort $(wildcard lib/*/*.c))
LIB_OBJECTS := $(LIB_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/lib/fit/built_in_tunes.o
TOOL_SOURCES := $(sort $(wildcard tools/*.c))
TOOLS := $(TOOL_SOURCES:tools/%.c=%)
LIBRARY := $(BUILD)/libsatshower.a
PROGRAMS := $(TOOLS:%=$(BIN)/%) $(BIN)/kt-compare

# The folder of measured data, for the tests that use it. Without one they are skipped.
DATA ?= $(wildcard ../shared/data)
export DATA

# Whatever needs a package waits for `deps`, if that is among the goals.
AFTER_DEPS := $(filter deps,$(MAKECMDGOALS))

.PHONY: all deps demo clean
.DELETE_ON_ERROR:
.SECONDARY:

all: $(PROGRAMS) $(LIBRARY)

include tools/make/shared.mk

deps:
	@sh tools/make/deps.sh $(MAKECMDGOALS)

$(BUILD)/%.o: %.c Makefile | $(AFTER_DEPS)
	@mkdir -p $(@D)
	$(COMPILE) -MMD -MP -c $< -o $@

$(BUILD)/lib/fit/built_in_tunes.o: $(sort $(wildcard lib/fit/tunes/*.tune)) tools/make/embed-tunes.sh \
                                   lib/fit/tune.h Makefile | $(AFTER_DEPS)
	@mkdir -p $(@D)
	sh tools/make/embed-tunes.sh $(filter %.tune,$^) >$(@:.o=.c)
	$(COMPILE) -c $(@:.o=.c) -o $@

$(LIBRARY): $(LIB_OBJECTS)
	rm -f $@
	$(AR) rcs $@ $^

$(TOOLS:%=$(BIN)/%): $(BIN)/%: $(BUILD)/tools/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $^ $(LIBS) -o $@

# ImageMagick has a `compare` too, so scripts use this name.
$(BIN)/kt-compare: $(BIN)/compare
	cp -f $< $@

demo: all
	$(BIN)/glr-solve | $(BIN)/shower-back -n 1e6 | $(BIN)/kt-hist -o $(BUILD)/demo.tsv
	$(BIN)/compare $(BUILD)/demo.tsv
	$(BIN)/kt-plot $(BUILD)/demo.tsv -o $(BUILD)/demo.png
	@echo "The plot is $(BUILD)/demo.png, and the programs are in $(BIN)."

clean:
	rm -rf $(BUILD)

-include tools/make/install.mk tests/tests.mk
-include tools/make/hadrons.mk tools/make/data.mk tests/mutants/mutants.mk tests/sweep/sweep.mk
-include examples/figures/figures.mk
-include $(wildcard $(BUILD)/lib/*/*.d $(BUILD)/tools/*.d)
