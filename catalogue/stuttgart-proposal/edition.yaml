# yaml-language-server: $schema=../../docs/schemas/edition.json
format: 1
id: stuttgart-proposal
title:
  en: Proposed categories for welded and arc-brazed attachments
  de: Kerbfallvorschläge für geschweißte und lichtbogengelötete Anbauteile
version: "1.0.0"
cite_as: Thesis on welded and arc-brazed attachments
normative: false
rank: 30
description: >-
  The ten proposals of a German thesis, drawn from a database of published fatigue tests and from new tests at the
  University of Stuttgart and Fraunhofer IGP. The copy that was read names no author, title or year. The proposals
  are not the values of EN 1993-1-9:2025.
aliases: [Stuttgart, thesis, Dissertation, Kerbfallvorschlag]
scope: material = steel | weathering-steel
safety_format: None of its own. The categories are proposed for use with the partial factors of EN 1993-1-9.
