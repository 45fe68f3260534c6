# yaml-language-server: $schema=../../docs/schemas/curves.json
format: 1

curves:
  normal:
    title: Welds, normal stress
    ordinary: true
    segments:
      - {slope: 3}
    fatigue_limit: 5.0e6
    citation: FKM guideline, S-N curve of welded parts (type I)
    evidence: corroborated
    rulings: [knee-normal-stress, curve-under-spectrum]
    notes:
      - This is the curve of the FAT class alone, as a range. The thickness factor f_t, residual stress,
        mean stress and j_F belong to the proof (kbtool verify).

  shear:
    title: Welds, shear stress
    stress: shear
    ordinary: true
    segments:
      - {slope: 5}
    fatigue_limit: 1.0e8
    citation: FKM guideline, S-N curve of welded parts (type I)
    evidence: corroborated
    rulings: [curve-under-spectrum]
    notes:
      - This is the curve of the FAT class alone, as a range. The thickness factor f_t, residual stress,
        mean stress and j_F belong to the proof (kbtool verify).

rulings:
  knee-normal-stress:
    problem: The digest of the guideline prints the knee for normal stress as 5e5 cycles.
    decision: It is taken as 5e6. The digest's own f_FAT = 0.369 needs that, and a second source agrees.
  curve-under-spectrum:
    problem: The sources give the curve for constant amplitude only, where it is flat beyond its knee.
    decision: Under a spectrum the line runs on below the fatigue limit with the same slope and no
      cut-off, which is the safe side. The guideline's own rules for spectra are not applied.
