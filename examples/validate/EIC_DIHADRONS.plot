BEGIN PLOT /EIC_DIHADRONS/dphi
Title=Charged hadrons: trigger above 2 GeV, partner above 1 GeV
XLabel=$\Delta\phi^*$
YLabel=$(1/N_\mathrm{trigger})\,\mathrm{d}N_\mathrm{pair}/\mathrm{d}\Delta\phi^*$
LogY=0
END PLOT
