# satshower. The README lists the targets; the rules are in tools/make, tests and examples/figures.

# Several goals are made in turn, each by a make of its own. So what `deps` installs is seen by the
# next one, and `clean` or `bench` never runs beside another.
ifeq ($(MAKELEVEL)$(if $(word 2,$(MAKECMDGOALS)),several),0several)

.PHONY: $(MAKECMDGOALS) in-turn
$(MAKECMDGOALS): in-turn ; @:
in-turn:
	@for goal in $(MAKECMDGOALS); do \
	    $(MAKE) --no-print-directory GOALS='$(MAKECMDGOALS)' $$goal || exit; done

else

include tools/make/build.mk

endif

# A -j on the command line wins.
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell nproc 2>/dev/null || getconf _NPROCESSORS_ONLN 2>/dev/null || echo 1)
endif
