"8.4.1":
  printed: 80 71 63 56
  cases:
    - length=50|50.1|80|80.1|100|100.1 -> 80|71|71|63|63|56
    - length=400 thickness=60 attachment_thickness=20 attachment_height=20.1|20 -> 56|40@8.5.6
    - nothing -> ?length
  described: [longitudinal-attachment length=120 -> 56]
"8.4.2":
  printed: 71
  cases:
    - length=100.1|100 end_angle=30 -> 71|-
    - length=200 end_angle=44.9|45 -> 71|-
    - attachment_aspect=0.99|1 -> 71|-  # a flat part is a cover plate, as for detail 1
  described:
    - longitudinal-attachment end=tapered length=200 end_angle=44.9|45 -> 71|56@8.4.1
    - longitudinal-attachment end=tapered length=100|100.1 end_angle=30 -> 63@8.4.1|71
"8.4.3":
  printed: 80
  cases: [radius=150.1|150 -> 80|-]
  given: length=600 end=radiused radius=200 finish=toe-ground end_weld=full-penetration
  described:
    - longitudinal-attachment radius=150.1|150 -> 80|56@8.4.1
    - longitudinal-attachment finish=as-welded -> 56@8.4.1
    - longitudinal-attachment end_weld=plain -> 56@8.4.1
"8.4.4":
  printed: 90 71 50
  cases:
    - length=1200 width=1200 radius=150|150.1 -> 50|90
    - length=300 width=100 radius=49.9|50|100|100.1 -> 50|71|71|90
    - length=100 width=300 radius=49.9|50|100|100.1 -> 50|71|71|90
    - radius=200 -> 90
    - radius=100 length=200 -> ?width
    - length=600 width=600 radius=150|150.1 -> 71|90
  described: [edge-gusset end=radiused finish=toe-ground radius=60 length=300 width=200 -> 71]
"8.4.5":
  printed: 40
  described: [edge-gusset length=200 -> 40]
"8.4.6":
  printed: 80 71
  cases: [toe_distance=50|50.1|80|80.1 -> 80|71|71|-]
  described: [transverse-attachment attachment_thickness=30 weld_leg=10|11 -> 80|71]
"8.4.7":
  printed: 80 71
  cases: [toe_distance=50|50.1|80|80.1 -> 80|71|71|-]
  described: [transverse-attachment member=plate-girder|rolled-section toe_distance=30 -> 80]
"8.4.8":
  printed: 80 71
  cases: [toe_distance=50|50.1|80|80.1 -> 80|71|71|-]
  described: [transverse-attachment member=box-girder toe_distance=30 -> 80]
"8.4.9":
  printed: 80
  described: [small-attachment shape=stud length=22 -> 80]
