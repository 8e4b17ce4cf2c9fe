# Draws the one named `panel`. A band spans the scales, and a dashed line is the baseline.
unset logscale
set format xy "%g"
set xtics autofreq
set ytics autofreq
set autoscale
set key at graph 0.97, 0.04 right bottom
set title offset 0, -0.7
set xlabel offset 0, 0.5
set ylabel "gold / proton" offset 0.8

PROTON = 1; GOLD = 2; INCOHERENT = 3; RATIO = 4
table(name) = "tables/".name.".tsv"
# The words of `plot` for a table's band, its central curve and its baseline.
DASHES = "dashtype '-'"
band(name, style) = sprintf("'%s' using 1:4:5 with filledcurves ls %d notitle, ", table(name), style)
curve(name, style, title) = band(name, style).sprintf("'' using 1:2 with lines ls %d title '%s'", style, title)
smooth(name, style, title) = curve(name, style, title).sprintf(", '' using 1:6 with lines ls %d %s notitle", style, DASHES)
errors(at, style) = sprintf(", '' using 1:(column(%d) - column(%d)):(0):(2 * column(%d)) \
    with vectors nohead ls %d notitle", at, at + 1, at + 1, style)
BASELINE = ", keyentry with lines ls RATIO ".DASHES." title 'no fusion, refitted'"
ONE = ", 1 ls 9 notitle"
Q2 = it("Q")."^2"
meson = panel[1:3] eq "phi" ? "phi" : "jpsi"
meson_name = meson eq "phi" ? it("φ") : it("J")."/".it("ψ")

if (panel eq "f2" || panel eq "fl" || panel eq "charm") {
    set title (panel eq "f2" ? it("F")."_2" : panel eq "fl" ? it("F")."_L" : "Charm")." at ".Q2." = 2 GeV^2"
    set logscale x
    set xlabel it("x")
    set xrange [3e-4:0.03]
    set yrange [0.6:1.02]
    set ytics 0.1
    eval "plot ".smooth(panel."-ratio", RATIO, "fusion").BASELINE.ONE
}
if (panel eq "diffraction" || panel eq "coherent") {
    set title (panel eq "coherent" ? "Coherent" : "All")." diffraction over the total"
    set logscale x
    set xlabel it("M")."@^2_X [GeV^2] at ".it("x")." = 0.001, ".Q2." = 4 GeV^2" offset -1, 0.2
    set xrange [0.5:36]
    set yrange [0:3.2]
    set ytics 0.5
    eval "plot ".smooth(panel."-ratio", RATIO, "fusion").BASELINE.ONE
}
if (panel eq meson."-t") {
    set title meson_name.", ".it("W")." = 70 GeV, ".Q2." = 2 GeV^2"
    set logscale y
    set format y "10^{%L}"
    set xlabel "|".it("t")."| [GeV^2]"
    set ylabel "dσ/d".it("t")." [nb/GeV^2]"
    set xtics 0.05
    set yrange [10:1e8]
    set ytics 100
    set key at graph 0.99, 0.98 right top
    eval "plot ".smooth(meson."-coherent-Au", GOLD, "gold, coherent").", ". \
        smooth(meson."-incoherent-Au", INCOHERENT, "gold, incoherent").", ". \
        smooth(meson."-coherent-p", PROTON, "proton").BASELINE
}
if (panel eq meson."-forward") {
    set title "Coherent ".meson_name." at ".it("t")." = 0, ".it("W")." = 70 GeV"
    set logscale x
    set xlabel Q2." [GeV^2]"
    set ylabel "gold / (".it("A")."^2 proton)"
    set xrange [1:20]
    set xtics (1, 2, 5, 10, 20)
    set yrange [0:1]
    eval "plot ".smooth(panel."-ratio", RATIO, "fusion").BASELINE
}
if (panel eq "cos2phi") {
    set title "Di-jets with ".it("P")." > 2 GeV"
    set xlabel "imbalance [GeV]"
    set ylabel "mean cos 2".it("φ")
    set xrange [0:2.7]
    set key at graph 0.02, 0.97 left top
    eval "plot ".curve("cos2phi-p", PROTON, "proton").errors(2, PROTON).", ". \
        curve("cos2phi-Au", GOLD, "gold").errors(2, GOLD).", 0 ls 9 notitle"
}
if (panel eq "dphi") {
    set title "Di-jets with ".it("P")." > 2 GeV"
    set xlabel "azimuth between the jets [rad]"
    set xrange [pi - 1.2:pi]
    set xtics 0.5
    set yrange [0.8:1.15]
    set ytics 0.1
    set key at graph 0.02, 0.04 left bottom
    eval "plot ".smooth("dphi-ratio", RATIO, "fusion").errors(2, RATIO).errors(6, RATIO).BASELINE.ONE
}
if (panel eq "qs2" || panel eq "qs2-ratio") {
    set logscale x
    set xlabel it("x")
    set xrange [1e-4:0.01]
}
if (panel eq "qs2") {
    set title "The saturation scale"
    set logscale y
    set ylabel it("Q")."@^2_s [GeV^2]"
    set yrange [0.1:50]
    set key at graph 0.99, 0.98 right top
    eval "plot ".smooth("qs2-Au", GOLD, "gold").", ".smooth("qs2-p", PROTON, "proton"). \
        (published ? ", table('qs2-published') every 2 with points ls PROTON title 'MV^e fit'" : "").BASELINE
}
if (panel eq "qs2-ratio") {
    set title "Its rise from the proton to gold"
    set yrange [0:4]
    set ytics 0.5
    eval "plot ".smooth("qs2-ratio", RATIO, "fusion").BASELINE
}
