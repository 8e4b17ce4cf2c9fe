# `make deps`, and the way to what it installed from conda-forge.

# Outside the checkout, since installed programs go on using it.
SATSHOWER_CONDA ?= $(or $(XDG_DATA_HOME),$(HOME)/.local/share)/satshower/conda
export SATSHOWER_CONDA

# As one word for the shell. $(shell) does not see exported variables before make 4.4.
quote = '$(subst ','\'',$(1))'

# GSL is there only if everything came from conda-forge. Its compilers and libraries then go together.
ifeq ($(shell [ -d $(call quote,$(SATSHOWER_CONDA))/include/gsl ] && echo all),all)
export PATH := $(SATSHOWER_CONDA)/bin:$(subst $(SATSHOWER_CONDA)/bin:,,$(PATH))
GSL_CFLAGS := -isystem $(call quote,$(SATSHOWER_CONDA)/include)
CONDA_LIB := $(call quote,$(SATSHOWER_CONDA)/lib)
GSL_LIBS := -L$(CONDA_LIB) -Wl,-rpath,$(CONDA_LIB) -lgsl -lcblas
else
GSL_CFLAGS := $(shell pkg-config --cflags gsl 2>/dev/null)
GSL_LIBS := $(shell pkg-config --libs gsl 2>/dev/null || echo -lgsl -lgslcblas)
endif

.PHONY: deps
deps:
	@FROM=$(call quote,$(FROM)) PYTHIA8=$(call quote,$(PYTHIA8)) \
	    sh tools/make/deps.sh $(filter-out deps,$(GOALS))
