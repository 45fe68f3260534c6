# yaml-language-server: $schema=../../docs/schemas/proof.json
format: 1
method: ec3

gamma_mf:
  values:
    damage-tolerant: {low: 1.00, high: 1.15}
    safe-life:       {low: 1.15, high: 1.35}
  citation: EN 1993-1-9:2005, Table 3.1
  evidence: corroborated
gamma_ff:
  value: 1.0
  citation: EN 1993-1-9:2005, 5(1), as P. Kloninger applies it
  evidence: single-source

miner_sum:
  citation: EN 1993-1-9:2005, A.5
  evidence: corroborated
no_damage:
  citation: EN 1993-1-9:2005, 1.3.3
  evidence: source-text
damage_limit:
  value: 1.0
  citation: EN 1993-1-9:2005, A.6
  evidence: corroborated
utilisation_limit:
  value: 1.0
  citation: EN 1993-1-9:2005, 8(2)
  evidence: corroborated
interaction:
  normal: 3
  shear: 5
  limit: 1.0
  citation: EN 1993-1-9:2005, 8(3)
  evidence: corroborated
range_limits:
  normal: 1.5 * fy
  shear: 1.5 * fy / sqrt(3)
  citation: EN 1993-1-9:2005, 8(1)
  evidence: corroborated
compression:
  value: 0.6
  citation: EN 1993-1-9:2005, 7.2.1
  evidence: corroborated
size_factor:
  citation: EN 1993-1-9:2005, 7.2.2
  evidence: single-source

combined_ranges:
  "8.9.2":
    formula: Δσeq = 0.5·(Δσ + √(Δσ² + 4·Δτ²))
    citation: EN 1993-1-9:2005, Table 8.9, detail 2
    evidence: single-source

k1:
  circular:
    values:
      gap-k:      {chord: 1.5, vertical: null, diagonal: 1.3}
      gap-n:      {chord: 1.5, vertical: 1.8,  diagonal: 1.4}
      gap-kt:     {chord: 1.5, vertical: 1.8,  diagonal: 1.4}
      overlap-k:  {chord: 1.5, vertical: null, diagonal: 1.2}
      overlap-n:  {chord: 1.5, vertical: 1.65, diagonal: 1.25}
      overlap-kt: {chord: 1.5, vertical: 1.65, diagonal: 1.25}
    limits: {beta: [0.30, 0.60], gamma: [12, 30], tau: [0.25, 1.00], theta: [30, 60]}
    records: {gap-k: "8.7.1", gap-n: "8.7.1", overlap-k: "8.7.3", overlap-n: "8.7.4"}
    facts: {beta: width_ratio, theta: brace_angle}
    no_value: k1-vertical
    citation: EN 1993-1-9:2005, Table 4.1
    evidence: single-source
  rectangular:
    values:
      gap-k:      {chord: 1.5, vertical: null, diagonal: 1.5}
      gap-n:      {chord: 1.5, vertical: 2.2,  diagonal: 1.6}
      gap-kt:     {chord: 1.5, vertical: 2.2,  diagonal: 1.6}
      overlap-k:  {chord: 1.5, vertical: null, diagonal: 1.3}
      overlap-n:  {chord: 1.5, vertical: 2.0,  diagonal: 1.4}
      overlap-kt: {chord: 1.5, vertical: 2.0,  diagonal: 1.4}
    limits: {beta: [0.40, 0.60], gamma: [6.25, 12.5], tau: [0.25, 1.00], theta: [30, 60]}
    records: {gap-k: "8.7.2", gap-n: "8.7.2", overlap-k: "8.7.3", overlap-n: "8.7.4"}
    facts: {beta: width_ratio, theta: brace_angle}
    no_value: k1-vertical
    citation: EN 1993-1-9:2005, Table 4.2
    evidence: single-source

not_checked:
  - Static strength, brittle fracture, and the effects of corrosion or heat are outside this check.

rulings:
  k1-vertical:
    problem: >-
      The one source for Tables 4.1 and 4.2, which follows the 2009 corrigendum, has no k1 for the vertical of
      a K joint. Earlier prints may differ.
    decision: None is given, since a K joint has no vertical. A joint that has one is an N or KT joint.
