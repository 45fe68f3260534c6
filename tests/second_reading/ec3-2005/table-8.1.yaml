"8.1.1":
  printed: 160 140
  cases: [material=steel|weathering-steel|aluminium -> 160|140|-]
  described: [plain-member member=plate -> 160]
"8.1.2":
  printed: 160 140
  cases: [material=steel|weathering-steel -> 160|140]
  described: [plain-member member=rolled-section -> 160]
"8.1.3":
  printed: 160 140
  cases: [material=steel|weathering-steel -> 160|140]
  described: [plain-member member=hollow-section -> 160]
"8.1.4":
  printed: 140 125
  cases:
    - material=steel|weathering-steel -> 140|125
    - edge=as-cut -> -
  described: [cut-edge edge=ground -> 140]
"8.1.5":
  printed: 125 112
  cases:
    - material=steel|weathering-steel -> 125|112
    - edge=as-cut -> -
  described: [cut-edge edge=machine-cut|hand-cut -> 125]
"8.1.6":
  printed: 100
  stress: shear
  slope: 5
  cases: [material=steel|weathering-steel -> 100]
  described: [plain-member member=plate|rolled-section stress=shear -> 100]
"8.1.7":
  printed: 100
  stress: shear
  slope: 5
  described: [plain-member member=hollow-section stress=shear -> 100]
"8.1.8":
  printed: 112
  cases: [material=weathering-steel -> 112]
  described: [bolted-joint lap=double fastener=preloaded|slip-resistant -> 112]
"8.1.9":
  printed: 90
  described: [bolted-joint lap=double fastener=fitted -> 90]
"8.1.10":
  printed: 90
  described: [bolted-joint lap=single fastener=preloaded|slip-resistant -> 90]
"8.1.11":
  printed: 90
  described: [hole fastener=none -> 90]
"8.1.12":
  printed: 80
  described: [bolted-joint lap=single fastener=fitted -> 80]
"8.1.13":
  printed: 50
  described: [bolted-joint lap=single|double fastener=ordinary -> 50]
"8.1.14":
  printed: 50
  cases:
    - diameter=12|30|30.5|64 -> 50|50|50=49.79|50=41.37
    - nothing -> ?diameter
  described: [bolt diameter=24 -> 50]
"8.1.15":
  printed: 100
  stress: shear
  slope: 5
  cases: [diameter=64 -> 100]
  described: [bolt stress=shear -> 100]
