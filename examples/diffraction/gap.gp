height = 2.8
load "style.gp"
set logscale y
set format y "10^{%L}"
set xrange [-4:4]
set yrange [1e-4:10]
set xlabel "largest pseudorapidity below 4" offset 0, 0.3
set ylabel "share of the events in a unit" offset 0.8
set key at graph 0.03, 0.86 left top
set label "e + p at 18x275, eic" at graph 0.04, 0.92
plot "gap-on.tsv" with histeps ls 2 title "with diffraction", \
     "gap-off.tsv" with histeps ls 1 title "without"
