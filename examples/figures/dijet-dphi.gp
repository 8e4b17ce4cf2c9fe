# The azimuthal correlation of the two jets, for proton and gold, and their ratio.
# gnuplot -c dijet-dphi.gp PICTURE PROTON GOLD PROTON-RESUMMED GOLD-RESUMMED
picture = ARG1
array FILE[4] = [ARG2, ARG3, ARG4, ARG5]
array NAME[4] = ["proton", "gold", "proton, resummed", "gold, resummed"]
load "style.gp"

# Colour tells the target; resummed curves have full symbols and lines.
array MARK[4] = [6, 4, 7, 5]
do for [i = 1:4] {
    table = FILE[i]
    @READ_COMMENTS
    NAME[i] = NAME[i].(i > 2 ? "" : ", ".it("Q")."@^2_{s0} = ".setting("qs2")." GeV^2")
    set style line i linecolor rgb COLOUR[2 - i % 2] pointtype MARK[i] dashtype 1 + (i < 3)
}
before(text, mark) = text[1:strstrt(text, mark) - 1]
beyond(text, mark) = text[strstrt(text, mark) + 1:*]
low(cut) = before(setting("dijet.".cut), ":")
high(cut) = beyond(setting("dijet.".cut), ":")
beams = setting("dijet.beams")
DPHI = "Δ".it("φ")

stats table using 1:2 name "PHI" nooutput
stats FILE[1] using 3 name "PEAK" nooutput
bins = PHI_records
array PROTON[2 * bins]
array PROTON_ERROR[2 * bins]
at(pair, row) = int((pair - 1) * bins + row + 1)
do for [pair = 1:2] {
    stats FILE[2 * pair - 1] \
        using (PROTON[at(pair, $0)] = $3, PROTON_ERROR[at(pair, $0)] = $4) nooutput
}

set multiplot
@MAIN_PANEL
set xrange [PHI_min_x:pi]
set xtics 0.2
set mxtics 2
set yrange [-0.03 * PEAK_max:1.1 * PEAK_max]
set ylabel "(1/".it("σ").") d".it("σ")."/d".DPHI." [rad^{−1}]"
set label at graph 0.05, 0.93 \
    it("eA")." → ".it("e q q̄ X").", ".before(beams, "x")." × ".beyond(beams, "x")." GeV"
set label at graph 0.05, 0.86 low("q2")." < ".it("Q")."^2 < ".high("q2")." GeV^2"
set label at graph 0.05, 0.79 \
    it("P")."_⊥ > ".low("pt")." GeV, ".it("q")."_⊥ < ".high("qt")." GeV"
set key top left at graph 0.02, 0.73 samplen 2.5
plot for [i = 1:4] FILE[i] using (($1 + $2) / 2):3:4 with yerrorlines linestyle i title NAME[i]

@LOWER_PANEL
set xlabel DPHI." [rad]" offset 0, 0.3
set ylabel "gold/proton"
set yrange [0.2:2.2]
set ytics 0.5
set key on horizontal bottom left at graph 0.01, 0.02 width 1
ratio(pair, row, gold) = gold / PROTON[at(pair, row)]
ratio_error(pair, row, gold, error) = \
    sqrt(error ** 2 + (ratio(pair, row, gold) * PROTON_ERROR[at(pair, row)]) ** 2) / PROTON[at(pair, row)]
plot 1 linestyle 9 notitle, \
     for [pair = 1:2] FILE[2 * pair] \
         using (($1 + $2) / 2):(ratio(pair, $0, $3)):(ratio_error(pair, $0, $3, $4)) \
         with yerrorlines linestyle 2 * pair linecolor "black" pointtype 7 + pair \
         title word("unresummed resummed", pair)
unset multiplot
