# yaml-language-server: $schema=../../docs/schemas/edition.json
format: 1
id: ec3-2005
title: {en: "Eurocode 3: Fatigue (2005, with AC:2009)", de: "Eurocode 3: Ermüdung (2005, mit AC:2009)"}
version: "1.0.0"
cite_as: EN 1993-1-9:2005
normative: true
rank: 10
description: >-
  Tables 8.1 to 8.10 (nominal stress) and B.1 (hot-spot stress). They are model-transcribed from public secondary
  sources, without the standard's own text or drawings. No national annex is applied.
aliases: [EN 1993-1-9, DIN EN 1993-1-9, Eurocode 3, EC3]
scope: material = steel | weathering-steel | stainless-steel and joining = welded
safety_format: Partial factors γFf on the stress range and γMf (1.00 to 1.35) on the category.
