# Counts the charged pions in HepMC3 events of e + N, by z where x > 0.05, and by x where z > 0.3.
# Each row has the variable, the edges of a bin, and the numbers of pi+ and pi-.
BEGIN {
    edges["z"] = "0.05 0.1 0.2 0.3 0.4 0.5 0.6 0.75 0.95"
    edges["x"] = "0.0025 0.006 0.012 0.025 0.05 0.1 0.2 0.35 0.7"
}

function keep(p) { p[1] = $5; p[2] = $6; p[3] = $7; p[4] = $8 }
function dot(a, b) { return a[4] * b[4] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3] }

function fill(variable, value, code,    edge, bin) {
    for (bin = split(edges[variable], edge); bin > 0 && value < edge[bin]; bin--);
    count[variable, bin, code]++
}

function finish_event(    i, j, pion, nu, x, z) {
    for (i = 1; i <= pions; i++) {
        nu = dot(nucleon, lepton) - dot(nucleon, scattered)
        x = dot(lepton, scattered) / nu
        for (j = 1; j <= 4; j++) pion[j] = momenta[i, j]
        z = dot(nucleon, pion) / nu
        if (x > 0.05) fill("z", z, codes[i])
        if (z > 0.3) fill("x", x, codes[i])
    }
    pions = has_scattered = 0
}

$1 == "E" { finish_event() }
$1 != "P" { next }
$10 == 4 { if ($4 == 11) keep(lepton); else keep(nucleon) }
$10 == 1 && $4 == 11 && !has_scattered++ { keep(scattered) }
$10 == 1 && ($4 == 211 || $4 == -211) {
    codes[++pions] = $4
    for (j = 1; j <= 4; j++) momenta[pions, j] = $(4 + j)
}

END {
    finish_event()
    for (variable in edges)
        for (bin = 1; bin < split(edges[variable], edge); bin++)
            print variable, edge[bin], edge[bin + 1], count[variable, bin, 211] + 0, count[variable, bin, -211] + 0
}
