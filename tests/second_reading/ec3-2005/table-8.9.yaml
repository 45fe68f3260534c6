"8.9.1":
  printed: 80 71
  cases:  # the source does not say whose thickness is meant, so either counts
    - thickness=12 attachment_thickness=12|12.1 -> 80|71
    - thickness=12.1 attachment_thickness=12 -> 71
  described: [stringer-crossing stringer=open thickness=10 attachment_thickness=10 -> 80]
"8.9.2":
  printed: 56
  described: [cross-girder-web stringer=open -> 56]
