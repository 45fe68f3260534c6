# yaml-language-server: $schema=../../docs/schemas/edition.json
format: 1
id: fkm-iiw
title:
  en: "FKM guideline: FAT classes after Hobbacher (IIW)"
  de: "FKM-Richtlinie: Bauteilklassen nach Hobbacher (IIW)"
version: "1.0.0"
cite_as: FKM guideline (after Hobbacher, IIW)
normative: true
rank: 20
description: >-
  Tables 5.4.1 to 5.4.3 for steel and aluminium, and the classes for notch stress. They are model-transcribed from
  one German digest of the guideline, without its drawings. The layout fits the 6th edition (2012), but the edition
  is not confirmed.
aliases: [FKM, FKM-Richtlinie, IIW, Hobbacher, FAT]
scope: joining = welded
columns:
  steel: material = steel | weathering-steel | stainless-steel
  aluminium: material = aluminium
safety_format: One safety factor jF (1.0 to 1.4), with factors for residual stress, mean stress and thickness.
notes:
  - The thickness factor f_t is not included. It lowers the strength above 25 mm, and belongs to the proof.
rulings: [steel-column]
