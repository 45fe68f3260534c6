# yaml-language-server: $schema=../../docs/schemas/proof.json
format: 1
method: fkm

weld_curves:
  normal:
    f_fat: 0.369   # as printed; (2e6 / 5e6)^(1/3) / 2 is 0.3684
    knee: 5.0e6
    slope: 3
    citation: FKM guideline, S-N curve of welded parts
    evidence: corroborated
    rulings: [knee-normal-stress]
  shear:
    f_fat: 0.229
    knee: 1.0e8
    slope: 5
    citation: FKM guideline, S-N curve of welded parts
    evidence: corroborated

residual_stress:
  high:
    applies_to: thick-walled, complex parts under markedly multiaxial load, and parts whose design
      locks in global stresses
    normal: {k_e: 1.00, sensitivity: 0}
    shear:  {k_e: 1.00, sensitivity: 0}
    citation: FKM guideline, Table 4.4.2
    evidence: corroborated
  moderate:
    applies_to: slender beams with longitudinal welds and cross welds under 300 mm long; welds loaded
      across in plates up to 10 mm; welds in plates up to 16 mm whose transverse stress is under half
      the longitudinal; aluminium welds that do not qualify as low
    normal: {k_e: 1.26, sensitivity: 0.15}
    shear:  {k_e: 1.15, sensitivity: 0.09}
    citation: FKM guideline, Table 4.4.2
    evidence: corroborated
  low:
    applies_to: welds that were stress-relieved by annealing, or are shown to be free of residual stress
      (up to about 0.2 of the yield strength)
    normal: {k_e: 1.54, sensitivity: 0.30}
    shear:  {k_e: 1.30, sensitivity: 0.17}
    citation: FKM guideline, Table 4.4.2
    evidence: corroborated

# q = mean / amplitude = (1 + R) / (1 - R)
mean_stress:
  regions:
    - {title: R > 1,       below: -1, factor: 1 / (1 - M)}
    - {title: R ≤ 0,       up_to: 1,  factor: 1 / (1 + M * q)}
    - {title: 0 < R < 0.5, below: 3,  factor: (3 + M) / ((1 + M) * (3 + M * q))}
    - {title: R ≥ 0.5,                factor: (3 + M) / (3 * (1 + M) ** 2)}
  citation: FKM guideline, mean stress factor
  evidence: corroborated

thickness_factor:
  reference: 25
  exponents: [0.1, 0.2, 0.3]
  citation: FKM guideline, thickness factor
  evidence: single-source
  rulings: [thickness-exponent]

j_f:
  high:   {not_inspected: 1.4,  inspected: 1.2, citation: "FKM guideline, Table 4.5.3", evidence: corroborated}
  medium: {not_inspected: 1.25, inspected: 1.1, citation: "FKM guideline, Table 4.5.3", evidence: corroborated}
  low:    {not_inspected: 1.15, inspected: 1.0, citation: "FKM guideline, Table 4.5.3", evidence: corroborated}

combination:
  citation: FKM guideline, degree of utilisation
  evidence: corroborated

amplitude_cap:
  share: 0.75
  warn_below: 1.0e4
  citation: FKM guideline, largest amplitude
  evidence: single-source

left_out:
  - Spectra of more than one stage, and stresses that do not rise and fall together.
  - The static proof, and the cap that yielding puts on the amplitude (0.75·Rp·npl·αW).
  - The surface treatment factor K_V and the factor K_NL,E; both are taken as 1.
  - Any gain for plates thinner than 25 mm.
  - Temperature, corrosion, and any safety factor on the load.
  - Separate curves for aluminium; it takes the knees and slopes given for steel.
  - The proof for parts without welds.

rulings:
  thickness-exponent:
    problem: The digest of the guideline leaves out the thickness factor f_t. A second source has it, with
      n = 0.1, 0.2 or 0.3, but does not say which joint takes which.
    decision: Above 25 mm, f_t = (25/t)^n is applied to every component, and the case states n.
      n = 0.3 is the safe side.
