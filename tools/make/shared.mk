# The shared library, which exports the functions of satshower.h alone.

# Since this version satshower.h only gains functions, so the name stays.
ABI := 1.2
EXPORTS := $(BUILD)/exports

ifeq ($(shell uname -s 2>/dev/null),Darwin)
LINK_NAME := libsatshower.dylib
SONAME := libsatshower.$(ABI).dylib
PIC := -fPIC
EXPORT_FILE := $(EXPORTS).darwin
SHARED_FLAGS := -dynamiclib -Wl,-install_name,@rpath/$(SONAME) -Wl,-current_version,$(VERSION) \
                -Wl,-exported_symbols_list,$(EXPORT_FILE)
else
LINK_NAME := libsatshower.so
SONAME := $(LINK_NAME).$(ABI)
# The programs share these objects, and -fPIC alone would forbid inlining any global function.
PIC := -fPIC -fno-semantic-interposition
EXPORT_FILE := $(EXPORTS).map
SHARED_FLAGS := -shared -Wl,-soname,$(SONAME) -Wl,-Bsymbolic-functions \
                -Wl,--version-script,$(EXPORT_FILE) -Wl,--no-undefined-version
endif

all: $(BUILD)/$(LINK_NAME)

# The preprocessor takes out the comments, which may name other functions.
$(EXPORTS).i: lib/satshower.h tools/make/shared.mk
	@mkdir -p $(@D)
	@$(COMPILE) -E -x c $< -o $@

$(EXPORTS): $(EXPORTS).i
	@grep -oE '[A-Za-z0-9_]+ *\(' $< | sed -n 's/^\(sat_[A-Za-z0-9_]*\).*/\1/p' >$@

$(EXPORTS).map: $(EXPORTS)
	@{ echo '{ global:'; sed 's/$$/;/' $<; echo 'local: *; };'; } >$@

$(EXPORTS).darwin: $(EXPORTS)
	@sed 's/^/_/' $< >$@

# Some of LDFLAGS may be meant for the programs only.
$(BUILD)/$(SONAME): $(LIB_OBJECTS) $(EXPORT_FILE)
	$(call brief,LINK)$(CC) $(CFLAGS) $(SHARED_FLAGS) $(filter %.o,$^) \
	    $(filter-out -static -static-pie -pie -no-pie,$(LIBS)) -o $@

$(BUILD)/$(LINK_NAME): $(BUILD)/$(SONAME)
	@ln -sf $(SONAME) $@
