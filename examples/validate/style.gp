# What the pictures share. `picture` is a PDF or a PNG, of `width` by `height` inches.
set encoding utf8
if (picture[strlen(picture) - 3:*] eq ".pdf") {
    set terminal pdfcairo enhanced size width in, height in font "DejaVu Serif,9" fontscale 0.7
    point = 0.4
} else {
    set terminal pngcairo enhanced size 150 * width, 150 * height font "DejaVu Serif,9" \
        fontscale 1.46 linewidth 1.3
    point = 0.9
}
set output picture
BLUE = "#0072B2"
ORANGE = "#D55E00"
GREY = "#777777"
set errorbars 0
set tics scale 0.7, 0.35
set key reverse Left samplen 2 spacing 1.2
PT = "{/:Italic p}_T"
ETA = "{/:Italic η}"
