"611":
  printed: 63/22 45/16
  cases: [crack_site=toe|root -> 63/22|45/16]
  described: [lap-joint weld_direction=transverse lap=double crack_site=root -> 45/16]
"612":
  printed: 50/18
  cases:
    - crack_site=toe|root -> 50/18
    - edge_distance=10|9.9 -> 50/18|-
  described: [lap-joint weld_direction=longitudinal -> 50/18]
"613":
  printed: 63/22 56/20 50/18
  cases:
    - end=radiused profile=flat|bulb|angle -> 63/22|56/20|50/18
    - end=tapered profile=flat end_angle=19.9|20 -> 63/22|-
    - end=square profile=flat -> -
  described: [lapped-gusset profile=bulb end=tapered end_angle=15 -> 56/20]
"614":
  printed: 63/22 36/12
  cases: [crack_site=toe|root -> 63/22|36/12]
  described: [lap-joint weld_direction=transverse lap=single crack_site=root -> 36/12]
"711":
  printed: 56/20 50/18 45/16
  cases: [thickness=20 attachment_thickness=16|16.1|30|30.1 -> 56/20|50/18|50/18|45/16]
  described: [cover-plate thickness=20 attachment_thickness=20 -> 50/18]
"712":
  printed: 71/28 63/25 56/22
  cases: [thickness=20 attachment_thickness=16|16.1|30|30.1 -> 71/28|63/25|63/25|56/22]
  described:
    - cover-plate thickness=20 attachment_thickness=20 end_weld=reinforced finish=ground-flush -> 63/25
    - cover-plate thickness=20 attachment_thickness=20 end_weld=reinforced -> 50@711/18@711
"721":
  printed: 50/20
  cases: [thickness=24.9|25 -> 50/20|-]
  described: [cover-plate member=hollow-section section=rectangular thickness=10 -> 50/20]
"731":
  printed: 80/32 71/25
  cases: [finish=toe-ground|as-welded -> 80/32|71/25]
  described: [reinforcing-plate -> 71/25]
"811":
  printed: 71/25
  described: [block-flange penetration=full -> 71/25]
"812":
  printed: 63/22 36/12
  cases: [crack_site=toe|root -> 63/22|36/12]
  described: [block-flange penetration=partial|fillet -> 63/22]
"821":
  printed: 71/25
  cases: [penetration_ratio=0.81|0.8 -> 71/25|-]
  described:
    - tube-flange penetration=partial penetration_ratio=0.9 -> 71/25
    - tube-flange penetration=full -> 71/25
"822":
  printed: 63/22
  described: [tube-flange penetration=fillet -> 63/22]
"831":
  printed: 80/28
  described: [nozzle nozzle=through penetration=full -> 80/28]
"832":
  printed: 71/25 36/12
  cases: [crack_site=toe|root -> 71/25|36/12]
  described: [nozzle nozzle=through penetration=fillet -> 71/25]
"841":
  printed: 71/25
  described: [nozzle nozzle=drilled -> 71/25]
"842":
  printed: 63/22
  described: [nozzle nozzle=set-on -> 63/22]
"911":
  printed: 63/22
  described: [tube-to-solid joined_to=bar penetration=full welded_from=one-side -> 63/22]
"912":
  printed: 63/22
  described: [tube-to-solid joined_to=other penetration=full welded_from=permanent-backing -> 63/22]
"913":
  printed: 50/18
  described:
    - tube-to-solid joined_to=other penetration=full welded_from=one-side -> 50/18
    - tube-to-solid joined_to=other penetration=fillet welded_from=both-sides -> 50/18
"921":
  printed: 90/32 71/25
  cases:
    - finish=toe-ground penetration=full|fillet -> 90/32
    - penetration=fillet -> 71/25
  described: [tube-collar penetration=fillet -> 71/25]
"931":
  printed: 63/18
  cases:
    - diameter=200|200.1 attachment_thickness=20 -> 63/18|-
    - diameter=200 attachment_thickness=20.1 -> -
  described: [tube-to-plate tube_end=flattened diameter=100 attachment_thickness=12 -> 63/18]
"932":
  printed: 63/18 45/14
  cases:
    - diameter=200|200.1 attachment_thickness=20 -> 63/18|45/14
    - diameter=200|200.1 attachment_thickness=20.1 -> 45/14
  described: [tube-to-plate tube_end=slotted diameter=100 attachment_thickness=12 -> 63/18]
