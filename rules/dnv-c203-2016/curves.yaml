# yaml-language-server: $schema=../../docs/schemas/curves.json
format: 1

curves:
  air:
    title: In air
    ordinary: true
    segments:
      - {slope: 3, to: 1.0e7}
      - {slope: 5}
    fatigue_limit: 1.0e7
    thickness: {reference: 25, citation: "DNVGL-RP-C203:2016, Table 2-1", evidence: corroborated}
    citation: DNVGL-RP-C203:2016, Table 2-1
    evidence: corroborated

  cathodic:
    title: In seawater with cathodic protection
    segments:
      - {slope: 3, to: 1.0e6}
      - {slope: 5}
    fatigue_limit: 1.0e7
    thickness: {reference: 25, citation: "DNVGL-RP-C203:2016, Table 2-2", evidence: corroborated}
    citation: DNVGL-RP-C203:2016, Table 2-2
    evidence: corroborated

  free-corrosion:
    title: In seawater, corroding freely
    segments:
      - {slope: 3}
    thickness: {reference: 25, citation: "DNVGL-RP-C203:2016, Table 2-4", evidence: single-source}
    citation: DNVGL-RP-C203:2016, Table 2-4
    evidence: single-source

# `strength` is the line in air at 2e6 cycles.
classes:
  B1:
    strength: (10 ** 15.117 / 2e6) ** (1 / 4)
    lines:
      air:            {slopes: [4, 5], log_a: [15.117, 17.146], thickness_exponent: 0}
      cathodic:       {slopes: [4, 5], log_a: [14.917, 17.146], thickness_exponent: 0}
      free-corrosion: {log_a: [12.436], thickness_exponent: 0}
  B2:
    strength: (10 ** 14.885 / 2e6) ** (1 / 4)
    lines:
      air:            {slopes: [4, 5], log_a: [14.885, 16.856], thickness_exponent: 0}
      cathodic:       {slopes: [4, 5], log_a: [14.685, 16.856], thickness_exponent: 0}
      free-corrosion: {log_a: [12.262], thickness_exponent: 0}
  C:
    strength: (10 ** 12.592 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [12.592, 16.320], thickness_exponent: 0.05}
      cathodic:       {log_a: [12.192, 16.320], thickness_exponent: 0.05}
      free-corrosion: {log_a: [12.115], thickness_exponent: 0.15}
    rulings: [high-ranges]
  C1:
    strength: (10 ** 12.449 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [12.449, 16.081], thickness_exponent: 0.10}
      cathodic:       {log_a: [12.049, 16.081], thickness_exponent: 0.10}
      free-corrosion: {log_a: [11.972], thickness_exponent: 0.15}
    rulings: [high-ranges]
  C2:
    strength: (10 ** 12.301 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [12.301, 15.835], thickness_exponent: 0.15}
      cathodic:       {log_a: [11.901, 15.835], thickness_exponent: 0.15}
      free-corrosion: {log_a: [11.824], thickness_exponent: 0.15}
  D:
    strength: (10 ** 12.164 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [12.164, 15.606], thickness_exponent: 0.20}
      cathodic:       {log_a: [11.764, 15.606], thickness_exponent: 0.20}
      free-corrosion: {log_a: [11.687], thickness_exponent: 0.20}
  E:
    strength: (10 ** 12.010 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [12.010, 15.350], thickness_exponent: 0.20}
      cathodic:       {log_a: [11.610, 15.350], thickness_exponent: 0.20}
      free-corrosion: {log_a: [11.533], thickness_exponent: 0.20}
  F:
    strength: (10 ** 11.855 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [11.855, 15.091], thickness_exponent: 0.25}
      cathodic:       {log_a: [11.455, 15.091], thickness_exponent: 0.25}
      free-corrosion: {log_a: [11.378], thickness_exponent: 0.25}
  F1:
    strength: (10 ** 11.699 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [11.699, 14.832], thickness_exponent: 0.25}
      cathodic:       {log_a: [11.299, 14.832], thickness_exponent: 0.25}
      free-corrosion: {log_a: [11.222], thickness_exponent: 0.25}
  F3:
    strength: (10 ** 11.546 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [11.546, 14.576], thickness_exponent: 0.25}
      cathodic:       {log_a: [11.146, 14.576], thickness_exponent: 0.25}
      free-corrosion: {log_a: [11.068], thickness_exponent: 0.25}
  G:
    strength: (10 ** 11.398 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [11.398, 14.330], thickness_exponent: 0.25}
      cathodic:       {log_a: [10.998, 14.330], thickness_exponent: 0.25}
      free-corrosion: {log_a: [10.921], thickness_exponent: 0.25}
  W1:
    strength: (10 ** 11.261 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [11.261, 14.101], thickness_exponent: 0.25}
      cathodic:       {log_a: [10.861, 14.101], thickness_exponent: 0.25}
      free-corrosion: {log_a: [10.784], thickness_exponent: 0.25}
  W2:
    strength: (10 ** 11.107 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [11.107, 13.845], thickness_exponent: 0.25}
      cathodic:       {log_a: [10.707, 13.845], thickness_exponent: 0.25}
      free-corrosion: {log_a: [10.630], thickness_exponent: 0.25}
  W3:
    strength: (10 ** 10.970 / 2e6) ** (1 / 3)
    lines:
      air:            {log_a: [10.970, 13.617], thickness_exponent: 0.25}
      cathodic:       {log_a: [10.570, 13.617], thickness_exponent: 0.25}
      free-corrosion: {log_a: [10.493], thickness_exponent: 0.25}

rulings:
  high-ranges:
    problem: One secondary source caps the curves at the line of B1, which lowers C above about 335 MPa and C1
      above about 465 MPa in air and with cathodic protection. The others do not.
    decision: The lines are used as they are tabulated. At such ranges, check class B1 as well.
