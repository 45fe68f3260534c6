# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.1
title: {en: Plain members and mechanically fastened joints, de: Ungeschweißte Bauteile und Schraubenverbindungen}
evidence: corroborated
basis: >-
  Two public transcriptions: a Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio; and
  GitHub claudiopagani/structural-codes, scripts/build-circ42-step2o.ts (commit 126a62d), which follows Italy's
  Circolare 7/2019. The bolt spacings are in the first alone, the surface requirements in the second.
records:
  - id: "8.1.1"
    detail: detail 1
    title: {en: Rolled plate or flat, de: Gewalztes Blech oder Flachstahl}
    family: plain-member
    when: member = plate
    welded: false
    requires:
      - Grinding has left no sharp edge, and no flaw from rolling or in the surface.
    rows:
      - {when: material != weathering-steel, category: 160}
      - {when: material = weathering-steel,  category: 140}
    sketch: plain-member

  - id: "8.1.2"
    detail: detail 2
    title: {en: Rolled section, de: Walzprofil}
    family: plain-member
    when: member = rolled-section
    welded: false
    requires:
      - Grinding has left no sharp edge, and no flaw from rolling or in the surface.
    rulings: [rolled-section]
    rows:
      - {when: material != weathering-steel, category: 160}
      - {when: material = weathering-steel,  category: 140}
    sketch: rolled-section

  - id: "8.1.3"
    detail: detail 3
    title: {en: Seamless hollow section, de: Nahtloses Hohlprofil}
    description: Circular or rectangular. A welded tube is in Table 8.2, detail 11.
    family: plain-member
    when: member = hollow-section
    welded: false
    requires:
      - The section has no seam.
      - Grinding has left no sharp edge, and no flaw from rolling or in the surface.
    rows:
      - {when: material != weathering-steel, category: 160}
      - {when: material = weathering-steel,  category: 140}
    sketch: seamless-tube

  - id: "8.1.4"
    detail: detail 4
    title: {en: "Machine-cut or sheared plate, dressed", de: "Maschinell geschnittenes Blech, nachbearbeitet"}
    family: cut-edge
    when: edge = ground
    welded: false
    requires:
      - The cut faces are machined, with no visible defect left and tool marks only along the stress.
      - Re-entrant corners are ground to a slope of at most 1 in 4, or their stress concentration is included.
      - The edge has no weld repair.
    rulings: [dressed-edge]
    rows:
      - {when: material != weathering-steel, category: 140}
      - {when: material = weathering-steel,  category: 125}
    sketch: cut-edge

  - id: "8.1.5"
    detail: detail 5
    title: {en: Gas-cut plate with its defects dressed off, de: Brenngeschnittenes Blech mit ausgeschliffenen Fehlern}
    description: Cut by machine with shallow, regular drag lines, or by hand.
    family: cut-edge
    when: edge = machine-cut | hand-cut
    welded: false
    requires:
      - Re-entrant corners are ground to a slope of at most 1 in 4, or their stress concentration is included.
      - The edge has no weld repair.
    rows:
      - {when: material != weathering-steel, category: 125}
      - {when: material = weathering-steel,  category: 112}
    sketch: cut-edge

  - id: "8.1.6"
    detail: detail 6
    title: {en: Rolled plate or section in shear, de: Walzerzeugnis unter Schub}
    family: plain-member
    when: member = plate | rolled-section
    stress: shear
    welded: false
    requires:
      - The stress is the elastic shear stress V·S/(I·t).
    rows:
      - {category: 100}
    sketch: plain-member-shear

  - id: "8.1.7"
    detail: detail 7
    title: {en: Seamless hollow section in shear, de: Nahtloses Hohlprofil unter Schub}
    family: plain-member
    when: member = hollow-section
    stress: shear
    welded: false
    requires:
      - The stress is the elastic shear stress V·S/(I·t).
    rows:
      - {category: 100}
    sketch: plain-member-shear

  - id: "8.1.8"
    detail: detail 8
    title: {en: Double-cover joint with preloaded bolts, de: Zweischnittige Verbindung mit vorgespannten Schrauben}
    family: bolted-joint
    when: lap = double and fastener = slip-resistant | preloaded
    welded: false
    requires:
      - The stress is that on the gross section.
      - End and edge distances are at least 1.5, and spacings at least 2.5, times the diameter.
    rows:
      - {category: 112}
    sketch: bolted-joint

  - id: "8.1.9"
    detail: detail 9
    title: {en: Double-cover joint with fitted bolts, de: Zweischnittige Verbindung mit Passschrauben}
    family: bolted-joint
    when: lap = double and fastener = fitted
    welded: false
    requires:
      - The stress is that on the net section.
      - End and edge distances are at least 1.5, and spacings at least 2.5, times the diameter.
    rows:
      - {category: 90}
    sketch: bolted-joint

  - id: "8.1.10"
    detail: detail 10
    title: {en: One-sided joint with preloaded bolts, de: Einschnittige Verbindung mit vorgespannten Schrauben}
    family: bolted-joint
    when: lap = single and fastener = slip-resistant | preloaded
    welded: false
    requires:
      - The stress is that on the gross section.
      - End and edge distances are at least 1.5, and spacings at least 2.5, times the diameter.
    rows:
      - {category: 90}
    sketch: bolted-joint-single

  - id: "8.1.11"
    detail: detail 11
    title: {en: Member with holes, de: Bauteil mit Löchern}
    description: Under bending and axial force.
    family: hole
    welded: false
    requires:
      - The stress is that on the net section.
      - End and edge distances are at least 1.5, and spacings at least 2.5, times the diameter.
    rows:
      - {category: 90}
    sketch: hole

  - id: "8.1.12"
    detail: detail 12
    title: {en: One-sided joint with fitted bolts, de: Einschnittige Verbindung mit Passschrauben}
    family: bolted-joint
    when: lap = single and fastener = fitted
    welded: false
    requires:
      - The stress is that on the net section.
      - End and edge distances are at least 1.5, and spacings at least 2.5, times the diameter.
    rows:
      - {category: 80}
    sketch: bolted-joint-single

  - id: "8.1.13"
    detail: detail 13
    title: {en: Joint with ordinary bolts in clearance holes, de: Verbindung mit nicht vorgespannten Schrauben}
    description: One-sided, or with covers on both sides.
    keywords: [Lochspiel]
    family: bolted-joint
    when: fastener = ordinary
    welded: false
    requires:
      - The load does not reverse.
      - The stress is that on the net section.
      - End and edge distances are at least 1.5, and spacings at least 2.5, times the diameter.
    rulings: [ordinary-bolts]
    rows:
      - {category: 50}
    sketch: bolted-joint

  - id: "8.1.14"
    detail: detail 14
    title: {en: Bolt or threaded rod in tension, de: Schraube oder Gewindestange unter Zug}
    family: bolt
    welded: false
    requires:
      - The stress is that on the tensile stress area, with prying and any other bending included.
    notes:
      - The relief that preload gives may be counted in the stress range.
    modifiers: [bolt-size]
    rows:
      - {category: 50}
    sketch: bolt

  - id: "8.1.15"
    detail: detail 15
    title: {en: Bolt in single or double shear, de: Schraube unter Abscheren}
    family: bolt
    stress: shear
    welded: false
    requires:
      - The thread is outside the shear plane, and the stress is that on the shank.
      - The bolt is fitted, or else it is of grade 5.6, 8.8 or 10.9 and the load does not reverse.
    rows:
      - {category: 100}
    sketch: bolt-shear

gaps:
  - family: plain-member
    when: member = plate-girder | box-girder
    reason: A welded member is classed by its welds. See longitudinal-weld.
  - family: cut-edge
    when: edge = as-cut
    reason: Table 8.1 has no row for an edge whose defects are not dressed off.
  - family: bolted-joint
    when: fastener = rivet | pin | none
    reason: Table 8.1 covers bolted joints only. For open holes, see the family hole.
