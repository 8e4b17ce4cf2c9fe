# Draws the tables of meson-figures.sh, in their folder.
set terminal pngcairo size 1500,900 font ",12"
set style line 1 lc "#0072b2" pt 7 lw 2
set style line 2 lc "#d55e00" pt 9 lw 2
set style line 3 lc "#009e73" pt 5 lw 2
names = "rho phi jpsi"
labels = "ρ φ J/ψ"
# The rows of one meson and quantity that meet a condition, in the order of a column.
h1(i, what, condition, column) = sprintf("< awk '$5 == \"%s\" && $6 == \"%s\" && %s' mesons-h1.tsv | sort -g -k %d", \
                                         word(names, i), what, condition, column)
scan = "($7 == 75 || $7 == 90)"

set output "mesons-h1.png"
set multiplot layout 2,3 title "Vector mesons off the proton: H1's points, and satshower's lines with no norm"
set logscale xy
set xlabel "Q² + 1 (GeV²)"
set ylabel "σ (nb), at W = 75 or 90 GeV"
set xrange [0.9:60]
plot for [i=1:3] h1(i, "sigma", scan, 1) u ($1 + 1):2:3 w yerr ls i lw 1 t word(labels, i), \
     for [i=1:3] h1(i, "sigma", scan, 1) u ($1 + 1):4 w l ls i not
set ylabel "σ_L/σ_T"
unset logscale y
set key left
plot for [i=1:3] h1(i, "R", "1", 1) u ($1 + 1):2:3 w yerr ls i lw 1 t word(labels, i), \
     for [i=1:3] h1(i, "R", "1", 1) u ($1 + 1):4 w l ls i not
set ylabel "slope B (1/GeV²)"
plot for [i=1:3] h1(i, "slope", "1", 1) u ($1 + 1):2:3 w yerr ls i lw 1 t word(labels, i), \
     for [i=1:3] h1(i, "slope", "1", 1) u ($1 + 1):4 w l ls i not
set ylabel "satshower over H1, all cross sections"
plot [][0:3] for [i=1:3] h1(i, "sigma", "1", 1) u ($1 + 1):($4 / $2):($4 * $3 / $2 ** 2) w yerr ls i lw 1 t word(labels, i), \
     1 lc "gray40" not
set autoscale x
unset logscale
set xlabel "W (GeV)"
set ylabel "σ (nb), J/ψ at Q² = 0.05 GeV²"
plot h1(3, "sigma", "$1 < 1", 7) u 7:2:3 w yerr ls 3 lw 1 not, h1(3, "sigma", "$1 < 1", 7) u 7:4 w l ls 3 not
set logscale xy
set key right
set xlabel "|t| (GeV²)"
set ylabel "dσ/dt (nb/GeV²), J/ψ at W = 75 GeV"
plot for [i=1:2] "mesons-h1-t".(i - 1).".tsv" u 1:2:3 w yerr ls i lw 1 t "proton ".word("whole broken", i), \
     for [i=1:2] "mesons-h1-t".(i - 1).".tsv" u 1:4 w l ls i not
unset multiplot

set terminal pngcairo size 1500,480 font ",12"
set output "mesons-lead.png"
set multiplot layout 1,3 title "J/ψ off lead: ALICE's points, and satshower's lines with no norm"
unset logscale y
set xlabel "W (GeV)"
set ylabel "coherent σ (μb)"
plot [][0:] "mesons-lead-w.tsv" u 1:2:3 w yerr ls 3 lw 1 not, "" u 1:4 w l ls 3 not
unset logscale
set logscale y
set xlabel "|t| (GeV²)"
set ylabel "coherent dσ/dt (mb/GeV²), at W = 125 GeV"
set xtics 0.002
plot "mesons-lead-coherent.tsv" u 1:2:3 w yerr ls 3 lw 1 not, "" u 1:4 w l ls 3 not
set xtics 0.2
set ylabel "incoherent dσ/dt (μb/GeV²), with break-up"
plot "mesons-lead-incoherent.tsv" u 1:2:3 w yerr ls 3 lw 1 not, "" u 1:4 w l ls 3 not
unset multiplot
