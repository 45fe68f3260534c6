# A thick flange splice under a fatigue load model. The λ factors are examples: take yours from the bridge code.
title: Flange splice of a road bridge
edition: ec3-2005
gamma_mf: 1.15
fy: 355
normal:
  detail: {record: 8.3.1, thickness: 50}
  range: 42
  lambda: [2.05, 0.85, 1.0, 1.0]
  frequent_range: 140
