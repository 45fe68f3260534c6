"8.2.1":
  printed: 125
  cases: [weld_run=unbroken|stop-start -> 125|-]
  described: [longitudinal-weld penetration=full welded_from=both-sides welding=automatic weld_run=unbroken -> 125]
"8.2.2":
  printed: 125
  cases: [welding=automatic|manual -> 125|-]
  described: [longitudinal-weld penetration=fillet welded_from=both-sides welding=automatic weld_run=unbroken -> 125]
"8.2.3":
  printed: 112
  described:
    - longitudinal-weld penetration=fillet|full welded_from=both-sides welding=automatic weld_run=stop-start -> 112
"8.2.4":
  printed: 112 100
  cases:
    - weld_run=unbroken|stop-start -> 112|100
    - nothing -> ?weld_run
  described:
    - longitudinal-weld penetration=full welded_from=permanent-backing welding=automatic weld_run=unbroken -> 112
    - longitudinal-weld penetration=full welded_from=permanent-backing welding=automatic weld_run=stop-start -> 100
"8.2.5":
  printed: 100
  described:
    - longitudinal-weld penetration=fillet|full welded_from=both-sides welding=manual weld_run=stop-start -> 100
"8.2.6":
  printed: 100
  described: [longitudinal-weld penetration=full welded_from=one-side welding=automatic weld_run=unbroken -> 100]
"8.2.7":
  printed: 100
  described:
    - longitudinal-weld penetration=fillet|full welded_from=both-sides welding=automatic weld_run=repaired -> 100
"8.2.8":
  printed: 80
  cases: [gap_to_weld=2.5|2.51 -> 80|-]
  described: [intermittent-weld gap_to_weld=2 -> 80]
"8.2.9":
  printed: 71
  also: 80 63 56  # as 8.4/1
  cases:
    - hole_height=60 -> 71
    - hole_height=60.1 length=80|80.1|100|100.1 -> 71|63|63|56
    - nothing -> ?hole_height
  described: [cope-hole hole_height=35 -> 71]
"8.2.10":
  printed: 125 112 90
  cases:
    - finish=ground-flush ndt=full weld_run=unbroken -> 125
    - finish=as-welded weld_run=unbroken|stop-start -> 112|90
    - nothing -> ?weld_run
  described: [seam-weld member=plate weld_run=unbroken -> 112]
"8.2.11":
  printed: 140 125 90
  cases:
    - weld_run=unbroken thickness=12.5|12.6 -> 140|125
    - weld_run=stop-start thickness=10|20 -> 90
    - weld_run=unbroken -> ?thickness
  described: [seam-weld member=hollow-section welding=automatic weld_run=unbroken thickness=8 -> 140]
