# The end of a bracket, from surface stresses of a finite-element model under a reference load.
title: Bracket end, by hot-spot stress
edition: ec3-2005
gamma_mf: 1.15
normal:
  detail: {record: B.1.5}
  hot_spot: {rule: a-fine, readings: [120, 100]}   # MPa at 0.4·t and 1.0·t from the toe
  spectrum: [[1.0, 1.0e5], [0.5, 1.0e6]]           # ranges in multiples of the reference load
