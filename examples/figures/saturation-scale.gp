# The saturation scale and its rate of growth, without and with the kinematic constraint.
# gnuplot -c saturation-scale.gp PICTURE NONE FROZEN FIXED
picture = ARG1
array FILE[3] = [ARG2, ARG3, ARG4]
array NAME[3] = ["no constraint", "frozen boundary", "fixed boundary"]
table = ARG2
load "style.gp"
@READ_COMMENTS
QS = it("Q")."_s"

set multiplot
@MAIN_PANEL
set xrange [0:real(setting("eta-max"))]
set logscale y
set yrange [0.7:14]
set ytics (1, 2, 3, 5, 10)
set ylabel QS."(".ETA.") [GeV]"
set key top left at graph 0.03, 0.88
set label at graph 0.06, 0.93 "GLR, ".coupling("alphabar").", MV initial condition"
CURVE = "with linespoints linestyle i dashtype i pointinterval 8"
plot for [i = 1:3] FILE[i] using 1:3 @CURVE title NAME[i]

@LOWER_PANEL
set xlabel ETA." = ln(".it("x")."_0/".it("x").")" offset 0, 0.3
set ylabel "d ln ".it("Q")."@^2_s/d".ETA
set yrange [-0.5:0.95]
set ytics 0.4
# Differences of neighbouring rows, drawn at their midpoint.
eta = qs = NaN
step(row, new_eta, new_qs) = (middle = row > 0 ? (eta + new_eta) / 2 : NaN, \
                              slope = 2 * log(new_qs / qs) / (new_eta - eta), \
                              eta = new_eta, qs = new_qs, middle)
plot 0 linestyle 9, for [i = 1:3] FILE[i] using (step($0, $1, $3)):(slope) @CURVE
unset multiplot
