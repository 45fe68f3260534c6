# A fillet-welded cruciform joint cracks at the toe or from the root, and each has its own stress.
title: Cruciform joint with fillet welds
edition: ec3-2005
method: damage-tolerant
consequence: high
fy: 355
normal:                     # the toe: stress in the loaded plate
  detail: {record: 8.5.1, toe_distance: 45, penetration: fillet}
  spectrum: [[80, 2.0e5], [48, 1.5e6]]
also_check:
  - title: Root             # stresses in the weld throat
    normal:
      detail: {record: 8.5.3, crack_site: root, penetration: fillet}
      spectrum: [[45, 2.0e5], [27, 1.5e6]]
    shear:
      detail: {record: 8.5.3, crack_site: root, penetration: fillet}
      range: 40
      cycles: 1.7e6
