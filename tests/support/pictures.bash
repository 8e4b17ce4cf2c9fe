# For the suites of kt-plot.

# The text in a picture, one label a line.
svg_text() {
    python3 -c 'import sys, xml.etree.ElementTree as tree
for text in tree.parse(sys.argv[1]).iterfind(".//{*}text"):
    print("".join(text.itertext()).strip("\n\t"))' "$1"
}

# data_rows [KT-PLOT ARGUMENT]...: what the script plots.
data_rows() {
    kt-plot --script "$@" | sed -n '/<< END$/,/^END$/ { /END$/d; /./p; }'
}
