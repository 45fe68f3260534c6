"1.1":
  printed: A
  described:
    - plain-member -> A=160.74
    - cut-edge edge=ground -> A
"1.2":
  printed: B
  described: [plain-member material=weathering-steel -> B=125.88]
"1.3":
  printed: C E'
  cases:
    - edge=ground radius=25|24.9|10|9.9 -> C|E'|E'|-
    - edge=machine-cut radius=25|10|9.9 -> E'|E'|-
    - radius=30 -> ?edge
  described: [reentrant-corner cope_hole=no radius=30 edge=ground -> C=90.13]
"1.4":
  printed: C E'
  cases:
    - edge=ground radius=25|24.9|10|9.9 -> C|E'|E'|-
    - edge=machine-cut radius=25|10|9.9 -> E'|E'|-
  described: [reentrant-corner member=rolled-section cope_hole=yes radius=12 edge=ground -> E'=40.22]
"1.5":
  printed: C D
  cases:
    - fastener=preloaded|slip-resistant|none -> C|C|D
    - nothing -> ?fastener
  described: [hole fastener=none -> D=71.55]
"2.1":
  printed: B
  described: [bolted-joint fastener=slip-resistant -> B]
"2.2":
  printed: B
  described: [bolted-joint fastener=preloaded|ordinary -> B|-]
"2.3":
  printed: D
  described: [bolted-joint fastener=rivet -> D]
"2.4":
  printed: E
  described: [bolted-joint fastener=pin -> E=56.81]
"3.1":
  printed: B
  described:
    - longitudinal-weld penetration=full welded_from=both-sides ndt=full -> B
    - longitudinal-weld penetration=fillet -> B
"3.2":
  printed: B'
  described:
    - longitudinal-weld penetration=full welded_from=permanent-backing ndt=full -> B'
    - longitudinal-weld penetration=partial -> B'=100.49
"3.3":
  printed: E'  # D stands one line above the ground radius in the copy; a slipped row takes the safe side
  cases:
    - edge=ground radius=25|24.9|10|9.9 -> E'|E'|E'|-
    - edge=machine-cut radius=25 -> E'
  described: [cope-hole radius=15 edge=machine-cut -> E']
"3.4":
  printed: E
  described: [intermittent-weld -> E]
"3.5":
  printed: E E'
  cases: [thickness=20|20.1 -> E|E']
  described: [cover-plate overhang=none thickness=15 -> E]
"3.6":
  printed: E E'
  cases: [thickness=20|20.1 -> E|E']
  described: [cover-plate overhang=welded thickness=15 -> E]
"3.7":
  printed: E'
  cases: [thickness=20|20.1 -> E'|-]
  described: [cover-plate overhang=unwelded thickness=15 -> E']
"4.1":
  printed: E E'
  cases: [thickness=13|13.1 -> E|E']
  described: [lap-joint weld_direction=longitudinal thickness=10 -> E]
"5.1":
  printed: B
  cases: [ndt=full|none -> B|-]
  described: [butt-weld penetration=full welded_from=both-sides transition=none finish=ground-flush ndt=full -> B]
"5.2":
  printed: B B'
  cases:
    - yield_strength=619|620 -> B|B'
    - yield_strength=355 slope=0.4|0.401 -> B|-
    - nothing -> ?yield_strength
  given: penetration=full welded_from=both-sides finish=ground-flush ndt=full
  described: [butt-weld transition=tapered slope=0.4 yield_strength=355 -> B]
"5.3":
  printed: B
  cases: [radius=600|599 -> B|-]
  given: penetration=full welded_from=both-sides finish=ground-flush ndt=full
  described: [butt-weld transition=radiused radius=600 -> B]
"5.4":
  printed: C
  given: penetration=full welded_from=both-sides ndt=full
  described:
    - butt-weld transition=none -> C
    - butt-weld transition=tapered slope=0.4|0.401 -> C|-
    - cruciform-joint -> C
"5.5":
  printed: E  # D stands one line above the tack welds inside; a slipped row takes the safe side
  cases:
    - tack_welds=inside -> E
    - tack_welds=outside edge_distance=13|12.9 -> E|-
  described: [butt-weld penetration=full welded_from=permanent-backing transition=none ndt=full tack_welds=inside -> E]
"5.6":
  printed: C C'
  cases:
    - crack_site=toe -> C
    - crack_site=root thickness=20 root_face=8 reinforcing_fillet=yes weld_leg=6 -> C'=59.46
    - crack_site=root thickness=40 root_face=10 reinforcing_fillet=no -> C'=42.23
    - crack_site=root thickness=10 root_face=2 reinforcing_fillet=yes weld_leg=8 -> C'=90.13
  described: [cruciform-joint penetration=partial welded_from=both-sides -> C]
"5.7":
  printed: C C''
  cases:
    - crack_site=toe -> C
    - crack_site=root thickness=20 weld_leg=8 -> C''=32.74
    - crack_site=root thickness=8 weld_leg=10 -> C''=90.13
    - crack_site=root thickness=20 -> ?weld_leg
  described: [cruciform-joint penetration=fillet welded_from=both-sides -> C]
"5.8":
  printed: C
  cases:
    - length=49.9|50 attachment_thickness=49.9|50 -> C|D@7.1
  described: [transverse-attachment attachment_thickness=12 -> C]
"6.1":
  printed: B C D E
  cases: [radius=600|599|150|149|50|49 -> B|C|C|D|D|E]
  described: [edge-gusset end=radiused radius=200 penetration=full finish=toe-ground ndt=full -> C]
"6.2":
  printed: B C D E
  cases:
    - finish=ground-flush radius=600|599|150|149|50|49 -> B|C|C|D|D|E
    - finish=toe-ground radius=600|150|149|50|49 -> C|C|D|D|E
    - finish=ground-flush radius=600 step_ratio=0.99|1|1.01 -> -|B|-
  described: [flange-crossing end=radiused radius=200 step_ratio=1 penetration=full finish=ground-flush ndt=full -> C]
"6.3":
  printed: D E
  cases:
    - finish=ground-flush radius=50.1|50 -> D|E
    - finish=toe-ground radius=600 -> E
    - finish=ground-flush radius=600 step_ratio=0.99|1|1.01 -> D|-|D
  described: [flange-crossing end=radiused radius=200 step_ratio=1.5 penetration=full finish=ground-flush ndt=full -> D]
"6.4":
  printed: D E
  cases: [radius=50.1|50 -> D|E]
  described: [edge-gusset end=radiused radius=200 penetration=fillet|partial finish=toe-ground -> D]
"7.1":
  printed: C D E E'
  cases:
    - attachment_thickness=10 length=49.9|50|100 -> C|D|D
    - attachment_thickness=5 length=60|60.1|100 -> D|E|E
    - attachment_thickness=4 length=49.9|50 -> C|E
    - length=100.1 attachment_thickness=20|20.1 -> E'  # the copy has E' and then a blank
    - attachment_thickness=5 length=100|100.1 -> E|E'
    - attachment_thickness=25 length=100|100.1 -> D|E'
  described: [longitudinal-attachment length=80 attachment_thickness=10 -> D]
"7.2":
  printed: D E
  cases: [radius=50.1|50 -> D|E]
  described: [longitudinal-attachment end=radiused radius=200 penetration=fillet finish=toe-ground -> D]
"8.1":
  printed: C
  described: [small-attachment shape=stud length=22 -> C]
"8.2":
  printed: F
  stress: shear
  slope: 6
  described:
    - longitudinal-weld penetration=fillet stress=shear -> F=65.46
    - lap-joint stress=shear -> F
"8.3":
  printed: E
  described: [plug-weld -> E]
"8.4":
  printed: F
  stress: shear
  slope: 6
  described: [plug-weld stress=shear -> F]
"8.5":
  printed: G
  described: [bolt diameter=24|64 -> G=40.22]
