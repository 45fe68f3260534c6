# yaml-language-server: $schema=../../docs/schemas/curves.json
format: 1

curves:
  normal:
    title: Direct stress
    ordinary: true
    segments:
      - {slope: 3, to: 5.0e6}
      - {slope: 5, to: 1.0e8}
    fatigue_limit: 5.0e6
    citation: EN 1993-1-9:2005, 7.1(2), 7.1(3) and Figure 7.1
    evidence: corroborated

  shear:
    title: Shear stress
    stress: shear
    ordinary: true
    segments:
      - {slope: 5, to: 1.0e8}
    citation: EN 1993-1-9:2005, 7.1(2) and Figure 7.2
    evidence: corroborated

  starred:
    title: Direct stress, alternative for starred details
    starred_step: 1
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 5, to: 1.0e8}
    fatigue_limit: 1.0e7
    citation: EN 1993-1-9:2005, 7.1, note 3
    evidence: corroborated
    rulings: [starred-curve]

  lattice:
    title: Lattice girder node joints
    segments:
      - {slope: 5}
    citation: EN 1993-1-9:2005, Table 8.7
    evidence: single-source
    rulings: [lattice-curve]

  stud:
    title: Headed studs in shear
    stress: shear
    segments:
      - {slope: 8}
    citation: EN 1993-1-9:2005, Table 8.5, detail 10
    evidence: corroborated
    rulings: [stud-curve]

series:
  normal:
    categories: [36, 40, 45, 50, 56, 63, 71, 80, 90, 100, 112, 125, 140, 160]
    starred: [36, 45, 56]
    citation: EN 1993-1-9:2005, Figure 7.1
    evidence: single-source
  shear:
    categories: [80, 100]
    citation: EN 1993-1-9:2005, Figure 7.2
    evidence: single-source

rulings:
  starred-curve:
    problem: The sources give the alternative curve of a starred detail only as far as its limit at 1e7 cycles.
    decision: Under a spectrum it goes on as the ordinary curve does, with m = 5 to a cut-off at 1e8 cycles.
  lattice-curve:
    problem: The sources give m = 5 for Table 8.7, but no knee, fatigue limit or cut-off.
    decision: The line runs on with m = 5, so every range does damage. That is the safe side.
  stud-curve:
    problem: The sources give m = 8 for headed studs, but no knee, fatigue limit or cut-off.
    decision: The line runs on with m = 8, so every range does damage. That is the safe side.
