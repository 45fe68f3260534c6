notch.1:
  printed: 225/-  # the digest gives no class for aluminium
  basis: notch
  described:
    - cruciform-joint -> 225/-
    - longitudinal-attachment -> 225/-
notch.2:
  printed: 160/-
  basis: notch
  stress: shear
  slope: 5
  described: [cruciform-joint stress=shear -> 160/-]
