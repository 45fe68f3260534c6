# yaml-language-server: $schema=../docs/schemas/local-stress.json
format: 1

# Read from one set of page-by-page notes on IIW-1823-07 (2008), not from the document itself.
hot_spot:
  a-fine:
    title: Toe on a plate surface (type a), fine mesh, linear
    unit: thickness
    points: [0.4, 1.0]
    weights: [1.67, -0.67]
    citation: IIW-1823-07 (2008), 2.2.3.4, eq. 2.7
    evidence: single-source
    mesh: The elements at the toe are at most 0.4·t long.
  a-fine-quadratic:
    title: Toe on a plate surface (type a), fine mesh, quadratic
    unit: thickness
    points: [0.4, 0.9, 1.4]
    weights: [2.52, -2.24, 0.72]
    citation: IIW-1823-07 (2008), 2.2.3.4, eq. 2.8
    evidence: single-source
    mesh: The elements at the toe are at most 0.4·t long.
  a-coarse:
    title: Toe on a plate surface (type a), coarse mesh, linear
    unit: thickness
    points: [0.5, 1.5]
    weights: [1.5, -0.5]
    citation: IIW-1823-07 (2008), 2.2.3.4, eq. 2.9
    evidence: single-source
    mesh: The elements at the toe are as long as the plate is thick.
  b-fine:
    title: Toe at a plate edge (type b), fine mesh, quadratic
    unit: mm
    points: [4, 8, 12]
    weights: [3, -3, 1]
    citation: IIW-1823-07 (2008), 2.2.3.4, eq. 2.10
    evidence: single-source
    mesh: The elements at the toe are at most 4 mm long.
  b-coarse:
    title: Toe at a plate edge (type b), coarse mesh, linear
    unit: mm
    points: [5, 15]
    weights: [1.5, -0.5]
    citation: IIW-1823-07 (2008), 2.2.3.4, eq. 2.11
    evidence: single-source
    mesh: The elements at the toe are 10 mm long.

cab_radius:
  title: Radius that stands in for the fillet weld (CAB method)
  formula: sqrt(2) * weld_throat
  citation: P. Kloninger, Betriebsfestigkeitsnachweis nach DIN EN 1993-1-9, section E
  evidence: source-text
  notes:
    - Mesh the radius with about 6 to 9 solid elements, and read the structural stress where it runs out.
    - It serves for full-penetration and two-sided welds, not for one-sided fillets.

neuber:
  title: Plastic support factor (Neuber, ideally plastic material)
  formula: sqrt(modulus * strain / yield_strength)
  small_strain: 0.01
  citation: P. Kloninger, Betriebsfestigkeitsnachweis nach DIN EN 1993-1-9, section C
  evidence: source-text
  notes:
    - It limits the linear-elastic von Mises stress in a notch of a ductile material.
    - It holds no partial factor, and does not check the section against plastic collapse.

nominal_strength:
  title: Nominal strength that a notch factor implies
  formula: notch_category / notch_factor
  citation: Thesis on welded and arc-brazed attachments, section 8.5
  evidence: source-text
  notes:
    - The notch factor and the notch category must belong to the same reference radius and stress hypothesis.
    - The source advises against revising a tabulated category this way unless tests confirm it.
