# `make figures`: the seven panels of arXiv:2307.04185, and more.
#
#   SCHEME=paper   only the seven, with the paper's own algorithms, in build/figures-paper
#   CASCADES=N     for each panel
#   DIJETS=N       for each curve of the azimuthal correlation
#
# Each panel is a chain of files: grid, table (.tsv), kt-compare's verdict (.chi2), PDF and PNG.

# Make 3.81, which is macOS's, cannot even read the rules below. The feature came with `private`.
ifeq ($(filter shortest-stem,$(.FEATURES)),)

need_newer_make = $(error the figures need GNU make 3.82 or later, and this is $(MAKE_VERSION); \
                          on macOS, run `brew install make` and use gmake)

.PHONY: figures
figures: ; $(need_newer_make)
$(BUILD)/figures/%: ; $(need_newer_make)
$(BUILD)/figures-paper/%: ; $(need_newer_make)

else

FIGURE_RULES := $(lastword $(MAKEFILE_LIST))
FIGURE_SCRIPTS := $(patsubst %/,%,$(dir $(FIGURE_RULES)))
FIGURE_BIN ?= $(BIN)/

SCHEME := guided
CASCADES := 1e7
DIJETS := 4e5

PAPER_PANELS := glr-forward-frozen glr-forward-fixed glr-backward \
                csrg-forward-fixed csrg-forward-running csrg-backward-fixed csrg-backward-running

ifeq ($(SCHEME),guided)
FIGURES := $(BUILD)/figures
CLOSURE_PANELS := $(PAPER_PANELS) joint-forward joint-backward
OTHER_PANELS := saturation-scale schemes dijet-dphi
UV_CUTOFF := 1000
BINNING := --range 0.1:100 --bins 21
FORWARD_ETA := 4
FORWARD_SLICES := 0,1,2,4
else ifeq ($(SCHEME),paper)
FIGURES := $(BUILD)/figures-paper
CLOSURE_PANELS := $(PAPER_PANELS)
OTHER_PANELS :=
# These weights spread with the UV cutoff and with each branching: forward, a few cascades would
# carry the bins at eta = 4. The bins keep clear of the cutoff.
UV_CUTOFF := 100
BINNING := --range 0.1:31.6227766 --bins 15
FORWARD_ETA := 3
FORWARD_SLICES := 0,1,2,3
else
$(error SCHEME is '$(SCHEME)'; choose guided or paper)
endif

.PHONY: figures figure-settings
figures: $(foreach panel,$(CLOSURE_PANELS) $(OTHER_PANELS),$(FIGURES)/$(panel).pdf $(FIGURES)/$(panel).png)
	@echo "The figures are in $(FIGURES)."

$(FIGURES)/%: private SHELL := bash
$(FIGURES)/%: private .SHELLFLAGS := -e -o pipefail -c

# The files of the named programs, as prerequisites.
programs = $(if $(FIGURE_BIN),$(addprefix $(FIGURE_BIN),$(1)), \
                $(shell for name in $(1); do command -v $$name; done | sed 's/ /\\ /g'))

# These change only when their variable does, and so remake just what it sets.
$(FIGURES)/CASCADES $(FIGURES)/DIJETS: figure-settings
	@mkdir -p $(@D)
	@[[ -f $@ && $$(<$@) == '$($(@F))' ]] || echo '$($(@F))' >$@

# Grids

solve_frozen := --uv-cutoff $(UV_CUTOFF)
solve_fixed := --uv-cutoff $(UV_CUTOFF) --constraint fixed
solve_mv := --uv-cutoff $(UV_CUTOFF) --eta-max 0
solve_schemes := --uv-cutoff 100
solve_long-frozen := --eta-max 8
solve_long-fixed := --eta-max 8 --constraint fixed
solve_long-none := --eta-max 8 --constraint none
solve_proton := --qs2 0.17
solve_gold := --qs2 1

$(FIGURES)/%.glr.gz: $(FIGURE_RULES) $(call programs,glr-solve)
	@mkdir -p $(@D)
	$(FIGURE_BIN)glr-solve $(solve_$*) -o $@

# Each is the GLR grid to start from, and then the options.
resum_fixed := mv
resum_running := mv --alphabar running
resum_analytic := mv --alphabar running --method analytic
resum_joint := frozen
resum_proton := proton --q0 1.5 --q-max 100
resum_gold := gold --q0 1.5 --q-max 100

after_first = $(wordlist 2,$(words $(1)),$(1))

.SECONDEXPANSION:
$(FIGURES)/%.csrg.gz: $(FIGURES)/$$(firstword $$(resum_$$*)).glr.gz $(call programs,csrg-solve)
	$(FIGURE_BIN)csrg-solve $< $(call after_first,$(resum_$*)) -o $@

# Closure panels. Each is the grid, and then the shower.

shower_glr-forward-frozen := frozen.glr shower-fwd --eta $(FORWARD_ETA)
shower_glr-forward-fixed := fixed.glr shower-fwd --eta $(FORWARD_ETA)
shower_glr-backward := frozen.glr shower-back
shower_csrg-forward-fixed := fixed.csrg shower-fwd
shower_csrg-forward-running := running.csrg shower-fwd
shower_csrg-backward-fixed := fixed.csrg shower-back
shower_csrg-backward-running := running.csrg shower-back
shower_joint-forward := joint.csrg shower-fwd --match scale
shower_joint-backward := joint.csrg shower-back --match scale

