# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: classes for notch stress
title: {en: Effective notch stress, de: Kerbspannung}
evidence: single-source
basis: >-
  The proof with local stresses in one German digest of the guideline, which gives these two classes outside its
  tables and has no value for aluminium.
records:
  - id: "notch.1"
    detail: across the weld
    title: {en: Notch stress across the weld, de: Kerbspannung quer zur Naht}
    keywords: [effective notch stress, FAT 225, Kerbspannungskonzept, örtliche Spannung]
    family: [longitudinal-attachment, edge-gusset, transverse-attachment, cover-plate, small-attachment,
             tube-attachment, reinforcing-plate, lapped-gusset, intermittent-weld, cope-hole, butt-weld,
             three-plate-joint, flange-crossing, cruciform-joint, lap-joint, curved-flange, runway-beam, tube-splice,
             end-plate-splice, tube-to-plate, tube-flange, tube-to-solid, tube-collar, block-flange, nozzle,
             lattice-joint, stringer-crossing, stringer-splice, rib-to-deck]
    stress_basis: notch
    requires:
      - The stress is the largest in any toe or root, each modelled with the reference radius of 1 mm.
    notes:
      - Stress along the weld is checked with the class of its nominal-stress detail.
    rulings: [notch-classes]
    rows:
      - {category: {steel: 225, aluminium: null}}
    sketch: notch-stress

  - id: "notch.2"
    detail: in shear
    title: {en: Notch stress in shear, de: Kerbschubspannung}
    keywords: [effective notch stress, FAT 160, Kerbspannungskonzept, örtliche Spannung]
    family: [longitudinal-attachment, edge-gusset, transverse-attachment, cover-plate, small-attachment,
             tube-attachment, reinforcing-plate, lapped-gusset, intermittent-weld, cope-hole, butt-weld,
             three-plate-joint, flange-crossing, cruciform-joint, lap-joint, curved-flange, runway-beam, tube-splice,
             end-plate-splice, tube-to-plate, tube-flange, tube-to-solid, tube-collar, block-flange, nozzle,
             lattice-joint, stringer-crossing, stringer-splice, rib-to-deck, longitudinal-weld, seam-weld]
    stress: shear
    stress_basis: notch
    requires:
      - The stress is the largest in any toe or root, each modelled with the reference radius of 1 mm.
    rulings: [notch-classes]
    rows:
      - {category: {steel: 160, aluminium: null}}
    sketch: notch-stress

gaps:
  - family: [lattice-joint, stringer-crossing, stringer-splice]
    when: stress_basis != notch
    reason: The guideline's tables have no class for this detail. It can be checked with stress_basis=notch.
