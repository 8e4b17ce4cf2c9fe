# Lays out the panels of `figure` two abreast, in the file `picture`.
panels = figure eq "structure" ? "f2 fl charm" : \
         figure eq "diffraction" ? "diffraction coherent" : \
         figure eq "mesons" ? "jpsi-t phi-t jpsi-forward phi-forward" : \
         figure eq "dijets" ? "cos2phi dphi" : \
         figure eq "saturation-scale" ? "qs2 qs2-ratio" : \
         "f2 coherent jpsi-t dphi"
columns = words(panels) == 3 ? 3 : 2
rows = words(panels) / columns
width = columns == 3 ? 7.2 : 6
height = 2.4 * rows
dots = 900. / 6
load "style.gp"
set style fill transparent solid 0.3 noborder
set key samplen 2 spacing 1.1

set multiplot
do for [n = 0:words(panels) - 1] {
    set lmargin at screen (n % columns + 0.21) / columns
    set rmargin at screen (n % columns + 0.95) / columns
    set tmargin at screen 1 - (n / columns + 0.11) / rows
    set bmargin at screen 1 - (n / columns + 0.81) / rows
    panel = word(panels, n + 1)
    load "panels.gp"
}
unset multiplot
