# Data, satshower and PYTHIA, with their ratios to the data.
# gnuplot -c panels.gp PICTURE MEASUREMENT COLUMNS "BLOCK...", in the folder of the tables
picture = ARG1
array TABLE[2] = [ARG2.".tsv", ARG2."-pythia.tsv"]
array NAME[2] = ["satshower", "PYTHIA 8 DIS"]
columns = ARG3 + 0
blocks = ARG4
rows = (words(blocks) + columns - 1) / columns
width = 3.6 * columns
KEY_HEIGHT = 0.3
height = 3.3 * rows + KEY_HEIGHT
row_height = 3.3 / height
load "style.gp"
array COLOUR[2] = [BLUE, ORANGE]

in_eta(series) = series eq "soft" || series eq "hard" || series eq "flow"
x_label(series) = in_eta(series) ? ETA."*" : series eq "dijets" ? "⟨".PT."⟩_2 [GeV]" : PT."* [GeV]"
y_label(series) = series eq "flow" ? "d{/:Italic E}_T*/d".ETA."* [GeV]" : \
                  series eq "dijets" ? "{/:Italic σ} in the bin [pb]" : \
                  in_eta(series) ? "d{/:Italic n}/d".ETA."*" : "d{/:Italic n}/d".PT."* [GeV^{−1}]"
subject(series) = series eq "soft" ? "charged particles, ".PT."* < 1 GeV" : \
                  series eq "hard" ? "charged particles, 1 < ".PT."* < 10 GeV" : \
                  series eq "central" ? "charged particles, 0 < ".ETA."* < 1.5" : \
                  series eq "current" ? "charged particles, 1.5 < ".ETA."* < 5" : \
                  series eq "flow" ? "transverse energy" : "di-jets"
larger(a, b) = b > a ? b : a
MIDDLE = "(($3 + $4) / 2)"
RATIO_TOP = 2.0

set key at screen 0.5, screen 1 - 0.06 / height top center vertical maxrows 1 width -3
set multiplot
do for [i = 0:words(blocks) - 1] {
    block = word(blocks, i + 1) + 0
    unset logscale
    set autoscale
    top = 0
    do for [g = 1:2] {
        stats TABLE[g] index block using \
            (series = strcol(1), caption = strcol(9), top = larger(larger(top, $7 + $8), $5), $3):4 \
            name "BIN" nooutput
    }
    stats TABLE[1] index block using 7 name "DATA" nooutput
    left = real(i % columns) / columns
    bottom = (rows - 1 - i / columns) * row_height
    set lmargin at screen left + 0.2 / columns
    set rmargin at screen left + 0.97 / columns
    set xrange [BIN_min_x:BIN_max_y]
    set xtics autofreq
    if (series eq "dijets") {
        set logscale x
        set xtics (5, 7, 11, 17, 25, 35, 50)
    }

    set tmargin at screen bottom + 0.98 * row_height
    set bmargin at screen bottom + 0.4 * row_height
    set format x ""
    unset xlabel
    set ylabel y_label(series) offset 0.5, 0
    set ytics autofreq
    if (in_eta(series)) {
        set yrange [0:1.35 * top]
        set format y "%3g"
    } else {
        set logscale y
        set yrange [DATA_min / 10:top * (top / DATA_min) ** 0.4]
        set format y "10^{%T}"
    }
    set label 1 subject(series) at graph 0.04, 0.92
    set label 2 caption at graph 0.04, 0.83
    plot TABLE[1] index block using @MIDDLE:7:8 with yerrorbars \
             linecolor "black" pointtype 7 pointsize point title "H1", \
         for [g = 1:2] TABLE[g] index block using 3:5:($4 - $3):(0) with vectors nohead \
             linecolor rgb COLOUR[g] linewidth 3.5 - g title NAME[g]

    set tmargin at screen bottom + 0.4 * row_height
    set bmargin at screen bottom + 0.14 * row_height
    unset label
    unset key
    unset logscale y
    set format "%g"
    set xlabel x_label(series) offset 0, 0.4
    set ylabel "ratio to H1"
    set yrange [0:RATIO_TOP]
    set ytics 0.5, 0.5, 1.5
    # A triangle marks a ratio beyond the panel.
    plot TABLE[1] index block using @MIDDLE:(1):3:4:(1 - $8 / $7):(1 + $8 / $7) with boxxyerror \
             fillstyle solid noborder fillcolor "#dddddd", \
         1 linecolor rgb GREY, \
         for [g = 1:2] TABLE[g] index block using 3:($5 / $7):($4 - $3):(0) with vectors nohead \
             linecolor rgb COLOUR[g] linewidth 3.5 - g, \
         for [g = 1:2] TABLE[g] index block using @MIDDLE:(($5 - $6) / $7):(0):(2 * $6 / $7) \
             with vectors nohead linecolor rgb COLOUR[g], \
         for [g = 1:2] TABLE[g] index block \
             using @MIDDLE:($5 / $7 > RATIO_TOP ? 0.94 * RATIO_TOP : NaN) with points \
             linecolor rgb COLOUR[g] pointtype 9 pointsize point
}
unset multiplot
