# A beam with a web stiffener at midspan, under a spectrum for its whole life.
# The category and the spectrum are those of a lecture exercise on EN 1993-1-9; the dimensions are an example.
title: Web stiffener at midspan
edition: ec3-2005
gamma_mf: 1.0
fy: 235
normal:
  detail: {family: transverse-attachment, attachment_thickness: 10, weld_throat: 5}
  spectrum:                 # range in MPa, cycles
    - [129.7, 1.0e5]
    - [103.8, 4.0e5]
    - [64.9, 6.0e5]
    - [13.0, 2.0e6]
