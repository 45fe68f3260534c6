"8.9.1":
  printed: 80 71
  cases: [attachment_thickness=12|12.1 -> 80|71]
  described: [stringer-crossing stringer=open attachment_thickness=10 -> 80]
"8.9.2":
  printed: 56
  described: [cross-girder-web stringer=open -> 56]
