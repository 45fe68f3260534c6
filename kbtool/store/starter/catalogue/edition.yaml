# yaml-language-server: $schema=../../schemas/edition.json
format: 1
id: "EDITION_ID"              # the same as this folder's name
title: {en: Our own fatigue rules}
version: "0.1.0"              # raise it whenever a value changes
cite_as: "EDITION_ID"         # how each citation starts
normative: false              # true for a standard or a national annex
extends: ec3-2005             # takes over its records, curves and factors; delete it to start from nothing
