# yaml-language-server: $schema=../../docs/schemas/rulings.json
format: 1
rulings:
  slipped-access-hole:
    problem: >-
      The categories of case 3.3 have slipped in the copy. A ground radius of 25 mm or more has D or E', and a plain
      one of 10 mm or more has E' or E.
    decision: Both get E', the lower reading. The printed table probably gives D for the ground radius.
  slipped-backing:
    problem: The categories of case 5.5 have slipped in the copy, so tack welds inside the groove have D or E.
    decision: E is given wherever the tack welds are. The printed table probably gives D for those inside.
    when: tack_welds = inside
  slipped-toe-and-root:
    problem: The categories of cases 5.6 and 5.7 have slipped by a line in the copy.
    decision: The toe is C, and the root C' or C'' with its reduction factor, as the text of Section 3.3(c) states.
  thick-stiffener:
    problem: Case 5.8 sets no limit on a stiffener's thickness, while case 7.1 falls below C from 50 mm.
    decision: From 50 mm, case 7.1 applies.
    when: length >= 50
  untested-groove-weld:
    problem: No case covers a complete-penetration weld with a ground radius that is not tested.
    decision: It takes the category of a partial-penetration weld.
    when: penetration = full
  slipped-long-attachment:
    problem: Above 100 mm the copy shows E' for attachments up to 20 mm thick, and a blank for thicker ones.
    decision: Both get E', the lowest class. A row has probably slipped, so the printed table may give thin ones more.
