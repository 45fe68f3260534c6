# yaml-language-server: $schema=../docs/schemas/facts.json
format: 1
facts:
  material:
    title: {en: Material, de: Werkstoff}
    description: The material of the stressed part.
    default: steel
    values:
      steel: Structural steel
      weathering-steel: Unprotected weathering steel
      stainless-steel: Stainless steel
      aluminium: Aluminium alloy
  stress:
    title: {en: Stress, de: Spannungsart}
    description: The stress that the category is for.
    default: normal
    values: {normal: Normal stress range, shear: Shear stress range}
  stress_basis:
    title: {en: Stress basis, de: Spannungskonzept}
    description: How the stress is worked out. A category holds for one basis only.
    default: nominal
    values:
      nominal: Nominal stress in the section
      hot-spot: Structural stress extrapolated to the weld toe
      notch: Effective notch stress
  length:
    title: {en: Length, de: Länge}
    description: >-
      Of the attachment along the stress, without its welds; the diameter of a stud or bush; the overlap of a lap
      joint; at a cope hole, of the weld beside the hole.
    unit: mm
  weld_throat:
    title: {en: Weld throat, de: Nahtdicke (a-Maß)}
    description: The throat of the fillet weld.
    unit: mm
  weld_leg:
    title: {en: Weld leg, de: Schenkellänge der Naht}
    description: The leg of the fillet weld on the stressed plate.
    unit: mm
    equals: sqrt(2) * weld_throat
    tolerance: 0.1
  toe_distance:
    title: {en: Toe-to-toe length, de: Abstand der Nahtübergänge}
    description: From weld toe to weld toe along the stress, so the attachment and both its welds.
    unit: mm
    equals: length + 2 * weld_leg
    tolerance: 0.2

  # The stressed part
  member:
    title: {en: Member, de: Bauteil}
    description: The kind of member that carries the stress.
    default: plate
    values:
      plate: Plate or flat
      rolled-section: Rolled section or bar
      plate-girder: Welded open section
      box-girder: Welded box
      hollow-section: Circular or rectangular hollow section
  section:
    title: {en: Hollow section, de: Hohlprofil}
    description: The shape of a hollow section.
    values: {circular: Circular, rectangular: Rectangular or square}
  thickness:
    title: {en: Thickness, de: Blechdicke}
    description: Of the stressed plate, flange or tube wall; at a splice, of the thinner part.
    unit: mm
  width:
    title: {en: Width, de: Breite}
    description: Of the stressed plate or flange; at a flange crossing, of the through flange.
    unit: mm
  diameter:
    title: {en: Diameter, de: Durchmesser}
    description: Of a bolt or tube.
    unit: mm
  yield_strength:
    title: {en: Yield strength, de: Streckgrenze}
    description: The specified minimum yield strength of the stressed part.
    unit: MPa
  edge:
    title: {en: Cut edge, de: Schnittkante}
    description: How a cut edge is made and finished.
    values:
      ground: Cut by machine, then machined or ground bright; or drilled or reamed
      machine-cut: Thermally cut by machine, with shallow, regular drag lines and defects dressed off
      hand-cut: Thermally cut by hand, with defects dressed off
      as-cut: Neither dressed nor inspected

  # Attachments
  attachment_thickness:
    title: {en: Attachment thickness, de: Dicke des Anbauteils}
    description: >-
      Of the stiffener, gusset or cover plate; of the cross plate in a cruciform joint; of the cross girder web at a
      stringer; of the plate to which a tube is joined.
    unit: mm
  attachment_height:
    title: {en: Attachment height, de: Höhe des Anbauteils}
    description: How far the attachment stands out from the face or edge of the stressed plate.
    unit: mm
  end:
    title: {en: End shape, de: Endform}
    description: How an attachment, or the corner of a flange crossing, runs out into the stressed plate.
    default: square
    values: {square: Square, tapered: Sloped in a straight line, radiused: Rounded to a radius}
  end_angle:
    title: {en: End angle, de: Anfasungswinkel}
    description: The angle between the taper and the stressed plate or tube.
    unit: deg
    max: 90
  radius:
    title: {en: Radius, de: Übergangsradius}
    description: Of the radiused end, transition, corner or hole.
    unit: mm
  end_weld:
    title: {en: End weld, de: Endnaht}
    description: The weld at the end of an attachment or cover plate.
    values:
      plain: An ordinary fillet, like the side welds
      reinforced: Built up well beyond the side welds
      full-penetration: Fully penetrated over the end of the attachment
  overhang:
    title: {en: Cover plate overhang, de: Überstand der Lamelle}
    description: Whether a cover plate is wider than its flange, and if so whether its end is welded.
    values:
      none: Narrower than the flange
      welded: Wider, with a weld across the end
      unwelded: Wider, with no weld across the end
  shape:
    title: {en: Shape, de: Form des Anbauteils}
    description: What a small attachment is.
    values: {stud: Stud, bush: Bush or threaded sleeve, pad: "Pad, block or small plate"}
  edge_joint:
    title: {en: Edge joint, de: Anschlusslänge am Blechrand}
    description: Whether the joint of an edge gusset counts as short or long for hot-spot stress. In doubt it is long.
    values: {short: Short, long: Long}
  profile:
    title: {en: Profile, de: Profil}
    description: The stressed member onto which a gusset is lapped.
    values: {flat: Flat bar, bulb: Bulb flat, angle: Angle}

  # Welds and their making
  joining:
    title: {en: Joining, de: Fügeverfahren}
    description: Whether the detail's seams, if it has any, are welded or brazed.
    default: welded
    values: {welded: Welded (or with no seam at all), brazed: Arc brazed}
  finish:
    title: {en: Weld finish, de: Nahtnachbearbeitung}
    description: What is done to the weld where the crack would start.
    default: as-welded
    values:
      as-welded: Left as welded
      toe-ground: The toe ground away to a smooth, notch-free transition
      ground-flush: The whole weld face ground level with the parts that it joins
  penetration:
    title: {en: Penetration, de: Durchschweißung}
    description: How far the weld goes through the joint.
    values: {full: Full-penetration butt weld, partial: Partial-penetration butt weld, fillet: Fillet welds only}
  welded_from:
    title: {en: Sides and backing, de: Schweißseiten und Badsicherung}
    description: From which sides the joint is welded, and on what backing.
    values:
      both-sides: Both sides
      one-side: One side, without backing
      permanent-backing: One side, on a backing strip that stays
      removable-backing: One side, on ceramic backing that is taken off
  ndt:
    title: {en: Non-destructive testing, de: Zerstörungsfreie Prüfung}
    description: How much of the weld or edge is tested, by a method that finds the flaws that matter (root flaws too).
    values: {none: Not tested, partial: Tested in part, full: Tested over its whole length (100 %)}
  welding:
    title: {en: Welding, de: Mechanisierungsgrad}
    description: How the torch is guided.
    values: {manual: By hand, automatic: Automatic or fully mechanized}
  weld_run:
    title: {en: Stop/starts, de: Ansatzstellen}
    description: Whether a longitudinal weld is made in one go.
    values: {unbroken: No stop/starts and no repairs, stop-start: Has stop/starts, repaired: Has been repaired}
  position:
    title: {en: Welding position, de: Schweißposition}
    description: In which position, and where, a butt weld is made.
    values: {flat: "Flat, in the shop", flat-on-site: "Flat, on site", other: Any other position}
  crack_site:
    title: {en: Crack site, de: Rissort}
    description: Which of a joint's two checks is meant. Each has its own stress.
    values: {toe: "The weld toe, and so the plate", root: "The weld root, and so the throat"}
  misalignment:
    title: {en: Misalignment, de: Kantenversatz}
    description: >-
      The offset between the centrelines of the loaded plates; 0 if there is none, or if no second plate is in line,
      as in a T joint.
    unit: mm
    min: 0
  root_face:
    title: {en: Unfused root, de: Breite der nicht verschweißten Wurzel}
    description: How much of the loaded plate's thickness a partial-penetration weld leaves unfused.
    unit: mm
    min: 0
  root_gap:
    title: {en: Root gap, de: Wurzelspalt}
    description: The gap between the parts before welding.
    unit: mm
    min: 0
  reinforcing_fillet:
    title: {en: Reinforcing fillet, de: Zusätzliche Kehlnaht}
    description: Whether fillet welds are laid over a partial-penetration weld.
    values: {"yes": With fillets, "no": Without fillets}
  edge_distance:
    title: {en: Edge distance, de: Randabstand der Naht}
    description: >-
      In a lap joint, from the edge of the main plate to the nearest weld end. At a splice, from the plate's edge to
      the nearest end of a weld that holds the backing.
    unit: mm
    min: 0
  hole_height:
    title: {en: Cope hole height, de: Höhe des Freischnitts}
    description: How far a cope hole reaches into the web.
    unit: mm

  # Butt welds
  cap_height:
    title: {en: Cap height, de: Nahtüberhöhung}
    description: How far a butt weld stands above the plate.
    unit: mm
    min: 0
  cap_width:
    title: {en: Cap width, de: Nahtbreite}
    description: The width of a butt weld from toe to toe.
    unit: mm
  toe_angle:
    title: {en: Toe angle, de: Nahtanstiegswinkel}
    description: The angle at which the weld face rises from the plate.
    unit: deg
    min: 0
    max: 180
  transition:
    title: {en: Transition, de: Querschnittsübergang}
    description: How thickness or width changes at a butt weld.
    values:
      none: No change
      tapered: A straight taper in thickness or width
      radiused: A change of width on a radius
      stepped: Unequal thicknesses with no taper
  slope:
    title: {en: Slope, de: Neigung des Übergangs}
    description: Rise over run of the taper, or of a cover plate's ground end weld, so 0.25 for 1 in 4.
    unit: ratio
  other_thickness:
    title: {en: Thicker plate, de: Dicke des dickeren Blechs}
    description: The thickness of the thicker of two plates that are butt welded.
    unit: mm
  backing_fit:
    title: {en: Fit of the backing, de: Passung der Badsicherung}
    description: Whether a backing strip is sure to lie tight against both plates.
    values: {good: A good fit is assured, poor: A good fit is not assured}
  tack_welds:
    title: {en: Tack welds, de: Heftnähte}
    description: Where a backing strip is tacked.
    values: {inside: Inside the butt weld, outside: Outside the butt weld}
  cope_hole:
    title: {en: Cope hole, de: Freischnitt}
    description: Whether the web has a cope hole (weld access hole) at the detail.
    values: {"yes": With a cope hole, "no": Without a cope hole}
  before_assembly:
    title: {en: Spliced before assembly, de: Vor dem Zusammenbau geschweißt}
    description: Whether a girder's flange or web is spliced while it is still a loose plate.
    values: {"yes": Before assembly, "no": In the assembled girder}
  section_match:
    title: {en: Match of the sections, de: Passung der Profile}
    description: How well two rolled sections match at their splice.
    values:
      same-piece: One section, cut and welded together again
      equal: Two sections of the same size, with no mismatch from rolling tolerances
      unequal: Two sections that may differ within the rolling tolerances

  # Load-carrying joints
  flexible_panel:
    title: {en: Flexible panel, de: Nachgiebiges Anschlussblech}
    description: Whether the loaded plate stands on a panel that gives way, so that stress peaks at the weld ends.
    default: "no"
    values: {"no": Evenly supported, "yes": On a flexible panel}
  lap:
    title: {en: Lap, de: Laschenanordnung}
    description: Whether a bolted or welded lap is symmetric.
    values: {single: "On one side, so eccentric", double: "On both sides, so symmetric"}
  weld_direction:
    title: {en: Weld direction, de: Nahtrichtung}
    description: How the fillet welds of a lap joint lie to the stress.
    values: {transverse: Across the stress (end fillets), longitudinal: Along the stress (side fillets)}
  stressed_part:
    title: {en: Part checked, de: Nachgewiesenes Blech}
    description: Which plate of a welded lap joint is meant.
    values: {main-plate: The main plate, lapping-plate: The straps or members lapped onto it}
  fastener:
    title: {en: Fastener, de: Verbindungsmittel}
    description: What fills the holes.
    values:
      slip-resistant: Preloaded high-strength bolts in a slip-resistant joint
      preloaded: Other preloaded high-strength bolts, or preloaded injection bolts
      fitted: Fitted bolts, or injection bolts without preload
      ordinary: Bolts without preload in normal clearance holes
      rivet: Rivets
      pin: A pin
      none: Nothing; the holes are open
  stiffened:
    title: {en: Stiffened, de: Ausgesteift}
    description: Whether a stiffener takes the force where a flange changes direction.
    values: {"yes": A kink with a stiffener, "no": A curve with no stiffener}
  top_flange:
    title: {en: Top flange, de: Obergurt}
    description: What the top flange of a welded runway beam is made of.
    default: plate
    values: {plate: A plate, tee: A T section whose stem is welded to the web}

  # Tubes
  tube_end:
    title: {en: Tube end, de: Rohrende}
    description: How a tube is prepared to meet a plate.
    values: {flattened: Flattened and butt welded, slotted: Slotted over the plate}
  joined_to:
    title: {en: Joined to, de: Angeschlossen an}
    description: The solid part to which a tube's end is welded.
    values: {bar: A solid bar in line with the tube, other: Any other part}
  nozzle:
    title: {en: Nozzle, de: Stutzen}
    description: How a pipe or nipple meets the plate.
    values:
      through: Passes through the plate
      set-on: Set on the plate, its root left as welded
      drilled: Set on the plate, its root run drilled out
  node:
    title: {en: Lattice joint, de: Fachwerkknoten}
    description: How the braces meet the chord.
    values:
      gap-k: K joint with a gap
      gap-n: N joint with a gap
      overlap-k: K joint with an overlap
      overlap-n: N joint with an overlap
  chord_thickness:
    title: {en: Chord wall, de: Wanddicke des Gurts}
    description: The wall thickness of the chord.
    unit: mm
  brace_thickness:
    title: {en: Brace wall, de: Wanddicke der Strebe}
    description: The wall thickness of the brace.
    unit: mm
  chord_width:
    title: {en: Chord width, de: Breite des Gurts}
    description: The width or diameter of the chord.
    unit: mm
  brace_width:
    title: {en: Brace width, de: Breite der Strebe}
    description: The width or diameter of the brace.
    unit: mm
  brace_angle:
    title: {en: Brace angle, de: Strebenwinkel}
    description: The angle between a diagonal and the chord.
    unit: deg
    max: 90
  gap:
    title: {en: Gap, de: Spaltweite}
    description: The clear distance along the chord between two braces.
    unit: mm

  # Orthotropic decks
  stringer:
    title: {en: Stringer, de: Längsrippe}
    description: The kind of stringer, and how it passes the cross girder.
    values:
      closed: Closed and continuous, welded all round
      closed-cut-out: Closed and continuous, with an extra cut-out in the cross girder
      closed-separate: Closed, in separate lengths between the cross girders
      open: Open and continuous
  web_analysis:
    title: {en: Analysis of the web, de: Spannungsermittlung im Querträgersteg}
    description: How the stress between the cut-outs of a cross girder is worked out.
    values:
      vierendeel: In the critical section, with Vierendeel action
      en-1993-2: By the method of EN 1993-2, 9.4.2.2(3)

  # Ratios
  thickness_ratio:
    title: {en: Thickness ratio, de: Dickenverhältnis}
    description: The attachment's thickness over that of the stressed plate.
    unit: ratio
    equals: attachment_thickness / thickness
  attachment_aspect:
    title: {en: Attachment aspect, de: Dicke zu Höhe des Anbauteils}
    description: The attachment's thickness over its height.
    unit: ratio
    equals: attachment_thickness / attachment_height
  attachment_slenderness:
    title: {en: Attachment slenderness, de: Länge zu Dicke des Anbauteils}
    description: The attachment's length over its thickness.
    unit: ratio
    equals: length / attachment_thickness
  radius_to_length:
    title: {en: Radius to length, de: Radius zu Länge}
    description: The end radius over the attachment's length.
    unit: ratio
    equals: radius / length
  radius_to_width:
    title: {en: Radius to width, de: Radius zu Breite}
    description: The end radius over the width of the stressed plate.
    unit: ratio
    equals: radius / width
  radius_to_height:
    title: {en: Radius to height, de: Radius zu Höhe}
    description: The end radius over the attachment's height.
    unit: ratio
    equals: radius / attachment_height
  throat_to_thickness:
    title: {en: Throat to thickness, de: Nahtdicke zu Blechdicke}
    description: The weld throat over the thickness of the stressed plate.
    unit: ratio
    equals: weld_throat / thickness
  throat_to_attachment:
    title: {en: Throat to attachment, de: Nahtdicke zu Dicke des Anbauteils}
    description: The weld throat over the attachment's thickness.
    unit: ratio
    equals: weld_throat / attachment_thickness
  penetration_ratio:
    title: {en: Share penetrated, de: Durchschweißgrad}
    description: The share of the loaded plate's thickness that a butt weld fuses, so 0.8 for 80 %.
    unit: ratio
    min: 0
    max: 1
    equals: 1 - root_face / thickness
  misalignment_ratio:
    title: {en: Misalignment to thickness, de: Versatz zu Blechdicke}
    description: The misalignment over the thickness of the stressed plate.
    unit: ratio
    min: 0
    equals: misalignment / thickness
  misalignment_to_attachment:
    title: {en: Misalignment to cross plate, de: Versatz zu Dicke des Zwischenblechs}
    description: The misalignment of a cruciform joint over the thickness of its cross plate.
    unit: ratio
    min: 0
    equals: misalignment / attachment_thickness
  convexity:
    title: {en: Convexity, de: Nahtüberhöhung zu Nahtbreite}
    description: The height of a butt weld's cap over its width, so 0.1 for 10 %.
    unit: ratio
    min: 0
    equals: cap_height / cap_width
  cap_to_thickness:
    title: {en: Cap to thickness, de: Nahtüberhöhung zu Blechdicke}
    description: The height of a butt weld's cap over the plate's thickness.
    unit: ratio
    min: 0
    equals: cap_height / thickness
  step_ratio:
    title: {en: Step ratio, de: Dickensprung}
    description: The thicker plate's thickness over the thinner one's.
    unit: ratio
    equals: other_thickness / thickness
  shear_ratio:
    title: {en: Shear ratio, de: Schub- zu Normalspannung}
    description: The shear stress in the web over the normal stress in the flange, at the end of the weld.
    unit: ratio
    min: 0
  gap_to_weld:
    title: {en: Gap to weld length, de: Lücke zu Nahtlänge}
    description: In an intermittent weld, the unwelded length over the length of one weld.
    unit: ratio
  wall_ratio:
    title: {en: Wall ratio, de: Wanddickenverhältnis}
    description: The chord's wall thickness over the brace's.
    unit: ratio
    equals: chord_thickness / brace_thickness
  width_ratio:
    title: {en: Width ratio, de: Breitenverhältnis}
    description: The brace's width or diameter over the chord's.
    unit: ratio
    equals: brace_width / chord_width
  chord_to_brace_wall:
    title: {en: Chord width to brace wall, de: Gurtbreite zu Strebenwanddicke}
    description: The chord's width or diameter over the brace's wall thickness.
    unit: ratio
    equals: chord_width / brace_thickness
  gap_to_wall:
    title: {en: Gap to chord wall, de: Spaltweite zu Gurtwanddicke}
    description: The gap between two braces over the chord's wall thickness.
    unit: ratio
    equals: gap / chord_thickness
  width_step_to_gap:
    title: {en: Width step to gap, de: Breitenunterschied zu Spaltweite}
    description: By how much the chord is wider than the brace, over the gap between the braces.
    unit: ratio
    min: 0
    equals: (chord_width - brace_width) / gap
  overlap:
    title: {en: Overlap, de: Überlappungsgrad}
    description: The overlapped length over the length on which the overlapping brace would meet the chord.
    unit: ratio
  eccentricity_ratio:
    title: {en: Eccentricity in plane, de: Bezogene Exzentrizität in der Ebene}
    description: >-
      From the chord's axis to where the braces' axes meet, over the chord's depth or diameter. It is negative
      towards the braces.
    unit: ratio
    min: -10
  offset_ratio:
    title: {en: Eccentricity out of plane, de: Bezogene Exzentrizität aus der Ebene}
    description: The braces' offset from the plane of the girder, over the chord's width or diameter.
    unit: ratio
    min: 0
