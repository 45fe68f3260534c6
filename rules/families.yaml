# yaml-language-server: $schema=../docs/schemas/families.json
format: 1
families:
  # Attachments that carry no load of their own
  longitudinal-attachment:
    title: {en: Longitudinal attachment, de: Längssteife}
    description: A plate that stands on the face of a stressed member and runs along the stress.
    keywords: [longitudinal stiffener, surface gusset, bracket, lug, Längsrippe, Längsblech, Anschweißteil]
    facts: [length, weld_leg, end, finish]
    sketch: longitudinal-attachment
  edge-gusset:
    title: {en: Edge gusset, de: Knotenblech am Blechrand}
    description: A plate welded to the edge of a stressed plate or flange, in its plane.
    keywords: [gusset plate, in-plane gusset, side gusset, Knotenblech, Anschlussblech, seitliches Anschweißteil]
    facts: [length, end, finish, thickness, attachment_thickness]
    sketch: edge-gusset
  transverse-attachment:
    title: {en: Transverse attachment, de: Quersteife}
    description: A plate that stands across the stress on a continuous member.
    keywords: [transverse stiffener, web stiffener, diaphragm, ring stiffener, Querrippe, Querschott, Ringsteife]
    facts: [attachment_thickness, weld_leg, toe_distance, thickness, finish]
    equals: {length: attachment_thickness}
    sketch: transverse-attachment
  cover-plate:
    title: {en: Cover plate end, de: Gurtlamellenende}
    description: The end of a long plate that lies flat on a flange.
    keywords: [flange plate, doubler, Gurtlamelle, Lamelle, Gurtplatte, Deckblech]
    facts: [thickness, attachment_thickness, finish, end_weld]
    defaults: {end_weld: plain}
    sketch: cover-plate
  small-attachment:
    title: {en: Small attachment, de: Kleines Anbauteil}
    description: A stud, bush or pad on the face of a stressed plate.
    keywords: [shear stud, headed stud, boss, Kopfbolzen, Bolzen, Buchse, Teller, Aufschweißteil]
    facts: [shape, length, weld_leg, joining]
    sketch: small-attachment
  tube-attachment:
    title: {en: Hollow section as an attachment, de: Aufgeschweißtes Hohlprofil}
    description: A hollow section that is fillet welded onto a stressed member and carries no load.
    keywords: [tube, post, Rohr, Pfosten]
    facts: [length]
    sketch: tube-attachment
  reinforcing-plate:
    title: {en: Local reinforcing plate, de: Aufgeschweißte Verstärkung}
    description: A local reinforcement fillet welded onto a plate, checked with the stress that it raises.
    keywords: [doubler, pad plate, reinforcing ring, Verstärkungsblech, Dopplung]
    facts: [finish]
    sketch: reinforcing-plate
  lapped-gusset:
    title: {en: Lapped gusset, de: Überlappt angeschweißtes Knotenblech}
    description: An unloaded plate with a smooth end, lapped onto a stressed flat, bulb flat or angle.
    keywords: [bracket, Überlappstoß, Wulstprofil, Winkelprofil]
    facts: [profile, end, end_angle]
    defaults: {end: tapered}
    sketch: lapped-gusset

  # Unwelded members and bolts
  plain-member:
    title: {en: Plain member, de: Grundwerkstoff}
    description: A rolled or extruded product, away from welds, holes and cut edges.
    keywords: [parent metal, base metal, unwelded, Grundmaterial, Walzprofil, ungeschweißt]
    facts: [member, material]
    sketch: plain-member
  cut-edge:
    title: {en: Cut edge, de: Schnittkante}
    description: The thermally cut or sheared edge of a plate.
    keywords: [flame cut, gas cut, plasma cut, sheared, Brennschnitt, Brennschnittkante]
    facts: [edge, ndt, material]
    sketch: cut-edge
  reentrant-corner:
    title: {en: Re-entrant corner, de: Einspringende Ecke}
    description: The unwelded corner of a cope, cut-out or weld access hole.
    keywords: [cope, notch, block-out, access hole, Ausklinkung, Ausschnitt]
    facts: [radius, edge, cope_hole]
    sketch: reentrant-corner
  hole:
    title: {en: Member with holes, de: Gelochtes Bauteil}
    description: A member with holes through which no load passes.
    keywords: [drilled hole, open hole, net section, Bohrung, Lochstab]
    facts: [fastener]
    sketch: hole
  bolted-joint:
    title: {en: Bolted joint, de: Schraubenverbindung}
    description: The plates of a lap or cover joint held by bolts, rivets or a pin.
    keywords: [bolted splice, friction grip, riveted, eyebar, Laschenstoß, HV-Verbindung, Nietverbindung]
    facts: [fastener, lap]
    sketch: bolted-joint
  bolt:
    title: {en: Bolt or threaded rod, de: Schraube oder Gewindestange}
    description: The fastener itself, in tension or in shear.
    keywords: [anchor rod, thread, screw, Ankerstange, Gewinde]
    facts: [stress, diameter]
    sketch: bolt

  # Welds along the stress
  longitudinal-weld:
    title: {en: Longitudinal weld of a built-up member, de: Halsnaht}
    description: A continuous weld along the stress that joins web and flange.
    keywords: [web-to-flange weld, fillet weld, plate girder, box girder, Längsnaht, Längskehlnaht]
    facts: [penetration, welding, weld_run, welded_from]
    sketch: longitudinal-weld
  seam-weld:
    title: {en: Longitudinal butt weld, de: Längsstumpfnaht}
    description: A butt weld along the stress, between two plates or closing a hollow section.
    keywords: [seam, tube seam, Längsnaht, Rohrlängsnaht]
    facts: [member, weld_run, finish, ndt]
    sketch: seam-weld
  intermittent-weld:
    title: {en: Intermittent fillet weld, de: Unterbrochene Kehlnaht}
    description: The ends of short fillet welds along the stress.
    keywords: [stitch weld, skip weld, unterbrochene Längsnaht]
    facts: [shear_ratio, gap_to_weld]
    defaults: {penetration: fillet}
    sketch: intermittent-weld
  cope-hole:
    title: {en: Longitudinal weld at a cope hole, de: Längsnaht mit Freischnitt}
    description: The end of a web-to-flange weld at a hole in the web.
    keywords: [mouse hole, rat hole, scallop, weld access hole, Mauseloch, Ausnehmung]
    facts: [hole_height, shear_ratio]
    sketch: cope-hole

  # Welds across the stress
  butt-weld:
    title: {en: Transverse butt weld, de: Querstumpfnaht}
    description: A butt weld that splices a plate, girder or section across the stress.
    keywords: [splice, groove weld, CJP, backing strip, Stumpfstoß, Stumpfnaht, Quernaht, Badsicherung]
    facts: [penetration, welded_from, transition, finish, ndt, thickness, member]
    defaults: {crack_site: toe}
    sketch: butt-weld
  three-plate-joint:
    title: {en: Three-plate joint, de: Dreiblechstoß}
    description: Two loaded plates that are butt welded to each other over the edge of a third.
    keywords: [Dreiblechverbindung, Dreiblechnaht]
    sketch: three-plate-joint
  flange-crossing:
    title: {en: Butt weld at crossing flanges, de: Stumpfnaht an einer Flanschkreuzung}
    description: >-
      A loaded flange that is butt welded to the edge of a through flange. The through flange is checked as one with
      an edge gusset. The length runs along the through flange, and includes any radii.
    keywords: [intersecting flanges, grillage, Gurtkreuzung, Trägerkreuzung]
    facts: [end, finish, radius, ndt]
    sketch: flange-crossing
  cruciform-joint:
    title: {en: Cruciform or T joint, de: Kreuz- oder T-Stoß}
    description: A loaded plate that ends on a cross plate, so that its whole force passes through the welds.
    keywords: [tee joint, load-carrying fillet weld, K weld, PJP, Kreuzstoß, T-Stoß, K-Naht, tragende Kehlnaht]
    facts: [penetration, crack_site, thickness, attachment_thickness, weld_leg, toe_distance, misalignment]
    defaults: {crack_site: toe}
    equals: {length: attachment_thickness}
    sketch: cruciform-joint
  lap-joint:
    title: {en: Welded lap joint, de: Überlappstoß}
    description: Plates or members that overlap and pass their force through fillet welds.
    keywords: [side fillet, end fillet, strap, Laschenstoß, Flankenkehlnaht, Stirnkehlnaht]
    facts: [weld_direction, stressed_part, crack_site, thickness, toe_distance]
    defaults: {crack_site: toe, penetration: fillet}
    sketch: lap-joint
  plug-weld:
    title: {en: Plug or slot weld, de: Loch- oder Schlitznaht}
    description: A weld that fills a hole or slot in one of two lapped plates.
    keywords: [Lochschweißung, Schlitzschweißung]
    facts: [stress]
    sketch: plug-weld
  curved-flange:
    title: {en: Kinked or curved flange, de: Geknickter oder gekrümmter Flansch}
    description: The weld that takes the transverse force where a flange changes direction.
    keywords: [knuckle, haunch, Umlenkkraft, Voute, Rahmenecke]
    facts: [stiffened, penetration, welded_from, crack_site, misalignment]
    defaults: {crack_site: toe}
    sketch: curved-flange
  runway-beam:
    title: {en: Web under a wheel load, de: Obergurt-Steg-Anschluss eines Kranbahnträgers}
    description: The junction of top flange and web, under the vertical stress from a wheel or other point load.
    keywords: [crane girder, crane runway, Kranbahn, Radlast, Radlasteinleitung]
    facts: [member, penetration]
    defaults: {member: plate-girder, crack_site: toe}
    sketch: runway-beam

  # Hollow sections, flanges and nozzles
  tube-splice:
    title: {en: Butt splice of hollow sections, de: Stumpfstoß von Hohlprofilen}
    description: Two hollow sections butt welded end to end.
    keywords: [girth weld, CHS, RHS, pipe, Rohrstoß, Rundnaht]
    facts: [section, thickness, penetration, welded_from, ndt, convexity]
    defaults: {member: hollow-section, crack_site: toe}
    sketch: tube-splice
  end-plate-splice:
    title: {en: Splice with an intermediate plate, de: Stoß mit Zwischenplatte}
    description: Hollow or rolled sections welded to both faces of a plate between them.
    keywords: [end plate, CHS, RHS, Stirnplatte, Kopfplatte, Querplatte]
    facts: [section, penetration, thickness, ndt, member]
    defaults: {member: hollow-section}
    sketch: end-plate-splice
  tube-to-plate:
    title: {en: Tube joined to a plate, de: Rohr-Blech-Verbindung}
    description: A flattened or slotted tube that passes its force into a plate in line with it.
    keywords: [slotted tube, flattened tube, geschlitztes Rohr, Schlitzblech]
    facts: [tube_end, diameter, attachment_thickness, end_angle]
    sketch: tube-to-plate
  tube-flange:
    title: {en: Tube with a flat flange, de: Rohr mit Ringflansch}
    description: A tube welded into a flat flange.
    keywords: [socket joint, ring flange, base plate, Flachflansch, Rohrflansch]
    facts: [penetration, finish]
    defaults: {crack_site: toe}
    sketch: tube-flange
  tube-to-solid:
    title: {en: Tube welded to a solid part, de: Rohr an Vollquerschnitt}
    description: The end of a circular tube welded to a bar or another solid part.
    keywords: [shaft, Welle, Stange, Zapfen]
    facts: [penetration, welded_from, joined_to]
    sketch: tube-to-solid
  tube-collar:
    title: {en: Disc on a tube, de: Rohr mit aufgeschweißter Scheibe}
    description: A disc welded round a continuous circular tube.
    keywords: [collar, ring, Kragen, Nabe]
    facts: [finish]
    sketch: tube-collar
  block-flange:
    title: {en: Block flange, de: Blockflansch}
    description: A stiff ring welded into a stressed plate or shell.
    keywords: [pad flange, vessel, Behälter]
    facts: [penetration, crack_site]
    defaults: {crack_site: toe}
    sketch: block-flange
  nozzle:
    title: {en: Nozzle or nipple, de: Stutzen oder Nippel}
    description: A pipe that passes through a stressed plate, or is set on it.
    keywords: [branch, pipe penetration, Rohrstutzen, Rohrdurchführung]
    facts: [nozzle, penetration, crack_site]
    defaults: {crack_site: toe}
    sketch: nozzle
  lattice-joint:
    title: {en: Lattice girder joint, de: Fachwerkknoten aus Hohlprofilen}
    description: A welded K or N joint of hollow sections.
    keywords: [truss node, K joint, N joint, gap joint, overlap joint, CHS, RHS, K-Knoten, N-Knoten]
    facts: [node, section, chord_thickness, brace_thickness]
    sketch: lattice-joint

  # Orthotropic decks
  stringer-crossing:
    title: {en: Deck stringer at a cross girder, de: Längsrippe am Querträger}
    description: A stringer of an orthotropic deck where it meets a cross girder, under its longitudinal stress.
    keywords: [orthotropic deck, trough, rib, orthotrope Platte, Trapezrippe, Hohlrippe]
    facts: [stringer, attachment_thickness]
    sketch: stringer-crossing
  cross-girder-web:
    title: {en: Cross girder web at the stringers, de: Querträgersteg an den Längsrippen}
    description: The web of an orthotropic deck's cross girder, between the cut-outs for the stringers.
    keywords: [orthotropic deck, cut-out, floor beam, Vierendeel, orthotrope Platte, Ausschnitt]
    facts: [stringer, web_analysis]
    sketch: cross-girder-web
  stringer-splice:
    title: {en: Deck stringer splice, de: Längsrippenstoß}
    description: A butt weld across a closed stringer of an orthotropic deck.
    keywords: [orthotropic deck, trough, rib splice, orthotrope Platte, Fensterstoß]
    facts: [welded_from, finish, ndt, thickness]
    sketch: stringer-splice
  rib-to-deck:
    title: {en: Rib-to-deck weld, de: Naht zwischen Längsrippe und Deckblech}
    description: The weld between a closed stringer and the deck plate, under transverse bending of the stringer's wall.
    keywords: [orthotropic deck, trough, trapezoidal stiffener, orthotrope Platte, Trapezsteife, Fahrbahnblech]
    facts: [penetration, thickness, weld_throat, root_gap]
    sketch: rib-to-deck
