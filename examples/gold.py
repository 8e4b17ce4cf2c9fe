#!/usr/bin/env python3
"""gold.py [PICTURE]: F2 of gold over the proton's, and the charged hadrons of both, with the Python module."""

import sys

import matplotlib.pyplot as plt
import numpy as np

import satshower as sat

EVENTS = 5000
CHARGED_HADRONS = (211, 321, 2212)  # pions, kaons and protons

proton = sat.glr_solve(tune="eic") | sat.csrg_solve()
gold = sat.glr_solve(tune="eic", target="Au") | sat.csrg_solve()
figure, (ratios, spectra) = plt.subplots(1, 2, figsize=(9, 3.6), layout="constrained")

structure = sat.dis_eval(x=np.geomspace(1e-4, 1e-2, 9), q2=[2, 10, 50])
for over, under in zip((gold | structure).tables(), (proton | structure).tables()):
    ratios.semilogx(over["x"], over["F2"] / under["F2"], label=f"$Q^2$ = {over['q2'][0]:g} GeV$^2$")
ratios.set(xlabel="$x$", ylabel="$F_2$ for each nucleon, gold over proton")
ratios.legend()

hadrons = sat.dis_gen(n=EVENTS, beams="10x100", q2=(2, 10)) | sat.shower_back() | sat.event_hadronize()
edges = np.linspace(0, 3, 16)
for label, grid in ("e + p", proton), ("e + Au", gold):
    counts = np.zeros(len(edges) - 1)
    for event in (grid | hadrons).events():
        particles = event.numpy.particles
        chosen = (particles.status == 1) & np.isin(abs(particles.pid), CHARGED_HADRONS)
        counts += np.histogram(np.hypot(particles.px, particles.py)[chosen], edges)[0]
    spectra.stairs(counts / EVENTS / np.diff(edges), edges, label=label, baseline=None)
spectra.set(xlabel="$p_T$ in the laboratory (GeV)", ylabel="charged hadrons per event and GeV", yscale="log")
spectra.legend(title="10x100, 2 < $Q^2$ < 10 GeV$^2$")

figure.savefig(sys.argv[1] if len(sys.argv) > 1 else "gold.png")
