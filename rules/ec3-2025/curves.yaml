# yaml-language-server: $schema=../../docs/schemas/curves.json
format: 1

curves:
  welded:
    title: Welded details, category 71 or more
    ordinary: true
    categories: {at_least: 71}
    segments:
      - {slope: 3, to: 5.0e6}
      - {slope: 5, to: 1.0e8}
    fatigue_limit: 5.0e6
    citation: EN 1993-1-9:2025, Figure 8.2a
    evidence: single-source

  welded-low:
    title: Welded details, category below 71
    ordinary: true
    categories: {below: 71}
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 5, to: 1.0e8}
    fatigue_limit: 1.0e7
    citation: EN 1993-1-9:2025, Figure 8.2b
    evidence: single-source

  light-notch:
    title: Unwelded details with a light notch
    segments:
      - {slope: 5, to: 2.0e6}
      - {slope: 9, to: 1.0e8}
    fatigue_limit: 2.0e6
    citation: EN 1993-1-9:2025, Figure 8.1a
    evidence: single-source

  sharp-notch:
    title: Unwelded details with a sharp notch
    segments:
      - {slope: 3, to: 2.0e6}
      - {slope: 5, to: 1.0e8}
    fatigue_limit: 2.0e6
    citation: EN 1993-1-9:2025, Figure 8.1b
    evidence: single-source

  lattice:
    title: Lattice girder joints of hollow sections (Table 10.8)
    segments:
      - {slope: 5, to: 1.0e7}
      - {slope: 9, to: 1.0e8}
    fatigue_limit: 1.0e7
    citation: EN 1993-1-9:2025, Figure 8.3
    evidence: single-source

  shear:
    title: Shear stress
    stress: shear
    ordinary: true
    segments:
      - {slope: 5, to: 1.0e8}
    fatigue_limit: 1.0e8
    citation: EN 1993-1-9:2025, Figure 8.4
    evidence: single-source
