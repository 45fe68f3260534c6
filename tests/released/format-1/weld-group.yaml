# A stainless bracket on a column, held by a channel-shaped fillet weld on each of its two sides.
# This is one of them, with half the load. The figures are those of a published worked example.
kind: weld-group
title: Stainless bracket, one of two welds
method: simplified
material: "1.4401"        # fu 530 MPa, βw 1.0
throat: 5.5               # mm
joint_length: 600         # mm: the whole weld, as the example takes it
segments:                 # [y, z] in mm
  - {from: [175, 125], to: [0, 125]}
  - {from: [0, 125], to: [0, -125]}
  - {from: [0, -125], to: [175, -125]}
load:
  force: [-10, 15, 150]           # kN along x, y and z
  eccentricity: [0, 324, -140]    # mm from the centroid of the weld
