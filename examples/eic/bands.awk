# Reads rows of: tune, target, quantity, abscissa, value, error. The tune 0 is the baseline, 1 the central one.
# Writes QUANTITY-p.tsv, QUANTITY-Au.tsv and QUANTITY-ratio.tsv, which is gold over the proton.

function write(quantity, target, x,    file, tune, low, high, v) {
    file = quantity "-" target ".tsv"
    if (!started[file]++) print "# abscissa value error low high baseline error" >file
    low = high = value[1, target, quantity, x]
    for (tune = 2; tune <= last_tune; tune++) {
        v = value[tune, target, quantity, x]
        if (v < low) low = v
        if (v > high) high = v
    }
    print x, value[1, target, quantity, x], error[1, target, quantity, x], low, high,
          value[0, target, quantity, x], error[0, target, quantity, x] >file
}

function divide(tune, quantity, x,    proton, ratio) {
    proton = value[tune, "p", quantity, x]
    if (proton <= 0) return 0
    ratio = value[tune, "ratio", quantity, x] = value[tune, "Au", quantity, x] / proton
    error[tune, "ratio", quantity, x] = \
        sqrt(error[tune, "Au", quantity, x] ^ 2 + (ratio * error[tune, "p", quantity, x]) ^ 2) / proton
    return 1
}

{
    value[$1, $2, $3, $4] = $5 + 0
    error[$1, $2, $3, $4] = $6 + 0
    last_tune = $1
}

$1 == 1 && $2 == "p" { quantities[++points] = $3; abscissas[points] = $4 }

END {
    for (i = 1; i <= points; i++) {
        write(quantities[i], "p", abscissas[i])
        write(quantities[i], "Au", abscissas[i])
        divided = 0
        for (tune = 0; tune <= last_tune; tune++) divided += divide(tune, quantities[i], abscissas[i])
        if (divided > last_tune) write(quantities[i], "ratio", abscissas[i])
    }
}
