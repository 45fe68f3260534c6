"8.10.1":
  printed: 160
  described: [runway-beam member=rolled-section -> 160]
"8.10.2":
  printed: 71
  described: [runway-beam penetration=full -> 71]
"8.10.3":
  printed: 36*
  described: [runway-beam penetration=partial -> 36*]
"8.10.4":
  printed: 36*
  described: [runway-beam penetration=fillet -> 36*]
"8.10.5":
  printed: 71
  described: [runway-beam top_flange=tee penetration=full -> 71]
"8.10.6":
  printed: 36*
  described: [runway-beam top_flange=tee penetration=partial -> 36*]
"8.10.7":
  printed: 36*
  described: [runway-beam top_flange=tee penetration=fillet -> 36*]
