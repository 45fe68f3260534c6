"8.3.1":
  printed: 112
  cases:
    - thickness=25|25.5|60 -> 112|112=111.56|112=94.01
    - nothing -> ?thickness
    - thickness=20 ndt=none -> -
  given: penetration=full welded_from=both-sides thickness=20 ndt=full finish=ground-flush
  described: [butt-weld member=plate transition=none -> 112]
"8.3.2":
  printed: 112
  cases:
    - thickness=25|25.5|60 -> 112|112=111.56|112=94.01
    - nothing -> ?thickness
  given: penetration=full welded_from=both-sides thickness=20 ndt=full finish=ground-flush
  described: [butt-weld member=plate-girder before_assembly=yes transition=none -> 112]
"8.3.3":
  printed: 112
  cases:
    - thickness=25|25.5|60 -> 112|112=111.56|112=94.01
    - nothing -> ?thickness
  given: penetration=full welded_from=both-sides thickness=20 ndt=full finish=ground-flush
  described: [butt-weld member=rolled-section cope_hole=no section_match=same-piece transition=none -> 112]
"8.3.4":
  printed: 112
  cases:
    - thickness=25|25.5|60 -> 112|112=111.56|112=94.01
    - nothing -> ?thickness
    - thickness=20 slope=0.25|0.251 -> 112|-
  given: penetration=full welded_from=both-sides thickness=20 ndt=full finish=ground-flush
  described: [butt-weld member=plate transition=tapered slope=0.25 -> 112]
"8.3.5":
  printed: 90
  cases:
    - thickness=25|25.5|60 -> 90|90=89.64|90=75.54
    - nothing -> ?thickness
    - thickness=20 convexity=0.1|0.101 -> 90|-
    - thickness=20 position=other -> -
  given: penetration=full welded_from=both-sides thickness=20 ndt=full
  described: [butt-weld member=plate transition=none convexity=0.1 position=flat|flat-on-site -> 90]
"8.3.6":
  printed: 90
  cases:
    - thickness=25|25.5|60 -> 90|90=89.64|90=75.54
    - nothing -> ?thickness
    - thickness=20 convexity=0.1|0.101 -> 90|-
  given: penetration=full welded_from=both-sides thickness=20 ndt=full
  described: [butt-weld member=rolled-section transition=none cope_hole=no convexity=0.1 -> 90]
"8.3.7":
  printed: 90
  cases:
    - thickness=25|25.5|60 -> 90|90=89.64|90=75.54
    - nothing -> ?thickness
    - thickness=20 convexity=0.1|0.101 -> 90|-
    - thickness=20 slope=0.25|0.251 -> 90|-
  given: penetration=full welded_from=both-sides thickness=20 ndt=full
  described: [butt-weld member=plate transition=tapered slope=0.2 convexity=0.1 position=flat -> 90]
"8.3.8":
  printed: 90
  cases:
    - thickness=25|25.5|60 -> 90|90=89.64|90=75.54
    - nothing -> ?thickness
    - thickness=20 section_match=unequal -> -
  given: penetration=full welded_from=both-sides thickness=20 ndt=full finish=ground-flush
  described: [butt-weld member=rolled-section transition=none cope_hole=yes section_match=equal -> 90]
"8.3.9":
  printed: 80
  cases:
    - thickness=25|25.5|60 -> 80|80=79.68|80=67.15
    - nothing -> ?thickness
    - thickness=20 convexity=0.2|0.201 -> 80|-
  given: penetration=full welded_from=both-sides thickness=20 ndt=full
  described: [butt-weld member=plate-girder transition=none cope_hole=no before_assembly=no convexity=0.2 -> 80]
"8.3.10":
  printed: 80
  cases:
    - thickness=25|25.5|60 -> 80|80=79.68|80=67.15
    - nothing -> ?thickness
    - thickness=20 convexity=0.1|0.101 -> 80|-
  given: penetration=full welded_from=both-sides thickness=20 ndt=full
  described: [butt-weld member=rolled-section transition=none cope_hole=yes convexity=0.1 -> 80]
