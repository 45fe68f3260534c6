# A strain gauge's record of one crossing, which happens 15 times a day for 50 years.
title: Gusset on a girder's flange, from a strain gauge
edition: ec3-2005
method: safe-life
consequence: low
fy: 355
period: 1 day               # what the history covers, with its repeats
design_life: 50 years
normal:
  detail: {family: longitudinal-attachment, length: 120}
  history: {file: crossing-strain.csv, column: flange}
  scale: 0.21               # from um/m to MPa, with E = 210,000 MPa
  repeats: 15
