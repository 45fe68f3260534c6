# A weld under notch stresses from an FE model, by the FKM guideline's single-stage proof.
title: Weld with notch stresses
edition: fkm-iiw
cycles: 1.0e6
thickness: 20               # mm
residual_stress: moderate   # high, moderate or low
consequence: medium         # high, medium or low
inspected: false

# Amplitudes (half the range) and mean stresses in MPa. 225 and 160 are the notch stress classes of steel.
transverse:   {category: 225, amplitude: 80, mean: 40}
longitudinal: {category: 100, amplitude: 20, mean: 30}
shear:        {category: 160, amplitude: 30, mean: 0}
