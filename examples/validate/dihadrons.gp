# The correlation of two hadrons for e + p and e + Au, and their ratio. The points are the first
# tune's, with their Monte Carlo errors, and a band spans all tunes.
# gnuplot -c dihadrons.gp PICTURE TUNES, in the folder of p-1.tsv, Au-1.tsv, p-2.tsv and so on
picture = ARG1
tunes = ARG2 + 0
width = 4.4
height = 4.6
load "style.gp"
array TARGET[2] = ["p", "Au"]
array COLOUR[3] = [BLUE, ORANGE, "#000000"]
RATIO = 3

stats "p-1.tsv" using (caption = strcol(9), $3) nooutput
bins = STATS_records
at(curve, tune, bin) = int(((curve - 1) * tunes + tune - 1) * bins + bin)
array VALUE[3 * tunes * bins]
array ERROR[3 * tunes * bins]
do for [tune = 1:tunes] {
    do for [curve = 1:2] {
        stats sprintf("%s-%d.tsv", TARGET[curve], tune) \
            using (i = at(curve, tune, $0 + 1), VALUE[i] = $5, ERROR[i] = $6) nooutput
    }
    do for [bin = 1:bins] {
        p = at(1, tune, bin)
        gold = at(2, tune, bin)
        proton = VALUE[p] > 0 ? VALUE[p] : NaN
        VALUE[at(RATIO, tune, bin)] = VALUE[gold] / proton
        ERROR[at(RATIO, tune, bin)] = \
            sqrt(ERROR[gold] ** 2 + (ERROR[p] * VALUE[gold] / proton) ** 2) / proton
    }
}

# A block for each curve: angle, value, error, and the band's edges.
set print $CURVES
do for [curve = 1:3] {
    do for [bin = 1:bins] {
        low = high = VALUE[at(curve, 1, bin)]
        do for [tune = 2:tunes] {
            value = VALUE[at(curve, tune, bin)]
            low = value < low ? value : low
            high = value > high ? value : high
        }
        print (bin - 0.5) * pi / bins, VALUE[at(curve, 1, bin)], ERROR[at(curve, 1, bin)], low, high
    }
    print ""
    print ""
}
set print
stats $CURVES index 0:1 using ($5 + $3) name "TOP" nooutput
stats $CURVES index RATIO - 1 using ($4 - $3):($5 + $3) name "SPAN" nooutput

DPHI = "Δ{/:Italic φ}*"
set style fill transparent solid 0.25 noborder
set multiplot
set lmargin at screen 0.16
set rmargin at screen 0.97
set xrange [0:pi]
set xtics ("" 0, "" pi / 4, "" pi / 2, "" 3 * pi / 4, "" pi)

set tmargin at screen 0.98
set bmargin at screen 0.37
set yrange [0:1.3 * TOP_max]
set ylabel "(1/{/:Italic N}_{trigger}) d{/:Italic N}_{pair}/d".DPHI." [rad^{−1}]"
set label "18 × 110 GeV, ".caption at graph 0.04, 0.94
set label "trigger ".PT."* > 2 GeV, partner 1 to 2 GeV" at graph 0.04, 0.87
set key top left at graph 0.2, 0.8
plot for [c = 1:2] $CURVES index c - 1 using 1:4:5 with filledcurves fillcolor rgb COLOUR[c] notitle, \
     for [c = 1:2] $CURVES index c - 1 using 1:2:3 with yerrorlines linecolor rgb COLOUR[c] \
         pointtype 9 - 2 * c pointsize point title "{/:Italic e} + ".TARGET[c], \
     keyentry with boxes fillcolor "black" title "range of the tunes"

set tmargin at screen 0.37
set bmargin at screen 0.11
unset label
unset key
set yrange [(SPAN_min_x < 0.8 ? SPAN_min_x : 0.8) - 0.05:(SPAN_max_y > 1.2 ? SPAN_max_y : 1.2) + 0.05]
set xtics ("0" 0, "π/4" pi / 4, "π/2" pi / 2, "3π/4" 3 * pi / 4, "π" pi)
set xlabel DPHI offset 0, 0.4
set ylabel "Au / p"
plot 1 linecolor rgb GREY, \
     $CURVES index RATIO - 1 using 1:4:5 with filledcurves fillcolor "black", \
     $CURVES index RATIO - 1 using 1:2:3 with yerrorlines linecolor "black" pointtype 7 pointsize point
unset multiplot
