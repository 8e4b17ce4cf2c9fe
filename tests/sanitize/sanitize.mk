# The tests under the sanitizers.

SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all

# $(call sanitized,FOLDER,FLAGS) is make for such a build. Line tables are all that a report needs.
# -no-pie keeps a program out of ASan's own addresses, however widely the kernel randomises.
sanitized = $(MAKE) -s BUILD=$(1) CC=clang CXX=clang++ CFLAGS='-O2 -g1 -Wno-pass-failed $(2)' \
            CXXFLAGS='-O1 -g1 $(2)'

.PHONY: check-sanitizers check-addresses check-threads

check-sanitizers: check-addresses check-threads

ifdef SAT_SANITIZED
$(LIBRARY): $(BUILD)/tests/sanitize/small.o
$(PROGRAMS) $(BIN)/event-hadronize $(UNIT_TESTS) $(SUPPORT): private LIBS += \
    $(patsubst __real_%,-Xlinker --wrap=%,$(sort $(shell grep -o '__real_[a-z_]*' tests/sanitize/small.c)))
# The numerical loops make no pointer from a file's bytes, and ASan sees any bad one that they use.
$(foreach folder,numerics physics grid solve shower diffraction process,$(BUILD)/lib/$(folder)/%.o): \
    override CFLAGS += -fno-sanitize=alignment,null,object-size,pointer-overflow
endif

# These have none of the library's code, so the plain ones serve.
OUTSIDE_PROGRAMS = $(patsubst $(BUILD)/%,%,$(OUTSIDE_SUPPORT) $(RIVET_PROGRAMS))

check-addresses: $(OUTSIDE_SUPPORT) rivet-programs
	@for program in $(OUTSIDE_PROGRAMS); do mkdir -p $(BUILD)/sanitize/$${program%/*} && \
	    cp -f $(BUILD)/$$program $(BUILD)/sanitize/$$program || exit; done
	+@SAT_SANITIZED=1 $(call sanitized,$(BUILD)/sanitize,$(SANITIZE)) LDFLAGS=-no-pie \
	    $(OUTSIDE_PROGRAMS:%=-o $(BUILD)/sanitize/%) check

check-threads:
	+@$(call sanitized,$(BUILD)/threads,-fsanitize=thread) PYTHIA8=no all
	@PATH="$(abspath $(BUILD)/threads/bin):$$PATH" bash tests/sanitize/threads.sh
