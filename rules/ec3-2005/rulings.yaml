# yaml-language-server: $schema=../../docs/schemas/rulings.json
format: 1
rulings:
  # Table 8.1
  rolled-section:
    problem: One transcription repeats "plates and flats" for detail 2; the others have rolled sections.
    decision: Detail 2 is the rolled section. The category is the same either way.
  dressed-edge:
    problem: One transcription, which has many other errors, gives 125 for detail 4; two give 140.
    decision: It gets 140, and 125 in weathering steel.
  ordinary-bolts:
    problem: One transcription has preloaded bolts in detail 13; the others have bolts without preload.
    decision: Detail 13 is for bolts without preload, since details 8 and 10 cover preloaded ones.

  # Table 8.2
  cover-plate-reference:
    problem: For cover plate ends, one transcription points to details 5 and 6 of Table 8.5, the others to 6 and 7.
    decision: Details 6 and 7 are meant, which are the cover plates.
  intermittent-gap:
    problem: In the limit g/h ≤ 2.5, one source takes h as the web's height and the other does not define it.
    decision: >-
      This catalogue reads h as the length of one weld, which is the stricter reading wherever the welds are shorter
      than the web is high.
  interrupted-welds:
    problem: One transcription, which departs from the others in many places, gives 71 for detail 8 and 63 for detail 9.
    decision: They get 80 and 71, on which two others agree.
  cope-hole-60:
    problem: The English text includes a hole of exactly 60 mm; the German text may not.
    decision: It gets 71, as in the English text.
    when: hole_height = 60
  tall-cope-hole:
    problem: A hole taller than 60 mm is sent to Table 8.4, detail 1, and no source says which length is then meant.
    decision: This catalogue reads it as the length of the weld beside the hole, so a continuous weld gets 56.
  seam-stop-starts:
    problem: One transcription, which has many other errors, gives 100 for a weld with stop/starts; two give 90.
    decision: It gets 90, and so does a repaired weld.
  tube-seam:
    problem: >-
      One source separates 140 from 125 by the wall thickness, with 12.5 mm still at 140. Another names no thickness
      and asks for 100 % testing for 140. A third, weak one has 12.5 mm in both bands.
    decision: It gets 140 up to and including 12.5 mm, and 125 above. Testing is not made a condition.

  # Table 8.3
  splice-cope-holes:
    problem: Detail 11 allows a cap of 20 % in any rolled section, while detail 10 allows 10 % in one with cope holes.
    decision: A rolled section with cope holes is held to detail 10.
  one-sided-run-off:
    problem: One transcription of three also asks for run-on and run-off pieces and ground plate edges.
    decision: They are not listed as a requirement.
  backing-10:
    problem: At exactly 10 mm from the edge, the English text is reported to give 71 and the German text 50.
    decision: It gets 71, as in the English text.
    when: edge_distance = 10
  stepped-splice:
    problem: >-
      The sources do not say from which sides detail 17 is welded, and only one gives the slope of 1 in 2. All apply
      the size term above 25 mm only, and the eccentricity term at any thickness.
    decision: It is taken as welded from both sides, the slope is a requirement, and the two terms apply separately.
  crossing-reference:
    problem: Detail 19 refers to Table 8.4, detail 4 in one source; another also offers Table 8.5, detail 4.
    decision: Table 8.4 is followed, since its detail 4 is the one with a transition radius.

  # Table 8.4
  gusset-radius-bands:
    problem: >-
      The bands overlap at a ratio of 1/3 and above a radius of 150 mm. The ratio divides the radius by the gusset's
      length in one source, and by the member's width in another.
    decision: >-
      A radius above 150 mm gives 90. Up to that, the lower of the two ratios counts, to the length and to the width,
      and exactly 1/3 gives 71. The gusset's length includes both radii, which is the safe side.
  toe-to-toe:
    problem: The sources have no drawing to show what the length ℓ measures.
    decision: This catalogue reads it from weld toe to weld toe, which is the safe reading.

  # Table 8.5
  joint-dimensions:
    problem: The sources have no drawing to show what ℓ and t measure.
    decision: >-
      This catalogue reads ℓ from weld toe to weld toe along the stress, and t as the stressed plate's thickness.
  joint-length-50:
    problem: Two sources leave ℓ = 50 mm in no band; a third gives it 80.
    decision: It gets 71, the lower of the two neighbours.
    when: toe_distance = 50
  long-thin-joint:
    problem: For ℓ above 120 mm in plates up to 20 mm, two sources give 56 and an Italian adaptation gives 50.
    decision: It gets 56, as both transcriptions of the standard itself have it.
  joint-requirements:
    problem: One transcription files the modified nominal stress and the two-fold check under detail 1.
    decision: They belong to details 2 and 3, as in another transcription and as their numbers suggest.
  weld-end-10:
    problem: Two sources need the welds to end more than 10 mm from the edge; one accepts exactly 10 mm.
    decision: The distance must exceed 10 mm.
    when: edge_distance = 10
  end-fillets:
    problem: The lap joints send their welds to a check in shear, but an end fillet is loaded across its axis.
    decision: The root of an end fillet is also checked with detail 3, as any fillet that carries a transverse load.
    when: weld_direction = transverse
  flange-thickness:
    problem: The sources have no drawing to show which plate's thickness t is.
    decision: This catalogue reads it as the flange's, since the cover plate's is named separately.
  equal-cover-plate:
    problem: One transcription puts a cover plate as thick as the flange in two rows.
    decision: It takes the lower row, as in the other two transcriptions.
    when: thickness_ratio = 1
  cover-plate-slope:
    problem: The end of a thick cover plate is flatter than 1 in 4 in two sources, and at most 1 in 4 in a third.
    decision: It must be flatter than 1 in 4.
    when: attachment_thickness > 20
  socket-butt-weld:
    problem: No row covers a butt weld that is left as welded, or that penetrates less than 80 %.
    decision: It takes the 40 of the fillet-welded joint.
    when: penetration != fillet

  # Tables 8.6 to 8.9
  slot-angle:
    problem: The source has no drawing to show what the angle α measures.
    decision: This catalogue reads it as the taper of the joint's end, measured from the tube's axis.
  tube-attachment:
    problem: The source has no drawing, and says only that the attachment carries no load.
    decision: This catalogue reads it as a hollow section fillet welded onto another section, like FKM 531.
  long-tube-attachment:
    problem: Beyond 100 mm the table refers to Table 8.4 without naming a detail.
    decision: Detail 1, the longitudinal attachment, is used.
  intermediate-plate:
    problem: The source speaks of an end plate, and has no drawing.
    decision: This catalogue reads it as a plate between two tube ends in line, so one that is not bent.
  lattice-symbols:
    problem: The source has no drawing to show how eccentricity and overlap are measured.
    decision: They are this catalogue's reading, as the facts eccentricity_ratio and overlap describe them.
  stringer-tack-welds:
    problem: The source reports that the corrigendum moved the rule on tack welds from detail 5 to detail 4.
    decision: It is a requirement of detail 4.
  stringer-splice-groups:
    problem: >-
      The source ties the three categories to groups of Table 8.3 without naming their details, and alone applies
      that table's size factor.
    decision: Each has the conditions of the plate splice with the same category, and the size factor is applied.
  rib-weld-limits:
    problem: The limits of 2 mm and 0.5 mm and the section moduli are one source's reading of the corrected drawings.
    decision: They are applied as that source reads them.
  open-stringer-thickness:
    problem: The source does not say which plate's thickness is meant.
    decision: Category 80 needs both the stringer and the cross girder's web to be at most 12 mm thick.
