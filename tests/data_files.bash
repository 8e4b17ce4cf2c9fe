# The same three invented points in each format of data, at sqrt(s) = 200.

xfitter_file() {
    cat <<'END'
! Invented
&Data
  Name = "A test, with / and ! in its name"
  Reaction = "NC e+-p"
  NData = 3  NColumn = 9  ! on one line
  ColumnType = 3*"Bin","Sigma", 5*"Error"
  ColumnName = "Q2","x","y","Sigma", "stat", "uncor",
               'sys1', "ignore", "sys2"
  CInfo = "sqrt(S)", "e charge", "reduced"
  DataInfo = 0.2000E+03, 1., 1.,
  Percent = 2*true, .false., 2*T
&End
&PlotDesc
  PlotOptions(1) = 'Title:Q^{2} = 2 @ #sigma'
&End
* Q2 x y
2 1e-4 0.5 0.5 3 4 0.06 13 0
10 1e-3 0.25 1.0 6 8 -0.02 10.2 1
50 1e-2 0.125 2.0 0.3 0.4 0.01 0.7 -2
END
}

plain_file() {
    cat <<'END'
# errors: absolute
# quantity: inclusive
x Q2 y sigma_r stat(%) uncor sys1 sys2(%)
1e-4 2 0.5 0.5 3 0.02 0.06 0
1e-3 10 0.25 1.0 6 0.08 -0.02 1
1e-2 50 0.125 2.0 0.3 0.008 0.01 -2
END
}

hepdata_file() {
    cat <<'END'
#: table_doi: 10.17182/hepdata.1.v1/t1
#: name: Table 1
#: description: Invented reduced cross sections, and F2.
#: keyword reactions: E+ P --> E+ X
#: keyword cmenergies: 200.0
#: Q**2 [GEV**2],,,2.0
#: RE,,,E+ P --> E+ X
#: SQRT(S) [GeV],,,200.0
X,X LOW,X HIGH,SIG(C=REDUCED),stat +,stat -,"sys,uncor +","sys,uncor -",sys1 +,sys1 -,sys2 +,sys2 -
1e-4,5e-5,2e-4,0.5,3%,-3%,0.03,-0.01,0.06,-0.06,-,-
1e-3,5e-4,2e-3,-,-,-,-,-,-,-,-,-

#: Q**2 [GEV**2],,,2.0
X,X LOW,X HIGH,F2,stat +,stat -
1e-4,5e-5,2e-4,0.6,0.1,-0.1

#: RE,,E+ P --> E+ X
$Q^{2}$ [GeV$^2$],$x_{\rm Bj}$,"$\sigma_{r,NC}^{+}$",stat +,stat -,"sys,uncor +","sys,uncor -",sys1 +,sys1 -,sys2 +,sys2 -
10,1e-3,1.0,6%,-6%,0.08,-0.08,-0.02,0.02,1%,-1%
50,1e-2,2.0,0.3%,-0.3%,0.008,-0.008,0.01,-0.01,-2%,2%
END
}

jam_file() {
    cat <<'END'
,X,Q2,*Y,*y+,obs,target,lepton beam,current,value,%stat_u,syst_u,cor1_c,*%norm_c
0,1e-4,2,0.5,1.25,sig_r,p,e_plus,NC,0.5,3,0.02,0.06,0
1,1e-3,10,0.25,1.56,sig_r,p,e_plus,NC,1.0,6,0.08,-0.02,1
2,1e-2,50,0.125,1.77,sig_r,p,e_plus,NC,2.0,0.3,-0.008,0.01,-2
END
}
