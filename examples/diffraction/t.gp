height = 2.8
load "style.gp"
set logscale y
set format y "10^{%L}"
set xrange [0:0.1]
set yrange [0.01:1e4]
set xlabel "|".it("t")."| [GeV^2]" offset 0, 0.3
set ylabel "dσ/d".it("t")." per nucleon [nb/GeV^2]" offset 0.8
set key at graph 0.97, 0.86 right top
set label "e + Au at 10x100, eic" at graph 0.96, 0.92 right
plot "t.tsv" using 1:2 with histeps ls 2 title "gold stays whole", \
     "" using 1:3 with histeps ls 1 title "only the nucleon does"
