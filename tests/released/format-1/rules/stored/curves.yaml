format: 1
curves:
  flat:
    title: One slope
    segments: [{slope: 4}]
    citation: Stored, clause 3
    evidence: single-source
classes:
  K1: {strength: 50, curve: flat}
