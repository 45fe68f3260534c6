# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.10
title: {en: Top flange to web junction of runway beams, de: Obergurt-Steg-Anschlüsse von Kranbahnträgern}
evidence: corroborated
basis: >-
  Two public transcriptions: a Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio; and
  GitHub claudiopagani/structural-codes, scripts/build-circ42-step2o.ts (commit 126a62d), which follows Italy's
  Circolare 7/2019.
records:
  - id: "8.10.1"
    detail: detail 1
    title:
      en: Rolled runway beam
      de: Gewalzter Kranbahnträger
    family: runway-beam
    when: member = rolled-section
    welded: false
    requires:
      - The stress is the vertical compressive range from the wheel loads, in the web.
    rows:
      - {category: 160}
    sketch: runway-beam-rolled

  - id: "8.10.2"
    detail: detail 2
    title:
      en: Runway beam with a full-penetration web weld
      de: Kranbahnträger mit durchgeschweißter Halsnaht
    family: runway-beam
    when: member = plate | plate-girder | box-girder and top_flange = plate and penetration = full
    requires:
      - The stress is the vertical compressive range from the wheel loads, in the web.
    rows:
      - {category: 71}
    sketch: runway-beam

  - id: "8.10.3"
    detail: detail 3
    title:
      en: Runway beam with a partial-penetration web weld
      de: Kranbahnträger mit nicht durchgeschweißter Halsnaht
    family: runway-beam
    when: member = plate | plate-girder | box-girder and top_flange = plate and penetration = partial
    requires:
      - The stress is the vertical compressive range from the wheel loads, in the weld throat.
    notes:
      - A weld that counts as fully penetrated only by EN 1993-1-8 belongs here too.
    rows:
      - {category: "36*"}
    sketch: runway-beam

  - id: "8.10.4"
    detail: detail 4
    title:
      en: Runway beam with fillet welds
      de: Kranbahnträger mit Kehlnähten
    family: runway-beam
    when: member = plate | plate-girder | box-girder and top_flange = plate and penetration = fillet
    requires:
      - The stress is the vertical compressive range from the wheel loads, in the weld throat.
    rows:
      - {category: "36*"}
    sketch: runway-beam

  - id: "8.10.5"
    detail: detail 5
    title:
      en: T-section top flange with a full-penetration weld
      de: T-Profil als Obergurt mit durchgeschweißter Naht
    family: runway-beam
    when: member = plate | plate-girder | box-girder and top_flange = tee and penetration = full
    requires:
      - The stress is the vertical compressive range from the wheel loads, in the web.
    rows:
      - {category: 71}
    sketch: runway-beam-tee

  - id: "8.10.6"
    detail: detail 6
    title:
      en: T-section top flange with a partial-penetration weld
      de: T-Profil als Obergurt mit nicht durchgeschweißter Naht
    family: runway-beam
    when: member = plate | plate-girder | box-girder and top_flange = tee and penetration = partial
    requires:
      - The stress is the vertical compressive range from the wheel loads, in the weld throat.
    notes:
      - A weld that counts as fully penetrated only by EN 1993-1-8 belongs here too.
    rows:
      - {category: "36*"}
    sketch: runway-beam-tee

  - id: "8.10.7"
    detail: detail 7
    title:
      en: T-section top flange with fillet welds
      de: T-Profil als Obergurt mit Kehlnähten
    family: runway-beam
    when: member = plate | plate-girder | box-girder and top_flange = tee and penetration = fillet
    requires:
      - The stress is the vertical compressive range from the wheel loads, in the weld throat.
    rows:
      - {category: "36*"}
    sketch: runway-beam-tee
