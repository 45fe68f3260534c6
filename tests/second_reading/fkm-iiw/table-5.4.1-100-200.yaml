"121":
  printed: 140/-
  described: [cut-edge edge=ground ndt=full -> 140/40@122]  # aluminium has a dash, and meets no. 122
"122":
  printed: 125/40
  described: [cut-edge edge=machine-cut ndt=full -> 125/40]
"123":
  printed: 100/-
  described: [cut-edge edge=hand-cut ndt=full -> 100/-]
"124":
  printed: 80/-
  described: [cut-edge edge=as-cut ndt=none -> 80/-]
"211":
  printed: 112/45
  cases:
    - misalignment_ratio=0.049|0.05 -> 112/45|-
    - ndt=partial -> -
  given: penetration=full welded_from=both-sides transition=none misalignment_ratio=0
  described: [butt-weld finish=ground-flush ndt=full -> 112/45]
"212":
  printed: 90/36
  cases:
    - misalignment_ratio=0.049|0.05 -> 90/36|-
    - cap_to_thickness=0.099|0.1 -> 90/36|-
    - position=flat-on-site -> -
    - ndt=none -> -
  given: penetration=full welded_from=both-sides transition=none misalignment_ratio=0
  described: [butt-weld position=flat cap_to_thickness=0.05 ndt=partial|full -> 90/36]
"213":
  printed: 80/32 80/25
  cases:
    - toe_angle=50|50.1 -> 80/32|80/25
    - misalignment_ratio=0.099|0.1 -> 80|-
    - material=aluminium -> ?toe_angle
    - ndt=none -> -
  given: penetration=full welded_from=both-sides transition=none ndt=partial toe_angle=30
  described:
    - butt-weld position=other misalignment_ratio=0 -> 80/32
    - butt-weld position=flat cap_to_thickness=0.1 misalignment_ratio=0 -> 80/32
    - butt-weld position=flat cap_to_thickness=0.05 misalignment_ratio=0.05 -> 80/32
"214":
  printed: 80/28
  cases: [misalignment_ratio=0.099|0.1 -> 80/28|-]
  described: [butt-weld penetration=full welded_from=removable-backing transition=none -> 80/28]
"215":
  printed: 71/25
  cases: [misalignment_ratio=0.099|0.1 -> 71/25|-]
  described: [butt-weld penetration=full welded_from=permanent-backing transition=none -> 71/25]
"216":
  printed: 71/28 36/12
  cases:
    - ndt=full|none -> 71/28|36/12
    - ndt=full misalignment_ratio=0.099|0.1 -> 71/28|-
    - nothing -> ?ndt
  described: [butt-weld penetration=full welded_from=one-side transition=none ndt=none -> 36/12]
"217":
  printed: 36/12
  described: [butt-weld penetration=partial -> 36/12]
"221":
  printed: 112/45 100/40 90/32
  cases:
    - slope=0.2|0.201|1/3|0.334|0.5|0.501 -> 112/45|100/40|100/40|90/32|90/32|-
    - slope=0.2 misalignment_ratio=0.049|0.05 -> 112/45|-
  given: penetration=full welded_from=both-sides transition=tapered misalignment_ratio=0
  described: [butt-weld slope=0.25 finish=ground-flush ndt=full -> 100/40]
"222":
  printed: 90/32 80/28 72/25
  cases:
    - slope=0.2|0.201|1/3|0.334|0.5|0.501 -> 90/32|80/28|80/28|72/25|72/25|-
    - slope=0.2 misalignment_ratio=0.049|0.05 -> 90/32|-
    - slope=0.2 cap_to_thickness=0.099|0.1 -> 90/32|-  # the limit of no. 212, for want of one of its own
  given: penetration=full welded_from=both-sides transition=tapered misalignment_ratio=0
  described: [butt-weld slope=0.25 position=flat cap_to_thickness=0.05 ndt=full -> 80/28]
"223":
  printed: 80/25 71/22 63/20
  cases:
    - slope=0.2|0.201|1/3|0.334|0.5|0.501 -> 80/25|71/22|71/22|63/20|63/20|-
    - slope=0.2 misalignment_ratio=0.099|0.1 -> 80/25|-
  given: penetration=full welded_from=both-sides transition=tapered misalignment_ratio=0
  described: [butt-weld slope=0.25 position=other ndt=full -> 71/22]
"224":
  printed: 71/22
  cases: [misalignment_ratio=0.099|0.1 -> 71/22|-]
  described: [butt-weld penetration=full welded_from=both-sides transition=stepped ndt=full -> 71/22]
"225":
  printed: 71/22
  cases: [misalignment_ratio=0.099|0.1 -> 71/22|-]
  described: [three-plate-joint -> 71/22]
"226":
  printed: 100/40
  given: penetration=full welded_from=both-sides misalignment_ratio=0 finish=ground-flush ndt=full
  described: [butt-weld member=plate-girder before_assembly=yes transition=radiused -> 100/40]
"231":
  printed: 80/28
  given: penetration=full welded_from=both-sides misalignment_ratio=0 finish=ground-flush ndt=full
  described: [butt-weld member=rolled-section transition=none -> 80/28]
"232":
  printed: 71/28 36/12
  cases:
    - ndt=full|none -> 71/28|36/12
    - ndt=full misalignment_ratio=0.049|0.05 -> 71/28|-
    - nothing -> ?ndt
  described: [tube-splice section=circular penetration=full welded_from=one-side ndt=full -> 71/28]
"233":
  printed: 71/28
  described: [tube-splice section=circular penetration=full welded_from=permanent-backing -> 71/28]
"234":
  printed: 56/25 36/12
  cases:
    - ndt=full|none -> 56/25|36/12
    - nothing -> ?ndt
  described: [tube-splice section=rectangular penetration=full welded_from=one-side ndt=full -> 56/25]
"241":
  printed: 100/40
  cases:
    - misalignment_ratio=0|0.01 -> 100/40|-
    - ndt=partial -> -
    - misalignment=0|0.01 -> 100/40|-
  given: penetration=full welded_from=both-sides misalignment_ratio=0
  described: [flange-crossing end=radiused finish=ground-flush ndt=full -> 100/40]
"242":
  printed: 90/36
  cases:
    - misalignment_ratio=0.049|0.05 -> 90/36|-
    - cap_to_thickness=0.099|0.1 -> 90/36|-  # the limit of no. 212, for want of one of its own
  given: penetration=full welded_from=both-sides misalignment_ratio=0
  described: [flange-crossing end=radiused position=flat cap_to_thickness=0.05 ndt=full -> 90/36]
"243":
  printed: 80/32
  cases: [misalignment_ratio=0.099|0.1 -> 80/32|-]
  given: penetration=full welded_from=both-sides misalignment_ratio=0
  described: [flange-crossing end=tapered finish=ground-flush ndt=full -> 80/32]
"244":
  printed: 71/28
  cases: [misalignment_ratio=0.099|0.1 -> 71/28|-]
  given: penetration=full welded_from=both-sides misalignment_ratio=0
  described: [flange-crossing end=tapered ndt=full finish=toe-ground|as-welded -> 71/28|50@245/20@245]
"245":
  printed: 50/20
  cases: [misalignment_ratio=0.099|0.1 -> 50/20|-]
  given: penetration=full welded_from=both-sides misalignment_ratio=0
  described: [flange-crossing end=square|tapered ndt=none -> 50/20]
