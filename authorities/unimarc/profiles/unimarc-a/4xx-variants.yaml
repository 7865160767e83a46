# Variant forms, which make "see" references.
# `doubtful` lists subfields that are given as not repeatable on weak or conflicting evidence.
fields:
  400:
    family: personal-name
    example: "#1$5k$aDupin$bAurore"
    sourcing: two-sources
    strict_indicators: yes
    doubtful: [0]
  410:
    family: corporate-name
    example: "02$5d$aRS"
    sourcing: two-sources
    strict_indicators: yes
    doubtful: [d, h, 0]
  415:
    family: geographical-name
    example: "##$aOlisipo"
    sourcing: two-sources
  416:
    family: trademark
    example: "##$aDisques Pathé"
    sourcing: two-sources
  417:
    family: printers-device
    example: "##$aAnchor and dolphin"
    sourcing: one-source
    doubtful: [a, d, f, 0, 2, 3, 5, 7, 8]
  420:
    family: family-name
    example: "##$aDe' Medici$cfamily"
    sourcing: two-sources
    doubtful: [c]
  423:
    family: character
    example: "##$aSigerson"
    sourcing: one-source
    doubtful: [a, b, 0, 2, 3, 5, 7, 8]
  430:
    family: title
    example: "##$aBeowulf and Grendel"
    sourcing: two-sources
  431:
    family: work-title
    example: "##$aMetropolis by Fritz Lang"
    sourcing: two-sources
    doubtful: [0, 2, 3, 5]
  432:
    family: expression-title
    example: "##$aLand of heroes$mEnglish"
    sourcing: two-sources
    doubtful: [l, n, u, 0, 2, 5]
  440:
    family: name-title
    example: "##$aAusten, Jane$tFirst impressions"
    sourcing: two-sources
  441:
    family: work-name-title
    example: "#1$aVerdi, Giuseppe$tOthello"
    sourcing: two-sources
    doubtful: [a, d, 0, 2, 3, 5]
  442:
    family: expression-name-title
    example: "#1$aHomer$tOdysseia$mEnglish"
    sourcing: two-sources
    doubtful: [0, 2, 5]
  443:
    family: legal-text
    example: "#1$aFrance$tCode Napoléon"
    sourcing: one-source
    strict_indicators: yes
    doubtful: [a, e, t, 0, 2, 3, 5, 7, 8]
  445:
    family: name-collective-title
    example: "##$aMolière$tComedies"
    sourcing: two-sources
  450:
    family: topical-subject
    example: "##$aLight towers"
    sourcing: manual
    strict: yes
    refers_to_reference_record: yes
    subfields:
      a: {stand_in: n}
  460:
    family: place-and-date
    example: "##$aItaly$dVenezia"
    sourcing: one-source
    doubtful: [g, h, i]
  480:
    family: genre
    example: "##$aChanteys"
    sourcing: two-sources
