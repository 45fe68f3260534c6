"8.5.1":
  printed: 80 71 63 56 50 45 40
  cases:
    - thickness=10|60 toe_distance=49.9 -> 80
    - thickness=10 toe_distance=50|50.1|80|80.1|100|100.1|120|120.1 -> 71|71|71|63|63|56|56|56
    - thickness=60 toe_distance=50|80|80.1|100|100.1|120|120.1 -> 71|71|63|63|56|56|50
    - thickness=60 toe_distance=200|200.1|300|300.1 -> 50|45|45|40
    - toe_distance=120.1 thickness=20|20.1 -> 56|50
    - toe_distance=200.1 thickness=20|20.1|30|30.1 -> 56|50|50|45
    - toe_distance=300.1 thickness=20|20.1|30|30.1|50|50.1 -> 56|50|50|45|45|40
    - toe_distance=150 -> ?thickness
    - toe_distance=40 attachment_thickness=20 misalignment=3|3.1 -> 80|-
    - thickness=25 toe_distance=200|200.1 -> 50
    - thickness=40 toe_distance=300|300.1 -> 45
  described:
    - cruciform-joint penetration=full|partial|fillet thickness=20 attachment_thickness=20 weld_leg=8 -> 80
    - cruciform-joint penetration=full thickness=40 attachment_thickness=40 weld_leg=12 -> 71
"8.5.2":
  printed: 80 71 63 56 50 45 40  # as 8.5/1
  cases:
    - thickness=10|60 toe_distance=49.9 -> 80
    - thickness=10 toe_distance=50|50.1|80|80.1|100|100.1|120|120.1 -> 71|71|71|63|63|56|56|56
    - thickness=60 toe_distance=50|80|80.1|100|100.1|120|120.1 -> 71|71|63|63|56|56|50
    - thickness=60 toe_distance=200|200.1|300|300.1 -> 50|45|45|40
    - toe_distance=120.1 thickness=20|20.1 -> 56|50
    - toe_distance=200.1 thickness=20|20.1|30|30.1 -> 56|50|50|45
    - toe_distance=300.1 thickness=20|20.1|30|30.1|50|50.1 -> 56|50|50|45|45|40
    - toe_distance=150 -> ?thickness
    - toe_distance=40 attachment_thickness=20 misalignment=3|3.1 -> 80|-
  described: [cruciform-joint flexible_panel=yes penetration=full thickness=20 toe_distance=60 -> 71]
"8.5.3":
  printed: 36* 80
  stress: normal shear
  slope: 3 5
  cases:
    - stress=normal|shear -> 36*|80
    - attachment_thickness=20 misalignment=3|3.1 -> 36*|-
  described:
    - cruciform-joint crack_site=root penetration=fillet|partial -> 36*
    - cruciform-joint crack_site=root penetration=fillet stress=shear -> 80
"8.5.4":
  printed: 80 71 63 56 50 45 40  # as 8.5/1
  cases:
    - thickness=10|60 toe_distance=49.9 -> 80
    - thickness=10 toe_distance=50|50.1|80|80.1|100|100.1|120|120.1 -> 71|71|71|63|63|56|56|56
    - thickness=60 toe_distance=50|80|80.1|100|100.1|120|120.1 -> 71|71|63|63|56|56|50
    - thickness=60 toe_distance=200|200.1|300|300.1 -> 50|45|45|40
    - toe_distance=120.1 thickness=20|20.1 -> 56|50
    - toe_distance=200.1 thickness=20|20.1|30|30.1 -> 56|50|50|45
    - toe_distance=300.1 thickness=20|20.1|30|30.1|50|50.1 -> 56|50|50|45|45|40
    - toe_distance=150 -> ?thickness
    - toe_distance=90 edge_distance=10.1|10 -> 63|-
  described: [lap-joint stressed_part=main-plate weld_direction=longitudinal toe_distance=150 thickness=25 -> 50]
"8.5.5":
  printed: 45*
  cases: [edge_distance=10.1|10 -> 45*|-]
  described: [lap-joint stressed_part=lapping-plate weld_direction=longitudinal -> 45*]
"8.5.6":
  printed: 56* 50 45 40 36
  cases:
    - attachment_thickness=10 thickness=20|20.1|30|30.1|50|50.1 -> 56*|50|50|45|45|40
    - attachment_thickness=60 thickness=20|20.1|30|30.1|50|50.1 -> 50|45|45|40|40|36
    - thickness=20 attachment_thickness=19.9|20 -> 56*|50
    - thickness=30 attachment_thickness=29.9|30 -> 50|45
    - thickness=50 attachment_thickness=49.9|50 -> 45|40
    - thickness=60 attachment_thickness=59.9|60 -> 40|36
    - thickness=20 attachment_thickness=10 length=300|299 weld_leg=5 -> 56*|56@8.5.1
    - thickness=20 attachment_thickness=10 overhang=welded|unwelded -> 56*|-
  described: [cover-plate thickness=25 attachment_thickness=20 -> 50]
"8.5.7":
  printed: 56
  cases: [thickness=60 attachment_thickness=15 -> 56]
  described: [cover-plate end_weld=reinforced finish=ground-flush thickness=40 attachment_thickness=20 -> 56]
"8.5.8":
  printed: 80
  stress: shear
  slope: 5
  described: [longitudinal-weld penetration=fillet stress=shear -> 80]
"8.5.9":
  printed: 80
  stress: shear
  slope: 5
  cases: [edge_distance=10.1|10 -> 80|-]
  described: [lap-joint weld_direction=longitudinal stress=shear -> 80]
"8.5.10":
  printed: 90
  stress: shear
  slope: 8
  described: [small-attachment shape=stud stress=shear -> 90]
"8.5.11":
  printed: 71
  cases: [penetration_ratio=0.8|0.79 -> 71|-]
  described: [tube-flange penetration=partial penetration_ratio=0.8 finish=toe-ground -> 71]
"8.5.12":
  printed: 40
  described: [tube-flange penetration=fillet -> 40]
