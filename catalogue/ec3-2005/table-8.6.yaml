# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.6
title: {en: Hollow sections with walls up to 12.5 mm, de: "Hohlprofile mit Wanddicken bis 12,5 mm"}
evidence: single-source
basis: One public Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio.
records:
  - id: "8.6.1"
    detail: detail 1
    title: {en: Flattened tube joined to a plate, de: Flachgedrücktes Rohr am Blech}
    family: tube-to-plate
    when: tube_end = flattened
    requires:
      - {text: The tube's diameter is under 200 mm., that: diameter < 200}
      - {text: The wall is at most 12.5 mm thick., that: thickness <= 12.5}
      - The stress is that in the tube.
    rows:
      - {category: 71}
    sketch: tube-flattened

  - id: "8.6.2"
    detail: detail 2
    title: {en: Slotted tube welded to a plate, de: Geschlitztes Rohr am Blech}
    family: tube-to-plate
    when: tube_end = slotted
    requires:
      - {text: The wall is at most 12.5 mm thick., that: thickness <= 12.5}
      - The stress is that in the tube.
    also_check:
      - {record: "8.5.8", facts: {stress: shear}}
    rulings: [slot-angle]
    rows:
      - {when: end_angle <= 45, category: 71}
      - {when: end_angle > 45,  category: 63}
    sketch: tube-to-plate

  - id: "8.6.3"
    detail: detail 3
    title: {en: Butt splice of circular hollow sections, de: Stumpfstoß von Rundhohlprofilen}
    family: [tube-splice, butt-weld]
    when:
      - member = hollow-section and section = circular and penetration = full
      - convexity <= 0.1 or finish = ground-flush
    requires:
      - {text: The section does not change at the weld., that: transition = none}
    rows:
      - {when: thickness <= 8,        category: 71}
      - {when: 8 < thickness <= 12.5, category: 90}
    sketch: tube-splice

  - id: "8.6.4"
    detail: detail 4
    title: {en: Butt splice of rectangular hollow sections, de: Stumpfstoß von Rechteckhohlprofilen}
    family: [tube-splice, butt-weld]
    when:
      - member = hollow-section and section = rectangular and penetration = full
      - convexity <= 0.1 or finish = ground-flush
    requires:
      - {text: The section does not change at the weld., that: transition = none}
    rows:
      - {when: thickness <= 8,        category: 56}
      - {when: 8 < thickness <= 12.5, category: 71}
    sketch: tube-splice-rectangular

  - id: "8.6.5"
    detail: detail 5
    title: {en: Hollow section as an unloaded attachment, de: Hohlprofil als unbelastetes Anbauteil}
    family: tube-attachment
    requires:
      - The welds carry no load.
      - text: Both walls are at most 12.5 mm thick.
        that: thickness <= 12.5 and attachment_thickness <= 12.5
        otherwise: "8.4.1"
    rulings: [tube-attachment]
    rows:
      - {when: length <= 100, category: 71}
      - {when: length > 100,  as: "8.4.1", rulings: [long-tube-attachment]}
    sketch: tube-attachment

  - id: "8.6.6"
    detail: detail 6
    title:
      en: Circular hollow sections butt welded to an intermediate plate
      de: Rundhohlprofile mit Stumpfnaht an einer Zwischenplatte
    family: end-plate-splice
    when: member = hollow-section and section = circular and penetration = full
    rulings: [intermediate-plate]
    rows:
      - {when: thickness <= 8,        category: 50}
      - {when: 8 < thickness <= 12.5, category: 56}
    sketch: end-plate-splice

  - id: "8.6.7"
    detail: detail 7
    title:
      en: Rectangular hollow sections butt welded to an intermediate plate
      de: Rechteckhohlprofile mit Stumpfnaht an einer Zwischenplatte
    family: end-plate-splice
    when: member = hollow-section and section = rectangular and penetration = full
    rulings: [intermediate-plate]
    rows:
      - {when: thickness <= 8,        category: 45}
      - {when: 8 < thickness <= 12.5, category: 50}
    sketch: end-plate-splice-rectangular

  - id: "8.6.8"
    detail: detail 8
    title:
      en: Circular hollow sections fillet welded to an intermediate plate
      de: Rundhohlprofile mit Kehlnaht an einer Zwischenplatte
    family: end-plate-splice
    when: member = hollow-section and section = circular and penetration = fillet
    requires:
      - {text: The wall is at most 8 mm thick., that: thickness <= 8}
    rulings: [intermediate-plate]
    rows:
      - {category: 40}
    sketch: end-plate-splice

  - id: "8.6.9"
    detail: detail 9
    title:
      en: Rectangular hollow sections fillet welded to an intermediate plate
      de: Rechteckhohlprofile mit Kehlnaht an einer Zwischenplatte
    family: end-plate-splice
    when: member = hollow-section and section = rectangular and penetration = fillet
    requires:
      - {text: The wall is at most 8 mm thick., that: thickness <= 8}
    rulings: [intermediate-plate]
    rows:
      - {category: 36}
    sketch: end-plate-splice-rectangular

gaps:
  - family: [tube-splice, butt-weld, end-plate-splice]
    when: member = hollow-section and thickness > 12.5 and stress_basis = nominal
    reason: Table 8.6 ends at a wall of 12.5 mm.
  - family: [tube-splice, butt-weld]
    when: member = hollow-section and convexity > 0.1 and finish != ground-flush and stress_basis = nominal
    reason: Details 3 and 4 limit the cap to 10 % of the weld's width.
  - family: tube-splice
    when: penetration != full
    reason: Table 8.6 has no row for a splice that is not fully penetrated.
  - family: end-plate-splice
    when: penetration = partial
    reason: Table 8.6 has butt welds and fillet welds, but no partial penetration. See cruciform-joint.
  - family: end-plate-splice
    when: member != hollow-section
    reason: Table 8.6 is for hollow sections. For an open section, see cruciform-joint.
