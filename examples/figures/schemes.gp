# Each scheme's relative error after one second of CPU time, from a longer run and its measured time.
# gnuplot -c schemes.gp PICTURE TABLE*4 TIME*4, guided and then paper, forward and then backward
picture = ARG1
array FILE[4] = [ARG2, ARG3, ARG4, ARG5]
array TIME[4] = [ARG6, ARG7, ARG8, ARG9]
array SECONDS[4]
array NAME[4]
height = 3.4
load "style.gp"
do for [i = 1:4] {
    stats TIME[i] using ($1 + $2) nooutput
    SECONDS[i] = STATS_sum
    table = FILE[i]
    @READ_COMMENTS
    NAME[i] = setting("shower.scheme").", ".setting("shower.direction"). \
              sprintf(" (%.2f μs/cascade)", 1e6 * SECONDS[i] / word(after("# cascades: "), 2))
}
percent(i, error, solution) = 100 * error / solution * sqrt(SECONDS[i])
low = 100
high = 0
do for [i = 1:4] {
    stats FILE[i] using (percent(i, $7, $8)) nooutput
    low = STATS_min < low ? STATS_min : low
    high = STATS_max > high ? STATS_max : high
}
stats table using 3:4 name "BIN" nooutput

set tmargin at screen 0.98
set bmargin at screen 0.135
set logscale xy
set xrange [BIN_min_x:BIN_max_y]
set yrange [low / 1.5:high * (high / low) ** 0.85]
set ytics (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)
set xlabel K_LABEL offset 0, 0.3
set ylabel "error of ".it("N")." after 1 s of CPU time [%]"
set label at graph 0.05, 0.94 "GLR at ".ETA." = ".word(after("# slice: "), 1).", ". \
    coupling("alphabar").", ".it("P")."_⊥ = ".setting("uv-cutoff")." GeV"
set key top left at graph 0.02, 0.895
plot for [i = 1:4] FILE[i] using 5:(percent(i, $7, $8)) \
    with linespoints linestyle i dashtype 2 - i % 2 title NAME[i]
