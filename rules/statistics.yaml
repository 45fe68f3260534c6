# yaml-language-server: $schema=../docs/schemas/statistics.json
format: 1
method:
  slope: 3
  survival: 0.95
  reference_cycles: 2.0e6
  citation: Thesis on welded and arc-brazed attachments, chapter 4 (after EN 1990, Annex D)
  evidence: source-text
finite_life:
  min_cycles: 1.0e4
  max_cycles: 5.0e6
  citation: Thesis on welded and arc-brazed attachments, section 2.5
  evidence: source-text
sample:
  least: 3
  advised: 10
  citation: Thesis on welded and arc-brazed attachments, section 4.6
  evidence: source-text
scatter:
  # TN = 10 ** (spread * s): the ratio of the lives at 10 % and 90 % survival.
  spread: 2.56
  # Haibach's standard deviation for sound welds in structural steel under shop conditions.
  usual_deviation: 0.186
  citation: Thesis on welded and arc-brazed attachments, eq. 4-6 and section 5.7
  evidence: source-text
