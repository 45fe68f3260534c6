# A toboggan rail at a support plate: ten years of rides, by hot-spot stress from a finite-element model.
# Figures from P. Kloninger, Betriebsfestigkeitsnachweis nach DIN EN 1993-1-9, section G.
# That calculation keeps m = 3 for the 64.86 MPa block and gets 0.91: add `single_slope: true` to follow it.
title: Toboggan rail at a support plate
edition: ec3-2005
gamma_mf: 1.0
period: 10 years
normal:
  detail: {record: B.1.4}
  cab: {weld_throat: 3}
  spectrum:                 # range in MPa, cycles; 2,304,000 rides in all
    - [105.7, 691200]       # an adult and a child, 30 %
    - [81.68, 691200]       # two children, 30 %
    - [64.86, 460800]       # one child, 20 %
    - [88.88, 345600]       # one adult, 15 %
    - [129.72, 115200]      # two adults, 5 %
