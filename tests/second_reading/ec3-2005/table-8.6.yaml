"8.6.1":
  printed: 71
  cases:
    - diameter=199.9|200 thickness=6 -> 71|-
    - diameter=100 thickness=12.5|12.6 -> 71|-
  described: [tube-to-plate tube_end=flattened diameter=100 thickness=6 -> 71]
"8.6.2":
  printed: 71 63
  cases:
    - end_angle=45|45.1 thickness=6 -> 71|63
    - end_angle=30 thickness=12.5|12.6 -> 71|-
  described: [tube-to-plate tube_end=slotted end_angle=90 thickness=6 -> 63]
"8.6.3":
  printed: 71 90
  cases:
    - thickness=8|8.1|12.5|12.6 -> 71|90|90|-
    - thickness=6 convexity=0.1|0.101 -> 71|-
  described:
    - tube-splice section=circular penetration=full welded_from=one-side ndt=full convexity=0.1 thickness=6 -> 71
"8.6.4":
  printed: 56 71
  cases:
    - thickness=8|8.1|12.5|12.6 -> 56|71|71|-
    - thickness=6 convexity=0.1|0.101 -> 56|-
  described:
    - tube-splice section=rectangular penetration=full welded_from=one-side ndt=full convexity=0.1 thickness=6 -> 56
"8.6.5":
  printed: 71
  also: 80 63 56  # other cases go to Table 8.4
  cases:
    - length=100|100.1 thickness=6 -> 71|56
    - length=90 thickness=12.5|12.6 -> 71|63@8.4.1
    - length=90 attachment_thickness=12.5|12.6 -> 71|63@8.4.1
  described: [tube-attachment length=80 thickness=6 -> 71]
"8.6.6":
  printed: 50 56
  cases: [thickness=8|8.1|12.5|12.6 -> 50|56|56|-]
  described: [end-plate-splice section=circular penetration=full thickness=6 -> 50]
"8.6.7":
  printed: 45 50
  cases: [thickness=8|8.1|12.5|12.6 -> 45|50|50|-]
  described: [end-plate-splice section=rectangular penetration=full thickness=6 -> 45]
"8.6.8":
  printed: 40
  cases: [thickness=8|8.1 -> 40|-]
  described: [end-plate-splice section=circular penetration=fillet thickness=6 -> 40]
"8.6.9":
  printed: 36
  cases: [thickness=8|8.1 -> 36|-]
  described: [end-plate-splice section=rectangular penetration=fillet thickness=6 -> 36]
