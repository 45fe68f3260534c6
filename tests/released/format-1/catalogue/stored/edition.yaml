# A made-up edition, as a user stored it in format 1. Never edit the files of this folder.
format: 1
id: stored
title: {en: Stored rules, de: Abgelegte Regeln}
version: "1.0.0"
cite_as: Stored
normative: false
extends: ec3-2005
withdraws: ["8.1.15"]
