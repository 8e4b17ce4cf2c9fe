# share.tsv has M_X, the share and its coherent part: for p and Au, in each of the four tunes.
load "style.gp"
share(tune, target) = column(6 * tune + 3 * target + 2)
curve(tune, target) = target < 2 ? share(tune, target) : share(tune, 1) / share(tune, 0)
least(a, b, c) = a < b && a < c ? a : b < c ? b : c
low(target) = least(curve(0, target), curve(1, target), curve(2, target))
high(target) = -least(-curve(0, target), -curve(1, target), -curve(2, target))
set style fill transparent solid 0.3 noborder
set multiplot
set logscale x
set xrange [0.4:8.5]
set xtics (0.5, 1, 2, 3, 5, 8)
@MAIN_PANEL
set ylabel "(1/σ) dσ_D/d ln ".it("M")."_X^{ 2}" offset 0.8
set yrange [0.0001:0.056]
set key at graph 0.03, 0.84 left top
set label it("x")." = 0.001, ".it("Q")."^2 = 4 GeV^2; bands: three tunes" at graph 0.04, 0.93
plot "share.tsv" using 1:(low(1)):(high(1)) with filledcurves ls 2 notitle, \
     "" using 1:(low(0)):(high(0)) with filledcurves ls 1 notitle, \
     "" using 1:(curve(0, 1)) with lines ls 2 title "gold", \
     "" using 1:6 with lines ls 2 dashtype 3 title "gold stays whole", \
     "" using 1:(curve(0, 0)) with lines ls 1 title "proton"
@LOWER_PANEL
set xlabel it("M")."_X [GeV]" offset 0, 0.3
set ylabel "gold / proton"
set yrange [0.75:1.95]
set ytics 0.25
set key at graph 0.98, 0.95 right top
plot 1 ls 9 notitle, "share.tsv" using 1:(low(2)):(high(2)) with filledcurves ls 4 notitle, \
     "" using 1:(curve(0, 2)) with lines ls 4 notitle, \
     "" using 1:(curve(3, 2)) with lines ls 3 dashtype 2 title "without fusion"
unset multiplot
