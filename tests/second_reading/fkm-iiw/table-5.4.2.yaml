shear.1:
  printed: 100/36
  stress: shear
  slope: 5
  described:
    - butt-weld stress=shear penetration=full -> 100/36
    - longitudinal-weld stress=shear penetration=full -> 100/36
shear.2:
  printed: 80/28
  stress: shear
  slope: 5
  described:
    - longitudinal-weld stress=shear penetration=fillet|partial -> 80/28
    - lap-joint stress=shear -> 80/28
