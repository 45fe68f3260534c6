8-1:
  printed: 71 63
  also: 80  # as Tab. 8-5
  cases:
    - toe_distance=50|50.1|200|200.1 -> 80|71|71|63
    - length=188|189 weld_leg=6 -> 71|63
    - toe_distance=300 end=tapered end_angle=20 -> 63
  described: [longitudinal-attachment length=120 weld_leg=6 -> 71]
8-2:
  printed: 56
  cases: [end=square|tapered -> 56]
  described: [edge-gusset length=400 -> 56]
8-3:
  printed: 80 71
  cases: [toe_distance=50|50.1|100 -> 80|71|71]
  described: [transverse-attachment attachment_thickness=30 weld_leg=10|11 -> 80|71]
8-4:
  printed: 56
  cases:
    - attachment_thickness=30 weld_throat=10|9.9 -> 56|-
    - thickness=80 -> 56
  described: [cover-plate thickness=40 attachment_thickness=20 weld_throat=8 -> 56]
8-5:
  printed: 80
  cases: [toe_distance=50|50.1 -> 80|-]
  described: [small-attachment shape=stud|bush|pad length=30 weld_leg=5 -> 80]
8-6:
  printed: 80
  given: toe_distance=400 end=radiused radius=100 finish=toe-ground end_weld=full-penetration
  described:
    - longitudinal-attachment -> 80
    - longitudinal-attachment end_weld=plain -> 63@8-1
8-7:
  printed: 71
  given: end=radiused radius=30 finish=toe-ground end_weld=full-penetration
  described:
    - edge-gusset radius=30|300 -> 71
    - edge-gusset end_weld=plain -> 56@8-2
8-8:
  printed: 80
  cases: [slope=0.334|0.5|0.51 -> 80|80|-]
  described: [cover-plate finish=ground-flush end_weld=reinforced slope=0.5 -> 80]
8-9:
  printed: 80
  cases: [length=100|1000 -> 80]
  described:
    - cover-plate joining=brazed -> 80
    - small-attachment joining=brazed shape=pad length=60 -> 80
8-10:
  printed: 100
  cases: [length=30 -> 100]
  described: [small-attachment joining=brazed shape=bush length=30|30.1 -> 100|80@8-9]
