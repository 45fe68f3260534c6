# yaml-language-server: $schema=../../docs/schemas/rulings.json
format: 1
rulings:
  garbled-limits:
    problem: The signs of the limits in Tab. 8-1, 8-3 and 8-5 are garbled in the copy.
    decision: >-
      They are read as ℓ ≤ 200 mm and ℓ ≤ 50 mm. ℓ runs from toe to toe, unlike the length in EN 1993-1-9, Table 8.4,
      detail 1 and in FKM 521.
  small-limit:
    problem: The text has small attachments below 50 mm, while the tables include 50 mm.
    decision: Exactly 50 mm gets 80, as in the tables.
    when: toe_distance = 50
  reinforced-end:
    problem: >-
      Tab. 8-6 speaks of a reinforced end weld, while its text needs the end fully penetrated to rule out the root.
    decision: Tab. 8-6 is used only with a fully penetrated end weld.
    when: finish != as-welded and end_weld = reinforced
  end-weld-throat:
    problem: The least throat of the end weld is 0.3 of the cover plate's thickness in the text, and 1/3 in the table.
    decision: The stricter 1/3 is used.
  cover-plate-statistics:
    problem: The thesis's own statistics (55 in section 5.5.2, 51 in Tab. 5-2) lie below the 56 that it proposes.
    decision: It is given as proposed, though the tests do not fully support it.
  bush-size:
    problem: Only bushes of 30 mm were tested, and Tab. 8-10 names no other size.
    decision: Category 100 holds up to 30 mm. A larger bush takes the 80 of Tab. 8-9.
  other-brazed-parts:
    problem: No table covers a brazed stud, or a bush larger than 30 mm.
    decision: They take the 80 of Tab. 8-9, which holds for any length.
    when: shape != pad
