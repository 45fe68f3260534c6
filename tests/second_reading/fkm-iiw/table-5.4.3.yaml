hot-spot.1:
  printed: 100/40
  basis: hot-spot
  cases: [ndt=partial|none -> 100/40|-]
  described: [butt-weld penetration=full welded_from=both-sides ndt=full -> 100/40]
hot-spot.2:
  printed: 100/40
  basis: hot-spot
  cases: [misalignment_ratio=0.149|0.15 -> 100/40|-]
  described: [cruciform-joint penetration=full welded_from=both-sides -> 100/40]
hot-spot.3:
  printed: 100/40
  basis: hot-spot
  cases: [thickness_ratio=1|1.01 -> 100/40|-]
  described: [transverse-attachment thickness=20 attachment_thickness=12 -> 100/40]
hot-spot.4:
  printed: 100/40
  basis: hot-spot
  described: [longitudinal-attachment -> 100/40]
hot-spot.5:
  printed: 100/40
  basis: hot-spot
  described: [cover-plate -> 100/40]
hot-spot.6:
  printed: 90/36
  basis: hot-spot
  described: [cruciform-joint penetration=fillet -> 90/36]
hot-spot.7:
  printed: 90/36
  basis: hot-spot
  described: [lap-joint -> 90/36]
hot-spot.8:
  printed: 100/40
  basis: hot-spot
  described: [edge-gusset edge_joint=short -> 100/40]
hot-spot.9:
  printed: 90/36
  basis: hot-spot
  described: [edge-gusset edge_joint=long -> 90/36]
