"B.1.1":
  printed: 112
  basis: hot-spot
  cases: [thickness=20 ndt=full|none -> 112|-]
  described: [butt-weld penetration=full welded_from=both-sides finish=ground-flush ndt=full thickness=20 -> 112]
"B.1.2":
  printed: 100
  basis: hot-spot
  cases: [thickness=20 welded_from=both-sides|one-side -> 100|-]
  described: [butt-weld penetration=full welded_from=both-sides thickness=20 -> 100]
"B.1.3":
  printed: 100
  basis: hot-spot
  cases: [toe_angle=60|60.1 -> 100|-]
  described: [cruciform-joint penetration=full -> 100]
"B.1.4":
  printed: 100
  basis: hot-spot
  cases: [toe_angle=60|60.1 -> 100|-]
  described: [transverse-attachment -> 100]
"B.1.5":
  printed: 100
  basis: hot-spot
  cases: [toe_angle=60|60.1 -> 100|-]
  described: [longitudinal-attachment -> 100]
"B.1.6":
  printed: 100
  basis: hot-spot
  cases: [toe_angle=60|60.1 -> 100|-]
  described: [cover-plate -> 100]
"B.1.7":
  printed: 90
  basis: hot-spot
  cases: [toe_angle=60|60.1 -> 90|-]
  described:
    - cruciform-joint penetration=fillet -> 90
    - cruciform-joint penetration=fillet crack_site=root -> -
