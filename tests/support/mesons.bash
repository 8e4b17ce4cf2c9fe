# What the suites of vector mesons share.
# shellcheck disable=SC2034 # the suites use this name

# The gluon of tests/reference/mesons-*.tsv.
read -ra MESON_GLUON < <(sed -n 's/^# pipeline: glr-solve \(.*\) | .*/\1/p' "$ROOT/tests/reference/mesons-proton.tsv")
