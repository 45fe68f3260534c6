# yaml-language-server: $schema=../../docs/schemas/edition.json
format: 1
id: iiw-2008
title:
  en: IIW recommendations for fatigue design of welded joints (2008)
  de: IIW-Empfehlungen zur Ermüdungsfestigkeit geschweißter Verbindungen (2008)
version: "1.0.0"
cite_as: IIW-1823-07
normative: true
description: The S-N curves for constant and variable amplitude, from secondary sources. Later editions exist.
aliases: [IIW, Hobbacher]
not_catalogued: No copy of its detail tables was at hand, so only its S-N curves are held. The edition fkm-iiw
  has the FKM guideline's tables after Hobbacher, whose values may differ.
