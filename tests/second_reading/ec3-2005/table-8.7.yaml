# The limit d0 <= 300 can be reached only with the walls left out: d0/ti <= 25 and ti <= 8 stop at 200.
"8.7.1":
  printed: 90 45
  slope: 5
  cases:
    - wall_ratio=0.99|1|1.2|1.5|1.99|2|3 -> -|=45|=54|=67.5|=89.55|=90|=90
    - chord_thickness=8|8.1 brace_thickness=4 -> =90|-
    - wall_ratio=2 brace_angle=34.9|35|50|50.1 -> -|=90|=90|-
    - wall_ratio=2 chord_to_brace_wall=25|25.1 -> =90|-
    - wall_ratio=2 eccentricity_ratio=-0.51|-0.5|0.25|0.26 -> -|=90|=90|-
    - wall_ratio=2 offset_ratio=0.02|0.021 -> =90|-
    - wall_ratio=2 section=circular width_ratio=0.24|0.25|1|1.01 -> -|=90|=90|-
    - wall_ratio=1.01 -> =45.45
    - wall_ratio=1 brace_thickness=8|8.1 -> =45|-
    - wall_ratio=2 section=circular chord_width=300|300.1 -> =90|-
  given: chord_thickness=8 brace_thickness=4 chord_width=100 brace_width=60 brace_angle=45
  described: [lattice-joint section=circular node=gap-k|gap-n -> =90]
"8.7.2":
  printed: 71 36
  slope: 5
  cases:
    - wall_ratio=0.99|1|1.2|1.5|1.99|2|3 -> -|=36|=43|=53.5|=70.65|=71|=71
    - chord_thickness=8|8.1 brace_thickness=4 -> =71|-
    - wall_ratio=2 brace_angle=34.9|35|50|50.1 -> -|=71|=71|-
    - wall_ratio=2 chord_to_brace_wall=25|25.1 -> =71|-
    - wall_ratio=2 eccentricity_ratio=-0.51|-0.5|0.25|0.26 -> -|=71|=71|-
    - wall_ratio=2 offset_ratio=0.02|0.021 -> =71|-
    - wall_ratio=2 section=rectangular width_ratio=0.39|0.4|1|1.01 -> -|=71|=71|-
    - chord_thickness=8 brace_thickness=8 section=rectangular chord_width=200|200.1 -> =36|-
    - chord_thickness=8 brace_thickness=4 chord_width=100 brace_width=60 gap=19.9|20|44|44.1 -> -|=71|=71|-
    - chord_thickness=8 brace_thickness=4 gap=15.9|16 -> -|=71
    - wall_ratio=1.01 -> =36.35
    - wall_ratio=1 brace_thickness=8|8.1 -> =36|-
  given: chord_thickness=8 brace_thickness=4 chord_width=100 brace_width=60 brace_angle=45 gap=30
  described: [lattice-joint section=rectangular node=gap-k|gap-n -> =71]
"8.7.3":
  printed: 71 56
  slope: 5
  cases:
    - wall_ratio=0.99|1|1.1|1.39|1.4|2 -> -|=56|=59.75|=70.625|=71|=71
    - chord_thickness=8|8.1 brace_thickness=4 -> =71|-
    - wall_ratio=2 brace_angle=34.9|35|50|50.1 -> -|=71|=71|-
    - wall_ratio=2 chord_to_brace_wall=25|25.1 -> =71|-
    - wall_ratio=2 eccentricity_ratio=-0.51|-0.5|0.25|0.26 -> -|=71|=71|-
    - wall_ratio=2 offset_ratio=0.02|0.021 -> =71|-
    - wall_ratio=2 section=circular width_ratio=0.24|0.25|1|1.01 -> -|=71|=71|-
    - wall_ratio=2 section=rectangular width_ratio=0.39|0.4|1|1.01 -> -|=71|=71|-
    - chord_thickness=8 brace_thickness=8 section=rectangular chord_width=200|200.1 -> =56|-
    - wall_ratio=2 overlap=0.29|0.3|1|1.01 -> -|=71|=71|-
    - wall_ratio=1.01 -> =56.375
    - wall_ratio=1 brace_thickness=8|8.1 -> =56|-
    - wall_ratio=2 section=circular chord_width=300|300.1 -> =71|-
  given: chord_thickness=8 brace_thickness=4 chord_width=100 brace_width=60 brace_angle=45 overlap=0.5
  described: [lattice-joint section=circular|rectangular node=overlap-k -> =71]
"8.7.4":
  printed: 71 50
  slope: 5
  cases:
    - wall_ratio=0.99|1|1.1|1.39|1.4|2 -> -|=50|=55.25|=70.475|=71|=71
    - chord_thickness=8|8.1 brace_thickness=4 -> =71|-
    - wall_ratio=2 brace_angle=34.9|35|50|50.1 -> -|=71|=71|-
    - wall_ratio=2 chord_to_brace_wall=25|25.1 -> =71|-
    - wall_ratio=2 eccentricity_ratio=-0.51|-0.5|0.25|0.26 -> -|=71|=71|-
    - wall_ratio=2 offset_ratio=0.02|0.021 -> =71|-
    - wall_ratio=2 section=circular width_ratio=0.24|0.25|1|1.01 -> -|=71|=71|-
    - wall_ratio=2 section=rectangular width_ratio=0.39|0.4|1|1.01 -> -|=71|=71|-
    - chord_thickness=8 brace_thickness=8 section=rectangular chord_width=200|200.1 -> =50|-
    - wall_ratio=2 overlap=0.29|0.3|1|1.01 -> -|=71|=71|-
    - wall_ratio=1.01 -> =50.525
    - wall_ratio=1 brace_thickness=8|8.1 -> =50|-
    - wall_ratio=2 section=circular chord_width=300|300.1 -> =71|-
  given: chord_thickness=8 brace_thickness=4 chord_width=100 brace_width=60 brace_angle=45 overlap=0.5
  described: [lattice-joint section=circular|rectangular node=overlap-n -> =71]
