"311":
  printed: 125/50 90/36
  cases:
    - weld_run=unbroken|stop-start -> 125/50|90/36
    - nothing -> ?weld_run
  described: [seam-weld member=hollow-section welding=automatic weld_run=unbroken -> 125/50]
"312":
  printed: 125/50
  cases: [ndt=full|partial -> 125/50|-]
  described: [seam-weld member=plate finish=ground-flush ndt=full -> 125/50]
"313":
  printed: 100/40 90/36
  cases:
    - ndt=partial weld_run=unbroken|stop-start -> 100/40|90/36
    - ndt=full -> ?weld_run
  described: [seam-weld member=plate weld_run=unbroken ndt=full -> 100/40]
"321":
  printed: 125/50
  cases: [ndt=full|partial -> 125/50|-]
  described:
    - longitudinal-weld penetration=full welded_from=both-sides welding=automatic weld_run=unbroken ndt=full -> 125/50
"322":
  printed: 100/40
  described: [longitudinal-weld penetration=fillet welded_from=both-sides welding=automatic weld_run=unbroken -> 100/40]
"323":
  printed: 90/36
  described: [longitudinal-weld penetration=fillet|full welded_from=both-sides welding=manual -> 90/36]
# The printed bands share their ends. An end belongs to the band below it, since the last band is "> 0.7" or "> 0.6".
"324":
  printed: 80/32 71/28 63/25 56/22 50/20 45/18 40/16 36/14
  cases:
    - shear_ratio=0|0.001|0.2|0.201|0.3|0.301 -> 80/32|71/28|71/28|63/25|63/25|56/22
    - shear_ratio=0.4|0.401|0.5|0.501 -> 56/22|50/20|50/20|45/18
    - shear_ratio=0.6|0.601|0.7|0.701 -> 45/18|40/16|40/16|36/14
    - nothing -> ?shear_ratio
  described: [intermittent-weld shear_ratio=0.25 -> 63/25]
"325":
  printed: 71/28 63/25 56/22 50/20 45/18 40/16 36/14
  cases:
    - shear_ratio=0|0.001|0.2|0.201|0.3|0.301 -> 71/28|63/25|63/25|56/22|56/22|50/20
    - shear_ratio=0.4|0.401|0.5|0.501|0.6|0.601 -> 50/20|45/18|45/18|40/16|40/16|36/14
    - nothing -> ?shear_ratio
  described: [cope-hole shear_ratio=0.25 -> 56/22]
"331":
  printed: 90/32 80/28 71/25 63/22 36/12  # as 411 to 414
  cases:
    - penetration=full welded_from=both-sides finish=toe-ground misalignment_ratio=0|0.1 -> 90/32|80/28
    - penetration=full welded_from=both-sides misalignment_ratio=0|0.1 -> 80/28|71/25
    - penetration=fillet misalignment_ratio=0|0.1 -> 71/25|63/22
    - penetration=fillet crack_site=root -> 36/12
  described: [curved-flange stiffened=yes penetration=full welded_from=both-sides misalignment_ratio=0 -> 80/28]
"332":
  printed: 90/32 80/28 71/25 63/22 36/12  # as 411 to 414
  cases:
    - penetration=full welded_from=both-sides finish=toe-ground misalignment_ratio=0|0.1 -> 90/32|80/28
    - penetration=full welded_from=both-sides misalignment_ratio=0|0.1 -> 80/28|71/25
    - penetration=fillet misalignment_ratio=0|0.1 -> 71/25|63/22
    - penetration=fillet crack_site=root -> 36/12
  described: [curved-flange stiffened=no penetration=full welded_from=both-sides misalignment_ratio=0 -> 80/28]
"411":
  printed: 80/28 90/32
  cases:
    - misalignment_ratio=0|0.001|0.149|0.15 -> 90/32|80/28|80/28|-
    - misalignment=0|0.01 -> 90/32|80/28
  described:
    - cruciform-joint penetration=full welded_from=both-sides finish=toe-ground thickness=20 misalignment=2 -> 80/28
"412":
  printed: 71/25 80/28
  cases:
    - misalignment_ratio=0|0.001|0.149|0.15 -> 80/28|71/25|71/25|-
    - misalignment=0|0.01 -> 80/28|71/25
  described: [cruciform-joint penetration=full welded_from=both-sides misalignment=0 -> 80/28]
"413":
  printed: 63/22 71/25
  cases:
    - misalignment_ratio=0|0.001|0.149|0.15 -> 71/25|63/22|63/22|-
    - misalignment=0|0.01 -> 71/25|63/22
  described: [cruciform-joint penetration=fillet|partial welded_from=both-sides misalignment_ratio=0.1 -> 63/22]
"414":
  printed: 36/12  # 40/14 is printed too, and the copy does not show which of the two has a/t <= 1/3
  cases:
    - throat_to_thickness=0.3|0.5 -> 36/12
    - finish=toe-ground -> 36/12
  described: [cruciform-joint penetration=fillet|partial welded_from=both-sides crack_site=root -> 36/12]
"415":
  printed: 71/25 36/12
  cases:
    - ndt=full|none -> 71/25|36/12
    - nothing -> ?ndt
  described: [cruciform-joint penetration=full welded_from=one-side ndt=none -> 36/12]
"416":
  printed: 71/25
  cases: [misalignment_ratio=0.149|0.15 -> 71/25|-]
  described: [cruciform-joint penetration=partial welded_from=one-side ndt=full crack_site=root -> 71/25]
"421":
  printed: 36/12
  described: [end-plate-splice member=rolled-section penetration=fillet -> 36/12]
"422":
  printed: 56/22 50/20
  cases:
    - thickness=8|7.9 -> 56/22|50/20
    - thickness=8 ndt=none -> -
  described: [end-plate-splice section=circular penetration=full ndt=full thickness=10 -> 56/22]
"423":
  printed: 45/16 40/14
  cases: [thickness=8|7.9 -> 45/16|40/14]
  described: [end-plate-splice section=circular penetration=fillet thickness=10 -> 45/16]
"424":
  printed: 50/20 45/18
  cases:
    - thickness=8|7.9 -> 50/20|45/18
    - thickness=8 ndt=none -> -
  described: [end-plate-splice section=rectangular penetration=full ndt=full thickness=10 -> 50/20]
"425":
  printed: 40/16 36/14
  cases: [thickness=8|7.9 -> 40/16|36/14]
  described: [end-plate-splice section=rectangular penetration=fillet thickness=10 -> 40/16]
"431":
  printed: 90/32 80/28 71/25 63/22 36/12  # as 411 to 414
  cases:
    - penetration=full welded_from=both-sides finish=toe-ground misalignment_ratio=0|0.1 -> 90/32|80/28
    - penetration=full welded_from=both-sides misalignment_ratio=0|0.1 -> 80/28|71/25
    - penetration=fillet misalignment_ratio=0|0.1 -> 71/25|63/22
    - penetration=fillet crack_site=root -> 36/12
  described: [runway-beam penetration=full welded_from=both-sides misalignment_ratio=0 -> 80/28]
