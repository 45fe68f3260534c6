# yaml-language-server: $schema=../../docs/schemas/rulings.json
format: 1
rulings:
  steel-column:
    problem: The tables have one column for steel, and do not mention weathering or stainless steel.
    decision: Both take the steel column, with no reduction for corrosion.
    when: material = weathering-steel | stainless-steel

  # Butt welds
  two-sided:
    problem: The digest does not say from which sides this weld is made, and has no drawing.
    decision: This catalogue reads it as welded from both sides, since one-sided welds have lower rows of their own.
  between-slopes:
    problem: Classes are printed for slopes of 1 in 5, 1 in 3 and 1 in 2 only.
    decision: A slope between two of them takes the class of the steeper.
    when: slope < 1/5 or 1/5 < slope < 1/3 or 1/3 < slope < 1/2
  controlled-profile:
    problem: The weld's profile is to be controlled, but no limit is given.
    decision: "This catalogue takes the limit of no. 212: a cap lower than a tenth of the thickness."
  class-72:
    problem: 72 is not in the series of classes, which has 71.
    decision: It is kept as printed.
    when: material != aluminium

  # Longitudinal welds
  untested-seam:
    problem: No row covers a weld that has no stop/starts and is not tested, or one that has been repaired.
    decision: It takes the class of the weld with stop/starts.
    when: weld_run != stop-start
  automatic-as-manual:
    problem: No row covers an automatic weld that misses a condition of no. 321 or 322.
    decision: It takes the class of the manual weld.
    when: welding = automatic
  shear-bands:
    problem: Neighbouring bands of the shear ratio share their ends.
    decision: Each band includes its upper end, as the last band's "greater than" shows.
    when: >-
      shear_ratio = 0.2 or shear_ratio = 0.3 or shear_ratio = 0.4 or shear_ratio = 0.5 or shear_ratio = 0.6

  # Cruciform joints
  root-36-or-40:
    problem: >-
      The digest prints 36 and 40 (aluminium 12 and 14). One of them is for a throat of at most a third of the plate's
      thickness, and the sources do not settle which.
    decision: Every throat gets 36 (aluminium 12). The printed guideline may allow 40 (14).

  # Attachments
  lost-line-breaks:
    problem: The digest has lost the line breaks between the four cases.
    decision: >-
      They are read as a ground K weld, ground fillets on both sides, fillets as welded or on one side, and an
      attachment thicker than the plate.
  repeated-rib-row:
    problem: The values equal those of the fully penetrated no. 514, so the digest may have repeated that row.
    decision: They are kept as printed. Check them against the guideline before relying on them.
  nose:
    problem: The digest has no drawing to show what c and h measure.
    decision: This catalogue reads c as the height of the nose left at the end, and h as the attachment's full height.
  on-the-face:
    problem: No. 523 is worded as on the edge, like no. 524, yet is two to three classes better.
    decision: It is used only for an attachment on the face of a plate. One at the edge takes no. 524.
  short-smooth-end:
    problem: Nos. 523 and 524 name no length, so a short attachment would lose class by having a smooth end.
    decision: They are used above 150 mm. Shorter attachments keep the class of no. 521 or 525.
    when: [length <= 150, end = radiused or end = tapered and end_angle < 20]
  half-height:
    problem: A radius of exactly half the height is in neither row.
    decision: It takes the lower class.
    when: end = radiused and radius_to_height = 0.5
  gusset-radius-bands:
    problem: The digest does not define w, leaves r/w = 1/3 and 1/6 in no band, and lets r > 150 mm overlap the others.
    decision: >-
      This catalogue reads w as the stressed plate's width. Each limit takes the lower class, and a radius above
      150 mm the highest.

  # Lap joints
  two-lap-joints:
    problem: Nos. 611 and 614 are worded alike, and the digest has no drawings.
    decision: This catalogue reads no. 614, which warns of eccentricity, as the single lap, and no. 611 as the double.

  # Flanges
  flange-root:
    problem: Nos. 821 and 822 are for the toe, and name no class for a root that is left unfused.
    decision: The root is checked as that of a T joint, with no. 414.
    when: penetration != full

  # Local stress
  short-or-long:
    problem: The digest does not say where a short joint ends and a long one begins.
    decision: You are asked which it is. Without the guideline's limit at hand, take it as long.
  notch-classes:
    problem: The digest gives 225 and 160 for local stress without naming a material or a reference radius.
    decision: They are taken for steel and a radius of 1 mm, for which the IIW recommendations have 225.
