"8.8.1":
  printed: 80 71
  cases: [attachment_thickness=12|12.1 -> 80|71]
  described: [stringer-crossing stringer=closed-cut-out attachment_thickness=10 -> 80]
"8.8.2":
  printed: 80 71
  cases: [attachment_thickness=12|12.1 -> 80|71]
  described: [stringer-crossing stringer=closed attachment_thickness=10 -> 80]
"8.8.3":
  printed: 36
  described: [stringer-crossing stringer=closed-separate -> 36]
"8.8.4":
  printed: 71
  cases: [tack_welds=inside|outside -> 71|-]
  described: [stringer-splice penetration=full welded_from=permanent-backing thickness=6 -> 71]
"8.8.5":
  printed: 112 90 80
  cases:
    - ndt=full finish=ground-flush thickness=25|25.5 -> 112|112=111.56
    - ndt=full position=flat convexity=0.1 thickness=25|25.5 -> 90|90=89.64
    - ndt=full position=other convexity=0.1 thickness=25|25.5 -> 80|80=79.68
    - ndt=full position=flat convexity=0.101|0.2|0.201 thickness=8 -> 80|80|-
    - ndt=none convexity=0.1 thickness=8 -> -
  described: [stringer-splice penetration=full welded_from=both-sides finish=ground-flush ndt=full thickness=8 -> 112]
"8.8.6":
  printed: 71 112
  cases:
    - web_analysis=vierendeel|en-1993-2 -> 71|112
    - nothing -> ?web_analysis
  described: [cross-girder-web stringer=closed-cut-out web_analysis=vierendeel -> 71]
"8.8.7":
  printed: 71
  cases:
    - thickness=6 weld_throat=6|5.9 -> 71|-
    - root_gap=2|2.01 -> 71|-
    - root_face=2|2.01 -> 71|-
  described: [rib-to-deck penetration=partial thickness=6 weld_throat=6 root_gap=1 root_face=1 -> 71]
"8.8.8":
  printed: 50
  cases: [root_gap=0.5|0.51 -> 50|-]
  described: [rib-to-deck penetration=fillet|partial thickness=6 weld_throat=4 root_gap=0.5 -> 50]
