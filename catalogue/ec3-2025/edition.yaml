# yaml-language-server: $schema=../../docs/schemas/edition.json
format: 1
id: ec3-2025
title: {en: "Eurocode 3, Part 1-9: Fatigue (2025)", de: "Eurocode 3, Teil 1-9: Ermüdung (2025)"}
version: "1.0.0"
cite_as: EN 1993-1-9:2025
normative: true
description: The six S-N curve shapes of the second generation of EN 1993-1-9. They rest on one secondary
  source, the Blueprints library.
aliases: [EC3 2025, Eurocode 3 second generation]
not_catalogued: Its detail tables are not public, so only its S-N curves are held. A licence holder can add
  the tables as an edition of their own.
