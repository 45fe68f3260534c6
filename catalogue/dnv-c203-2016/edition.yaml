# yaml-language-server: $schema=../../docs/schemas/edition.json
format: 1
id: dnv-c203-2016
title:
  en: DNVGL-RP-C203, fatigue design of offshore steel structures (April 2016)
  de: DNVGL-RP-C203, Ermüdung von Offshore-Stahlbauten (April 2016)
version: "1.0.0"
cite_as: DNVGL-RP-C203:2016
normative: true
description: The 14 S-N curves B1 to W3 in air, with cathodic protection and in free corrosion, from secondary
  sources. Later editions change some of them. The T curve for tubular joints is not held.
aliases: [DNV, DNV-RP-C203, DNV GL]
not_catalogued: No copy of its classification tables was at hand, so only its S-N curves are held.