"8.3.11":
  printed: 80
  cases:
    - thickness=25|25.5|60 -> 80|80=79.68|80=67.15
    - nothing -> ?thickness
    - thickness=20 convexity=0.2|0.201 -> 80|-
  given: penetration=full welded_from=both-sides thickness=20 ndt=full transition=none member=plate
  described:
    - butt-weld convexity=0.101|0.2|0.201 -> 80|80|-
    - butt-weld convexity=0.1 position=other -> 80
    - butt-weld convexity=0.1 ndt=none -> -
"8.3.12":
  printed: 63
  cases: [thickness=20|60 -> 63]
  given: penetration=full welded_from=both-sides thickness=20
  described: [butt-weld member=rolled-section transition=none cope_hole=no ndt=none -> 63]
"8.3.13":
  printed: 36 71
  cases:
    - ndt=none thickness=20|60 -> 36
    - ndt=full penetration=full thickness=25|25.5|60 -> 71|71=70.72|71=59.60
    - thickness=20 -> ?ndt
  given: penetration=full welded_from=one-side transition=none thickness=20
  described: [butt-weld ndt=none|full -> 36|71]
"8.3.14":
  printed: 71
  cases:
    - thickness=25|25.5|60 -> 71|71=70.72|71=59.60
    - nothing -> ?thickness
    - thickness=20 edge_distance=10|9.9 -> 71|-
  given: penetration=full welded_from=permanent-backing thickness=20 backing_fit=good tack_welds=inside
  described: [butt-weld transition=none edge_distance=10 -> 71]
"8.3.15":
  printed: 71
  cases:
    - thickness=25|25.5|60 -> 71|71=70.72|71=59.60
    - nothing -> ?thickness
    - thickness=20 edge_distance=10|9.9 -> 71|-
    - thickness=20 slope=0.25|0.251 -> 71|-
  given: penetration=full welded_from=permanent-backing thickness=20 backing_fit=good tack_welds=inside
  described: [butt-weld transition=tapered slope=0.25 edge_distance=10 -> 71]
"8.3.16":
  printed: 50
  cases:
    - thickness=25|25.5|60 -> 50|50=49.80|50=41.97
    - nothing -> ?thickness
    - thickness=20 transition=tapered slope=0.25|0.251 -> 50|-
    - thickness=20 backing_fit=good edge_distance=9.9|10 -> 50|-
  given: penetration=full welded_from=permanent-backing thickness=20 transition=tapered slope=0.25
  described:
    - butt-weld edge_distance=9.9 backing_fit=good -> 50
    - butt-weld edge_distance=20 backing_fit=poor -> 50
"8.3.17":
  printed: 71
  cases:
    - thickness=25 other_thickness=30 misalignment=0 -> 71
    - thickness=20 other_thickness=30 misalignment=2 -> 71=58.61
    - thickness=25.5 other_thickness=30 misalignment=0 -> 71=70.72
    - thickness=40 other_thickness=50 misalignment=5 -> 71=49.23
    - thickness=20 other_thickness=20|19.9 misalignment=0 -> 71|-
    - thickness=20 other_thickness=30 -> ?misalignment
    - thickness=20 other_thickness=20 misalignment=0|0.01 -> 71|71=70.89
    - thickness=20 misalignment=0 slope=0.5|0.51 -> 71|-
  given: penetration=full welded_from=both-sides ndt=full
  described: [butt-weld transition=stepped thickness=20 other_thickness=24 misalignment=0 -> 71]
"8.3.18":
  printed: 40
  cases: [thickness=60 -> 40]
  described: [flange-crossing end=square -> 40]
"8.3.19":
  printed: 90 71 50  # as 8.4/4
  cases:
    - length=1200 width=1200 radius=150|150.1 -> 50|90
    - length=300 width=300 radius=49.9|50|100|100.1 -> 50|71|71|90
  described: [flange-crossing end=radiused finish=toe-ground radius=200 -> 90]
