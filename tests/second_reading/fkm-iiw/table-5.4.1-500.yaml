"511":
  printed: 100/36 80/28 71/25
  cases:
    - thickness_ratio=1|1.01 penetration=full welded_from=both-sides finish=toe-ground -> 100/36|71/25
    - thickness_ratio=1|1.01 penetration=fillet welded_from=both-sides finish=toe-ground -> 100/36|71/25
    - thickness_ratio=1 penetration=fillet welded_from=one-side finish=toe-ground -> 80/28
    - thickness_ratio=1|1.01 penetration=fillet -> 80/28|71/25
  described: [transverse-attachment thickness=20 attachment_thickness=12 -> 80/28]
"512":
  printed: 100/36 80/28 71/25
  cases:
    - thickness_ratio=1|1.01 penetration=full welded_from=both-sides finish=toe-ground -> 100/36|71/25
    - thickness_ratio=1|1.01 penetration=fillet welded_from=both-sides finish=toe-ground -> 100/36|71/25
    - thickness_ratio=1 penetration=fillet welded_from=one-side finish=toe-ground -> 80/28
    - thickness_ratio=1|1.01 penetration=fillet -> 80/28|71/25
  described: [transverse-attachment member=plate-girder thickness=20 attachment_thickness=12 -> 80/28]
"513":
  printed: 80/28 71/25 63/20 50/18
  cases: [length=50|50.1|150|150.1|300|300.1 -> 80/28|71/25|71/25|63/20|63/20|50/18]
  described: [small-attachment shape=stud|bush|pad length=30 -> 80/28]
"514":
  printed: 71/25
  described: [rib-to-deck penetration=full -> 71/25]
"515":
  printed: 71/25
  described: [rib-to-deck penetration=fillet|partial -> 71/25]
"521":
  printed: 80/28 71/25 63/20 50/18
  cases: [length=50|50.1|150|150.1|300|300.1 -> 80/28|71/25|71/25|63/20|63/20|50/18]
  described: [longitudinal-attachment length=120 -> 71/25]
"522":
  printed: 90/32
  cases: [radius=150.1|150 -> 90/32|-]
  given: length=600 end=radiused radius=200 attachment_height=500 finish=toe-ground end_weld=reinforced
  described: [longitudinal-attachment -> 90/32]
"523":
  printed: 71/25 63/20
  cases:
    - end=radiused attachment_height=100 radius=50.1|49.9 -> 71/25|63/20
    - end=radiused attachment_height=100 radius=50 -> 63/20  # in neither band: the lower
    - end=tapered end_angle=19.9|20 -> 63/20|-
  described:
    - longitudinal-attachment length=150|150.1 end=tapered end_angle=15 -> 71@521/25@521|63/20  # the better row
    - longitudinal-attachment length=400 end=radiused radius=80 attachment_height=100 -> 71/25
    - longitudinal-attachment length=400 end=tapered end_angle=19.9|20 -> 63/20|50@521/18@521
"524":
  printed: 50/18 45/16
  cases:
    - end=radiused attachment_height=100 radius=50.1|49.9 -> 50/18|45/16
    - end=radiused attachment_height=100 radius=50 -> 45/16  # in neither band: the lower
    - end=tapered end_angle=19.9|20 -> 45/16|-
    - end=tapered end_angle=15 thickness_ratio=0.69|0.7 -> 45=50.4/16=17.92|45/16
    - end=radiused radius_to_height=1 thickness_ratio=0.69|0.7 -> 50=56/18=20.16|50/18
  described:
    - edge-gusset length=400 end=tapered end_angle=19.9|20 -> 45/16|40@525/14@525
    - edge-gusset length=150|150.1 end=tapered end_angle=15 -> 50@525/18@525|45/16  # the better row
"525":
  printed: 50/18 45/16 40/14
  cases:
    - length=150|150.1|300|300.1 -> 50/18|45/16|45/16|40/14
    - length=100 thickness=20 attachment_thickness=13.9|14 -> 50=56/18=20.16|50/18
    - length=400 thickness_ratio=0.5 -> 40=44.8/14=15.68
  described: [edge-gusset length=200 -> 45/16]
"526":
  printed: 90/36 71/28 50/22
  cases:
    - width=1200 radius=150|150.1 -> 50/22|90/36
    - width=300 radius=49.9|50.1|99.9|100.1 -> 50/22|71/28|71/28|90/36
    - width=300 radius=50|100 -> 50/22|71/28  # in neither band: the lower
    - radius=200 thickness_ratio=0.5 -> 90/36
    - width=600 radius=150|150.1 -> 71/28|90/36
  described: [edge-gusset end=radiused finish=toe-ground radius=60 width=300 length=400 -> 71/28]
"531":
  printed: 71/28
  also: 80 71/25 63/20 50/18  # as a longitudinal attachment
  cases: [length=99.9|100|150.1|300.1 -> 71/28|71/25|63/20|50/18]
  described: [tube-attachment length=80 -> 71/28]
