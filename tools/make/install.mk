# Installing, and the release tarball.

PREFIX ?= /usr/local
# Paths reach the scripts through the environment, so that spaces and quotes stay as they are.
export PREFIX DESTDIR PYTHON

TARBALL := $(BUILD)/satshower-$(VERSION).tar.gz

.PHONY: install uninstall dist distcheck conda-package

install: all
	@sh tools/make/install.sh install $(BUILD) $(VERSION) $(SONAME) $(LINK_NAME) \
	    $(GSL_LIBS) -lz -lm -pthread

uninstall:
	@sh tools/make/install.sh uninstall

dist:
	@sh tools/make/dist.sh $(TARBALL)

distcheck: dist
	@MAKE='$(MAKE)' sh tools/make/distcheck.sh $(TARBALL)

# The package goes into a channel of its own: conda install -c FOLDER -c conda-forge satshower.
CONDA_CHANNEL ?= $(BUILD)/conda

conda-package: dist
	@unset MAKEFLAGS MAKELEVEL; PATH="$$PATH:$$SATSHOWER_CONDA/bin" SAT_VERSION=$(VERSION) \
	    SAT_TARBALL=$(abspath $(TARBALL)) rattler-build build --channel conda-forge \
	    --recipe tools/make/conda/recipe.yaml --output-dir $(CONDA_CHANNEL)