# The joint panels take kt-hist's own slices, which run through both stages.
$(FIGURES)/glr-forward-%.tsv: private SLICES := --eta $(FORWARD_SLICES)
$(FIGURES)/glr-backward.tsv: private SLICES := --eta 0,1,2,4
$(FIGURES)/csrg-%.tsv: private SLICES := --q 3,6,13
$(FIGURES)/joint-%.tsv: private SLICES :=

SHOWER_INPUTS := $(FIGURES)/CASCADES $(call programs,shower-fwd shower-back kt-hist)

$(CLOSURE_PANELS:%=$(FIGURES)/%.tsv): $(FIGURES)/%.tsv: \
        $(FIGURES)/$$(firstword $$(shower_$$*)).gz $(SHOWER_INPUTS)
	$(FIGURE_BIN)$(call after_first,$(shower_$*)) $< --scheme $(SCHEME) -n $(CASCADES) --level 0 | \
	    $(FIGURE_BIN)kt-hist $(SLICES) $(BINNING) -o $@

$(FIGURES)/%.chi2: $(FIGURES)/%.tsv $(call programs,kt-compare)
	$(FIGURE_BIN)kt-compare --every-slice $< >$@ || { cat $@ >&2; exit 1; }

# A picture's script gets the file to write, and then the prerequisites that are tables or match $(2).
draw = gnuplot -d -e "set loadpath '$(FIGURE_SCRIPTS)'" -c $(FIGURE_SCRIPTS)/$(1).gp $@ \
           $(filter %.tsv $(2),$^)
pictures = $(foreach panel,$(1),$(FIGURES)/$(panel).pdf $(FIGURES)/$(panel).png)
scripts = $(FIGURE_SCRIPTS)/$(1).gp $(FIGURE_SCRIPTS)/style.gp

$(call pictures,$(CLOSURE_PANELS)): $$(basename $$@).tsv $$(basename $$@).chi2 \
        $$(if $$(findstring /csrg-forward-running.,$$@),$(FIGURES)/analytic.tsv) \
        $(call scripts,closure)
	$(call draw,closure,%.chi2)

$(FIGURES)/analytic.tsv: $(FIGURES)/analytic.csrg.gz $(call programs,grid-eval)
	$(FIGURE_BIN)grid-eval $< --q 13 -o $@ --kt \
	    "$$(LC_ALL=C awk 'BEGIN { for (i = 0; i < 60; i++) printf "%s%g", i ? "," : "", 10 ^ (i / 25 - 1) }')"

# The saturation scale

$(FIGURES)/qs-%.tsv: $(FIGURES)/long-%.glr.gz $(call programs,grid-eval)
	$(FIGURE_BIN)grid-eval $< --saturation-scale --eta "$$(LC_ALL=C seq -s , 0 0.125 8)" -o $@

$(call pictures,saturation-scale): $(patsubst %,$(FIGURES)/qs-%.tsv,none frozen fixed) \
        $(call scripts,saturation-scale)
	$(call draw,saturation-scale)

# The two schemes, on one grid. The .cpu file has the pipeline's user and system seconds.

timed_guided-forward := shower-fwd --scheme guided --eta 2
timed_paper-forward := shower-fwd --scheme paper --eta 2
timed_guided-backward := shower-back --scheme guided
timed_paper-backward := shower-back --scheme paper
TIMED := $(patsubst %,$(FIGURES)/timed-%,guided-forward paper-forward guided-backward paper-backward)

$(FIGURES)/timed-%.tsv $(FIGURES)/timed-%.cpu: $(FIGURES)/schemes.glr.gz $(SHOWER_INPUTS)
	LC_ALL=C TIMEFORMAT='%3U %3S'; { time { \
	    $(FIGURE_BIN)$(timed_$*) $< -n $(CASCADES) --threads 1 --level 0 | \
	    $(FIGURE_BIN)kt-hist --eta 2 --range 0.1:31.6227766 --bins 15 -o $(basename $@).tsv; \
	} 2>&3; } 3>&2 2>$(basename $@).cpu

$(call pictures,schemes): $(TIMED:=.tsv) $(TIMED:=.cpu) $(TIMED:=.chi2) $(call scripts,schemes)
	$(call draw,schemes,%.cpu)

# Di-jets. The shower keeps both jets' transverse momenta, so the hard events are enough.

mass_number_proton := 1
mass_number_gold := 197

$(FIGURES)/dphi-%.tsv: $(FIGURES)/%.gz $(FIGURES)/DIJETS $(call programs,dijet-gen kt-hist)
	$(FIGURE_BIN)dijet-gen $< --mass-number $(mass_number_$(basename $*)) -n $(DIJETS) --level 0 | \
	    $(FIGURE_BIN)kt-hist --observable dijet-dphi --range 2.241592654:3.141592654 --bins 18 -o $@

$(call pictures,dijet-dphi): \
        $(patsubst %,$(FIGURES)/dphi-%.tsv,proton.glr gold.glr proton.csrg gold.csrg) \
        $(call scripts,dijet-dphi)
	$(call draw,dijet-dphi)

endif
