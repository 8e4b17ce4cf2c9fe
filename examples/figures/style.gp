# What the figures share. `picture` is the file to write: a PDF or a PNG, by default one journal column wide.
set encoding utf8
if (!exists("height")) { height = 4.0 }
if (!exists("width")) { width = 3.6 }
if (!exists("dots")) { dots = 250 }
zoom = dots / 250.
if (picture[strlen(picture) - 3:*] eq ".pdf") {
    set terminal pdfcairo enhanced size width in, height in font "DejaVu Serif,9" fontscale 0.7
    point = 0.5
} else {
    set terminal pngcairo enhanced size dots * width, dots * height font "DejaVu Serif,9" \
        fontscale 2.43 * zoom linewidth 1.9 * zoom
    point = 1.85 * zoom
}
set output picture

# Okabe and Ito's colours, which stay apart for colour-blind readers, each with its own symbol.
array COLOUR[4] = ["#0072B2", "#D55E00", "#009E73", "#000000"]
array SYMBOL[4] = [6, 5, 8, 13]
do for [i = 1:4] {
    set style line i linecolor rgb COLOUR[i] pointtype SYMBOL[i] pointsize point linewidth 1.2
}
set style line 9 linecolor rgb "#777777" linewidth 0.8
set errorbars small
set tics scale 0.8, 0.4
set key reverse Left samplen 1.5 spacing 1.25

it(text) = "{/:Italic ".text."}"
K_PERP = it("k")."_⊥"
K_LABEL = K_PERP." [GeV]"
ETA = it("η")
ALPHABAR = it("ᾱ")

# Screen positions of a main panel, and of a strip under it.
set lmargin at screen 0.18
set rmargin at screen 0.96
MAIN_PANEL = "set tmargin at screen 0.98; set bmargin at screen 0.35; set format x ''; unset xlabel"
LOWER_PANEL = "set tmargin at screen 0.35; set bmargin at screen 0.115; unset label; unset key; \
               unset logscale y; set format x '%g'; set format y '%g'; set ytics autofreq"

# Captions come from the comments of the table that is drawn, so they cannot contradict it.
# After @READ_COMMENTS, setting("alphabar") is a value from the file `table`.
READ_COMMENTS = "comments = ''; set datafile commentschars '%'; set datafile separator tab; \
    stats table using (comments = comments.(strcol(1)[1:1] eq '#' ? strcol(1).' ' : ''), 0) nooutput; \
    set datafile commentschars; set datafile separator whitespace"
after(text) = comments[strstrt(comments, text) + strlen(text):*]
setting(name) = word(after("setting: ".name."="), 1)
coupling(name) = setting(name) eq "running" ? "running ".ALPHABAR : ALPHABAR." = ".setting(name)
