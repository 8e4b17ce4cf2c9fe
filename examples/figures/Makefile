# For a copy of this folder outside the source tree: `make -j2` uses the programs on the PATH,
# and writes to build/figures in the current folder.
BUILD ?= build
FIGURE_BIN :=

.DELETE_ON_ERROR:
.SECONDARY:

include $(dir $(lastword $(MAKEFILE_LIST)))figures.mk
