# A shower's histogram of N against the solution, with their ratio and each slice's chi^2.
# gnuplot -c closure.gp PICTURE TABLE VERDICT [ANALYTIC]
picture = ARG1
table = ARG2
verdict = ARG3
load "style.gp"
@READ_COMMENTS

# The verdict has a line for each slice, in the table's order, and a summary.
stats verdict using 0 nooutput
slices = STATS_records - 1
array LINE[slices]
stats verdict every ::0::slices - 1 \
    using (LINE[$0 + 1] = strcol(1)." ".strcol(2)." ".strcol(3)." ".strcol(4), 0) nooutput
right_side(text) = text[strstrt(text, "=") + 1:*]
field(slice, column) = right_side(word(LINE[slice + 1], column))

# At most four slices are drawn, evenly spread, from the top down.
shown = slices < 4 ? slices : 4
slice(i) = (slices - 1) * (shown - i) / (shown > 1 ? shown - 1 : 1)

stage = setting("shower.stage")
eta_name(s) = ETA." = ".field(s, 1)
q_name(s) = it("Q")." = ".field(s, 2)." GeV"
name(s) = stage eq "glr" ? eta_name(s) : stage eq "csrg" ? q_name(s) : eta_name(s).", ".q_name(s)
entry(s) = name(s).sprintf(" (%.1f/%s)", real(field(s, 3)), field(s, 4))

equation = stage eq "glr" ? "GLR, ".setting("constraint")." boundary" : \
           stage eq "csrg" ? "CS-RG" : "GLR and CS-RG"
cascades = real(word(after("# cascades: "), 2))
count = gprintf("%t", cascades) + 0 == 1 ? gprintf("10^{%T}", cascades) \
                                         : gprintf("%.1t×10^{%T}", cascades)
set label right at graph 0.96, 0.94 equation
set label right at graph 0.96, 0.875 \
    setting("shower.direction").", ".coupling(stage eq "glr" ? "alphabar" : "csrg.alphabar")
set label right at graph 0.96, 0.81 setting("shower.scheme")." scheme"
set label right at graph 0.96, 0.745 count." cascades"

stats table using 3:4 name "BIN" nooutput
stats table using 8 name "N" nooutput
reach = 0
do for [i = 1:shown] {
    stats table index slice(i) using (abs($6 / $8 - 1) + $7 / $8) nooutput
    reach = STATS_max > reach ? STATS_max : reach
}

ANALYTIC = ARGC < 4 ? "" : "ARG4 using 3:($4 > 0 ? $4 : NaN) with lines linestyle 4 dashtype 2 \
                            title 'analytic, '.q_name(slices - 1),"

set multiplot
@MAIN_PANEL
set logscale xy
set xrange [BIN_min_x:BIN_max_y]
set yrange [N_min / 10:N_max * 8]
set format y "10^{%T}"
set ylabel it("N")."(".K_PERP.")" offset screen 0.015, 0
set key bottom left at graph 0.02, 0.025
plot keyentry with lines linestyle 9 linewidth 1.2 title "solution", \
     @ANALYTIC \
     keyentry with points pointsize 0 linecolor "white" title "Monte Carlo (".it("χ")."^2/dof):", \
     for [i = 1:shown] table index slice(i) using 5:8 with lines linestyle i linewidth 0.9 notitle, \
     for [i = 1:shown] table index slice(i) using 5:6:7 with yerrorbars linestyle i \
         title entry(slice(i))

@LOWER_PANEL
set xlabel K_LABEL offset 0, 0.3
set ylabel "MC/solution" offset screen 0.015, 0
set yrange [1 - 1.15 * reach:1 + 1.15 * reach]
# One round tick on each side of 1, clear of the main panel's lowest label.
decade = 10.0 ** floor(log10(0.9 * reach))
tick = decade * (0.9 * reach >= 5 * decade ? 5 : floor(0.9 * reach / decade))
set ytics (1 - tick, 1, 1 + tick)
# The slices stand side by side within each bin.
beside(i, low, high) = low * (high / low) ** (0.5 + 0.19 * (i - (shown + 1) / 2.0))
plot 1 linestyle 9, \
     for [i = 1:shown] table index slice(i) using (beside(i, $3, $4)):($6 / $8):($7 / $8) \
         with yerrorbars linestyle i pointsize 0.75 * point linewidth 0.9
unANALYTIC = ARGC < 4 ? "" : "ARG4 using 3:($4 > 0 ? $4 : NaN) with lines linestyle 4 dashtype 2 \
                            title 'analytic, '.q_name(slices - 1),"

set multiplot
