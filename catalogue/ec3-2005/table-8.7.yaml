# yaml-language-server: $schema=../../docs/schemas/table.json
format: 1
table: Table 8.7
title: {en: Lattice girder node joints, de: Geschweißte Fachwerkknoten}
evidence: single-source
basis: One public Rust code base that cites DIN EN 1993-1-9:2010-12, probably GitHub usalu/semio.
records:
  - id: "8.7.1"
    detail: detail 1
    title: {en: Gap K or N joint of circular hollow sections, de: K- oder N-Knoten mit Spalt aus Rundhohlprofilen}
    family: lattice-joint
    when: node = gap-k | gap-n and section = circular
    curve: lattice
    requires:
      - {text: Both walls are at most 8 mm thick., that: chord_thickness <= 8 and brace_thickness <= 8}
      - {text: The diagonals meet the chord at 35° to 50°., that: 35 <= brace_angle <= 50}
      - {text: The chord is at most 25 times as wide as the brace's wall is thick., that: chord_to_brace_wall <= 25}
      - {text: The chord's diameter is at most 300 mm., that: chord_width <= 300}
      - {text: The brace's diameter is 0.25 to 1 times the chord's., that: 0.25 <= width_ratio <= 1}
      - text: The eccentricity in the plane is -0.5 to 0.25 times the chord's depth.
        that: -0.5 <= eccentricity_ratio <= 0.25
      - {text: The eccentricity out of the plane is at most 2 % of the chord's width., that: offset_ratio <= 0.02}
      - Chords and braces are checked separately.
    notes:
      - Stresses from a pin-jointed model are multiplied by k1 (Tables 4.1 and 4.2); see the key k1 of a verify case.
    rulings: [lattice-symbols]
    rows:
      - {when: wall_ratio >= 2,     category: 90}
      - {when: 1 < wall_ratio < 2,  interpolate: {along: wall_ratio, points: [[1.0, 45], [2.0, 90]]}}
      - {when: wall_ratio = 1,      category: 45}
    sketch: lattice-joint

  - id: "8.7.2"
    detail: detail 2
    title:
      en: Gap K or N joint of rectangular hollow sections
      de: K- oder N-Knoten mit Spalt aus Rechteckhohlprofilen
    family: lattice-joint
    when: node = gap-k | gap-n and section = rectangular
    curve: lattice
    requires:
      - {text: Both walls are at most 8 mm thick., that: chord_thickness <= 8 and brace_thickness <= 8}
      - {text: The diagonals meet the chord at 35° to 50°., that: 35 <= brace_angle <= 50}
      - {text: The chord is at most 25 times as wide as the brace's wall is thick., that: chord_to_brace_wall <= 25}
      - {text: The chord is at most 200 mm wide., that: chord_width <= 200}
      - {text: The brace is 0.4 to 1 times as wide as the chord., that: 0.4 <= width_ratio <= 1}
      - text: The gap is 0.5 to 1.1 times the difference between the chord's and the brace's width.
        that: 1/1.1 <= width_step_to_gap <= 2
      - {text: The gap is at least twice the chord's wall., that: gap_to_wall >= 2}
      - text: The eccentricity in the plane is -0.5 to 0.25 times the chord's depth.
        that: -0.5 <= eccentricity_ratio <= 0.25
      - {text: The eccentricity out of the plane is at most 2 % of the chord's width., that: offset_ratio <= 0.02}
      - Chords and braces are checked separately.
    notes:
      - Stresses from a pin-jointed model are multiplied by k1 (Tables 4.1 and 4.2); see the key k1 of a verify case.
    rulings: [lattice-symbols]
    rows:
      - {when: wall_ratio >= 2,     category: 71}
      - {when: 1 < wall_ratio < 2,  interpolate: {along: wall_ratio, points: [[1.0, 36], [2.0, 71]]}}
      - {when: wall_ratio = 1,      category: 36}
    sketch: lattice-joint-rectangular

  - id: "8.7.3"
    detail: detail 3
    title: {en: Overlap K joint, de: K-Knoten mit Überlappung}
    description: Of circular or rectangular hollow sections.
    family: lattice-joint
    when: node = overlap-k
    curve: lattice
    requires:
      - {text: Both walls are at most 8 mm thick., that: chord_thickness <= 8 and brace_thickness <= 8}
      - {text: The diagonals meet the chord at 35° to 50°., that: 35 <= brace_angle <= 50}
      - {text: The chord is at most 25 times as wide as the brace's wall is thick., that: chord_to_brace_wall <= 25}
      - text: The chord is at most 200 mm wide, or 300 mm if circular.
        that: chord_width <= 200 or section = circular and chord_width <= 300
      - text: The brace is 0.4 to 1 times as wide as the chord, or 0.25 to 1 times if circular.
        that: 0.4 <= width_ratio <= 1 or section = circular and 0.25 <= width_ratio <= 1
      - {text: The overlap is 30 % to 100 %., that: 0.3 <= overlap <= 1}
      - text: The eccentricity in the plane is -0.5 to 0.25 times the chord's depth.
        that: -0.5 <= eccentricity_ratio <= 0.25
      - {text: The eccentricity out of the plane is at most 2 % of the chord's width., that: offset_ratio <= 0.02}
      - Chords and braces are checked separately.
    notes:
      - Stresses from a pin-jointed model are multiplied by k1 (Tables 4.1 and 4.2); see the key k1 of a verify case.
    rulings: [lattice-symbols]
    rows:
      - {when: wall_ratio >= 1.4,    category: 71}
      - {when: 1 < wall_ratio < 1.4, interpolate: {along: wall_ratio, points: [[1.0, 56], [1.4, 71]]}}
      - {when: wall_ratio = 1,       category: 56}
    sketch: lattice-joint-overlap

  - id: "8.7.4"
    detail: detail 4
    title: {en: Overlap N joint, de: N-Knoten mit Überlappung}
    description: Of circular or rectangular hollow sections.
    family: lattice-joint
    when: node = overlap-n
    curve: lattice
    requires:
      - {text: Both walls are at most 8 mm thick., that: chord_thickness <= 8 and brace_thickness <= 8}
      - {text: The diagonals meet the chord at 35° to 50°., that: 35 <= brace_angle <= 50}
      - {text: The chord is at most 25 times as wide as the brace's wall is thick., that: chord_to_brace_wall <= 25}
      - text: The chord is at most 200 mm wide, or 300 mm if circular.
        that: chord_width <= 200 or section = circular and chord_width <= 300
      - text: The brace is 0.4 to 1 times as wide as the chord, or 0.25 to 1 times if circular.
        that: 0.4 <= width_ratio <= 1 or section = circular and 0.25 <= width_ratio <= 1
      - {text: The overlap is 30 % to 100 %., that: 0.3 <= overlap <= 1}
      - text: The eccentricity in the plane is -0.5 to 0.25 times the chord's depth.
        that: -0.5 <= eccentricity_ratio <= 0.25
      - {text: The eccentricity out of the plane is at most 2 % of the chord's width., that: offset_ratio <= 0.02}
      - Chords and braces are checked separately.
    notes:
      - Stresses from a pin-jointed model are multiplied by k1 (Tables 4.1 and 4.2); see the key k1 of a verify case.
    rulings: [lattice-symbols]
    rows:
      - {when: wall_ratio >= 1.4,    category: 71}
      - {when: 1 < wall_ratio < 1.4, interpolate: {along: wall_ratio, points: [[1.0, 50], [1.4, 71]]}}
      - {when: wall_ratio = 1,       category: 50}
    sketch: lattice-joint-overlap-n

gaps:
  - family: lattice-joint
    when: wall_ratio < 1
    reason: Table 8.7 has no category for a chord whose wall is thinner than the brace's.
