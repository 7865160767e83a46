# Related headings, which make "see also" references.
# `doubtful` lists subfields that are given as not repeatable on weak or conflicting evidence.
fields:
  500:
    family: personal-name
    example: "#1$5xxxh$aSand$bMaurice$f1823-1889"
    sourcing: two-sources
    strict_indicators: yes
    shared: [o]
    doubtful: [0]
  501:
    family: personal-name
    label: Person responsible for the work
    help: A link from a work to its creator. $4 says what part they played.
    example: "#1$4070$aShelley$bMary"
    sourcing: two-sources
    shared: [o]
    without: [k, j, x, y, z]
  502:
    family: personal-name
    label: Person contributing to the expression
    help: A link from one version of a work to a translator, a performer or the like.
    example: "#1$4730$aGarnett$bConstance"
    sourcing: two-sources
    subfields:
      r: {label: Part or role played, repeatable: yes, kind: text}
    shared: [o]
    without: [k, j, x, y, z]
  510:
    family: corporate-name
    example: "02$5xxxp$aRoyal Society$bLibrary"
    sourcing: two-sources
    strict_indicators: yes
    shared: [o]
    doubtful: [d, h, 0]
  511:
    family: corporate-name
    label: Body responsible for the work
    help: A link from a work to its creator. $4 says what part they played.
    example: "02$4070$aRoyal Society"
    sourcing: two-sources
    shared: [o]
    without: [j, x, y, z]
  512:
    family: corporate-name
    label: Body contributing to the expression
    help: A link from one version of a work to a translator, a performer or the like.
    example: "02$4545$aHallé Orchestra"
    sourcing: two-sources
    subfields:
      r: {label: Part or role played, repeatable: yes, kind: text}
    shared: [o]
    without: [j, x, y, z]
    doubtful: [d, e, f, g, h, 2, 5]
  515:
    family: geographical-name
    example: "##$5g$aPortugal"
    sourcing: two-sources
    doubtful: [2]
  516:
    family: trademark
    example: "##$5b$aPathé-Marconi"
    sourcing: two-sources
  517:
    family: printers-device
    example: "##$5b$aCrowned anchor and dolphin"
    sourcing: one-source
  520:
    family: family-name
    example: "##$5z$aSalviati$cfamily"
    sourcing: two-sources
    shared: [o]
  521:
    family: family-name
    label: Family responsible for the work
    help: A link from a work to its creator. $4 says what part they played.
    example: "##$4070$aPaston$cfamily"
    sourcing: one-source
    shared: [o]
    without: [j, x, y, z]
  522:
    family: family-name
    label: Family contributing to the expression
    help: A link from one version of a work to a translator, a performer or the like.
    example: "##$4721$aCopper$cfamily"
    sourcing: one-source
    subfields:
      r: {label: Part or role played, repeatable: yes, kind: text}
    shared: [o]
    without: [j, x, y, z]
  523:
    family: character
    example: "##$5xxxj$aHolmes$bMycroft"
    sourcing: one-source
    doubtful: [b]
  530:
    family: title
    example: "##$5z$aFinnsburg fragment"
    sourcing: two-sources
  531:
    family: work-title
    example: "##$5xxa$aMetropolis$cnovel"
    sourcing: two-sources
    subfields:
      p: {label: Relationship wording, repeatable: yes, kind: text}
    doubtful: [0, 2]
  532:
    family: expression-title
    example: "##$5xxo$aKalevala$mGerman"
    sourcing: two-sources
    subfields:
      p: {label: Relationship wording, repeatable: yes, kind: text}
    doubtful: [d, e, f, u, 0, 2]
  540:
    family: name-title
    example: "##$5z$aAusten, Jane$tEmma"
    sourcing: two-sources
  541:
    family: work-name-title
    example: "#1$5xxa$aShakespeare, William$tOthello"
    sourcing: two-sources
    subfields:
      p: {label: Relationship wording, repeatable: yes, kind: text}
    doubtful: [a, 0, 2, 3, 7, 8]
  542:
    family: expression-name-title
    example: "#1$5xxo$aHomer$tOdyssey$mGreek"
    sourcing: two-sources
    subfields:
      p: {label: Relationship wording, repeatable: yes, kind: text}
    doubtful: [u, 0, 2]
  543:
    family: legal-text
    example: "#1$5z$aFrance$tCode de commerce"
    sourcing: one-source
    strict_indicators: yes
    doubtful: [a, e, t, 0, 2, 3, 5, 7, 8]
  545:
    family: name-collective-title
    example: "##$5g$aMolière$tWorks"
    sourcing: two-sources
  550:
    family: topical-subject
    example: "##$5g$aAids to navigation"
    sourcing: two-sources
  560:
    family: place-and-date
    example: "##$5g$aItaly$bVeneto"
    sourcing: one-source
    doubtful: [g, h, i]
  580:
    family: genre
    example: "##$5g$aWork songs"
    sourcing: two-sources
