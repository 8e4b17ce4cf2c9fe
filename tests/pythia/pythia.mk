# event-hadronize with the toy process, whose list of processes takes the place of the library's.

TOY_HADRONIZE := $(BUILD)/tests/pythia/toy-hadronize

test-programs: $(if $(PYTHIA_MISSING),,$(TOY_HADRONIZE))

$(TOY_HADRONIZE).o: tests/support/toy-process.h
	@mkdir -p $(@D)
	$(call brief,CC)$(COMPILE) -MMD -MP -x c -c $< -o $@

$(TOY_HADRONIZE): $(TOY_HADRONIZE).o $(HADRONS_OBJECTS) $(ISAL_OBJECT) $(LIBRARY)
	$(LINK_HADRONIZE)
