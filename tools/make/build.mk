# The library and the programs.

VERSION := $(shell sed -n 's/^.define SAT_VERSION "\(.*\)"/\1/p' lib/satshower.h)
BUILD ?= build
BIN := $(BUILD)/bin

.PHONY: all demo clean
.DELETE_ON_ERROR:
.SECONDARY:

all:

include tools/make/deps.mk

# $(call brief,WORD) starts a recipe's line, and prints that word and the target in its place.
# V=1 shows the command, and `make -s` nothing.
SILENT := $(findstring s,$(firstword -$(MAKEFLAGS)))
brief = $(if $(filter 1,$(V)),,@$(if $(SILENT),,printf '  %-4s %s\n' $(1) $(@:$(BUILD)/%=%);))

CFLAGS ?= -O3 -g
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes
# Our arithmetic is never fused or reordered, so the portable and the vector code give the same bits.
# Another machine may still differ: glibc's exp and log, for one, round otherwise without FMA.
ARITHMETIC := -ffp-contract=off -fno-math-errno -fno-trapping-math
# Without this gcc 12 can delete calls from correct code, as tests/unit/compiler.c shows.
CAUTION := -fno-delete-null-pointer-checks
LANGUAGE := -std=c11 -D_GNU_SOURCE -Ilib
COMPILE = $(CC) $(LANGUAGE) $(GSL_CFLAGS) $(CPPFLAGS) $(WARNINGS) $(ARITHMETIC) $(CAUTION) $(PIC) \
          -pthread $(CFLAGS)
# Ends a compiler's line. `make lint` reads these files, and so needs no build of its own.
KEEP_WARNINGS = 2>$@.said; status=$$?; [ ! -s $@.said ] || cat $@.said >&2; exit $$status
LIBS = $(LDFLAGS) $(GSL_LIBS) -lz -lm -pthread $(LDLIBS)
LINK = $(call brief,LINK)$(CC) $(CFLAGS) $^ $(LIBS) -o $@

ISAL_SOURCE := lib/hadrons/gzip_isal.c
LIB_SOURCES := $(filter-out $(ISAL_SOURCE),$(sort $(wildcard lib/*/*.c)))
LIB_OBJECTS := $(LIB_SOURCES:%.c=$(BUILD)/%.o) $(BUILD)/lib/fit/built_in_tunes.o
TOOL_SOURCES := $(sort $(wildcard tools/*.c))
TOOLS := $(TOOL_SOURCES:tools/%.c=%)
LIBRARY := $(BUILD)/libsatshower.a
PROGRAMS := $(TOOLS:%=$(BIN)/%) $(BIN)/kt-compare

all: $(PROGRAMS) $(LIBRARY)

$(BUILD)/%.o: %.c tools/make/build.mk
	@mkdir -p $(@D)
	$(call brief,CC)$(COMPILE) -MMD -MP -c $< -o $@ $(KEEP_WARNINGS)

$(BUILD)/lib/fit/built_in_tunes.o: $(sort $(wildcard lib/fit/tunes/*.tune)) \
                                   tools/make/embed-tunes.sh lib/fit/tune.h tools/make/build.mk
	@mkdir -p $(@D)
	$(call brief,CC)sh tools/make/embed-tunes.sh $(filter %.tune,$^) >$(@:.o=.c) && \
	    $(COMPILE) -c $(@:.o=.c) -o $@ $(KEEP_WARNINGS)

$(LIBRARY): $(LIB_OBJECTS)
	$(call brief,AR)rm -f $@ && $(AR) rcs $@ $^

$(TOOLS:%=$(BIN)/%): $(BIN)/%: $(BUILD)/tools/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK)

# ImageMagick has a `compare` too, so scripts use this name.
$(BIN)/kt-compare: $(BIN)/compare
	$(call brief,COPY)cp -f $< $@

demo: all
	@PATH="$(abspath $(BIN)):$$PATH" bash tools/make/demo.sh $(BUILD) $(if $(PYTHIA_MISSING),,hadrons)

clean:
	rm -rf $(BUILD)

include $(addprefix tools/make/,shared.mk hadrons.mk install.mk data.mk lint.mk)
-include tests/tests.mk $(sort $(wildcard tests/*/*.mk)) $(sort $(wildcard examples/*/*.mk))
-include $(wildcard $(BUILD)/lib/*/*.d $(BUILD)/tools/*.d)
