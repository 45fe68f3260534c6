# yaml-language-server: $schema=../../docs/schemas/edition.json
format: 1
id: aisc-360-22
title:
  en: AISC Specification for Structural Steel Buildings, Appendix 3 (2022)
  de: AISC-Norm für Stahlhochbauten, Anhang 3 (2022)
version: "1.0.0"
cite_as: AISC 360-22
normative: true
rank: 40
description: >-
  Table A-3.1 with its metric limits, model-transcribed from an OCR copy of the standard that lacks the drawings and
  the footnotes to cases 2.1, 2.2 and 7. Each letter class carries its allowable stress range at 2e6 cycles. It holds
  up to 150 °C, in protected or only mildly corroding steel.
aliases: [AISC, ANSI/AISC 360, American]
scope: material = steel | weathering-steel and joining = welded
safety_format: Allowable stress ranges, with no separate partial factor.
