# Installing, and the release tarball. Included by the top Makefile.

PREFIX ?= /usr/local
# Paths reach the scripts through the environment, so that spaces and quotes stay as they are.
export PREFIX DESTDIR

TARBALL := $(BUILD)/satshower-$(VERSION).tar.gz

.PHONY: install uninstall dist distcheck

install: all
	@sh tools/make/install.sh install $(BUILD) $(VERSION) $(SONAME) $(LINK_NAME) \
	    $(GSL_LIBS) -lz -lm -pthread

uninstall:
	@sh tools/make/install.sh uninstall

dist: | $(AFTER_DEPS)
	@sh tools/make/dist.sh $(TARBALL)

distcheck: dist
	@MAKE='$(MAKE)' sh tools/make/distcheck.sh $(TARBALL)
