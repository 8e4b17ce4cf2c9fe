# `make conda-package` builds this from the tarball of `make dist`.
context:
  version: ${{ env.get("SAT_VERSION") }}

package:
  name: satshower
  version: ${{ version }}

source:
  path: ${{ env.get("SAT_TARBALL") }}

build:
  python:
    # The module is plain Python, so one package serves every version.
    version_independent: true
  script:
    - make install PREFIX="$PREFIX" PYTHON="$PYTHON" PYTHIA8="$PREFIX" SATSHOWER_CONDA="$PREFIX" CFLAGS="$CFLAGS -O3"
    # ImageMagick's package has this name too. kt-compare is the same program.
    - rm -f "$PREFIX/bin/compare" "$PREFIX/share/man/man1/compare.1"

requirements:
  build:
    - ${{ compiler("c") }}
    - ${{ compiler("cxx") }}
    - make
  host:
    - gsl
    - isa-l
    - pythia8
    - python
    - zlib
  run:
    - gnuplot
    - numpy
    - python >=3.9
    # Its interface changes from one version to the next.
    - ${{ pin_compatible("pythia8", upper_bound="x.x") }}

tests:
  - script:
      interpreter: bash
      content:
        - set -o pipefail
        - glr-solve | shower-back | kt-hist | kt-compare
        - glr-solve --tune eic --target Au | csrg-solve | dis-gen -n 100 | shower-back | event-hadronize -o eAu.hepmc3
        - test "$(grep -c '^E ' eAu.hepmc3)" -eq 100
        - python -c 'import satshower as sat; (sat.glr_solve() | sat.grid_eval()).table()'

about:
  summary: A parton shower with gluon saturation, and an event generator for the Electron-Ion Collider
