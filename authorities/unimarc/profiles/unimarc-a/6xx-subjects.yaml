# Subjects and class numbers of the entity.
# `doubtful` lists subfields that are given as not repeatable on weak or conflicting evidence.
fields:
  600:
    family: personal-name
    example: "#1$aCurie$bMarie$f1867-1934"
    sourcing: two-sources
    subfields:
      p: {label: Affiliation/address, kind: text}
      3: {repeatable: yes}
    without: [k, 4]
  601:
    family: corporate-name
    example: "02$aHanseatic League"
    sourcing: one-source
    subfields:
      3: {repeatable: yes}
    without: [4]
  602:
    family: family-name
    example: "##$aBrontë$cfamily"
    sourcing: one-source
    subfields:
      3: {repeatable: yes}
    shared: [o]
    without: [4]
  606:
    family: topical-subject
    example: "##$aWhaling$xHistory"
    sourcing: two-sources
    indicators:
      1:
        label: Level of term
        codes: {"#": No information, 0: Not specified, 1: Primary, 2: Secondary}
    subfields:
      3: {repeatable: yes}
    without: [m, n]
    doubtful: [a]
  607:
    family: geographical-name
    example: "##$aNantucket (Mass.)"
    sourcing: two-sources
    subfields:
      3: {repeatable: yes}
  608:
    family: genre
    example: "##$aSea stories"
    sourcing: one-source
    subfields:
      a: {required: no}
      3: {repeatable: yes}
  610:
    label: Uncontrolled subject terms
    help: Words for what the entity is about that come from no controlled list.
    example: "##$awhaling$aobsession"
    sourcing: one-source
    repeatable: yes
    indicators:
      1:
        label: Level of term
        codes: {"#": No information, 0: Not specified, 1: Primary, 2: Secondary}
    subfields:
      a: {label: Term, required: yes, repeatable: yes}

  616:
    family: trademark
    example: "##$aMeccano"
    sourcing: two-sources
    subfields:
      3: {repeatable: yes}
  617:
    family: place-and-date
    example: "##$aIreland$dDublin"
    sourcing: one-source
    indicators:
      1: none
      2: none
  623:
    family: character
    example: "##$aQuixote$cDon"
    sourcing: recalled
    doubtful: [a, b, 2, 3]
  631:
    family: work-title
    example: "##$aMahabharata"
    sourcing: two-sources
    subfields:
      3: {repeatable: yes}
  632:
    family: expression-title
    example: "##$aBible$mLatin$wVulgate"
    sourcing: two-sources
  640:
    label: Places and dates associated with the entity
    help: >-
      A place and a date in the life of the entity. The first indicator says what happened there.
    example: 1#$aPoland$dWarsaw$f18671107
    sourcing: two-sources
    repeatable: yes
    indicators:
      1:
        label: Type of place/date
        codes:
          "#": No information
          0: Other
          1: Birth
          2: Death
          3: Activity
          4: Residence
          5: Creation
          6: First publication or performance
    subfields:
      a: {label: Country}
      b: {label: State or region}
      c: {label: County}
      d: {label: City}
      e: {label: Venue, repeatable: yes}
      f: {label: Start or single date}
      g: {label: Season}
      h: {label: Occasion}
      i: {label: Final date}
    shared: [0]

  641:
    family: work-name-title
    example: "#1$aJoyce, James$tUlysses"
    sourcing: two-sources
    subfields:
      3: {repeatable: yes}
    without: [4]
  642:
    family: expression-name-title
    example: "#1$aHomer$tIliad$mEnglish"
    sourcing: one-source
    subfields:
      3: {repeatable: yes}
    doubtful: [a, c, d, e, f, l, m, n, o, 2]
  675:
    label: Universal Decimal Classification
    help: The Universal Decimal Classification number, or range, that matches the heading.
    example: "##$a627.9"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: "Number, single or start of range", required: yes}
      b: {label: "Number, end of range"}
      c: {label: Explanatory terms, repeatable: yes}
      v: {label: Edition}
      z: {label: Language of edition, coding: language}
      3: {label: Classification record identifier}

  676:
    label: Dewey Decimal Classification
    help: The Dewey Decimal Classification number, or range, that matches the heading.
    example: "##$a387.155$v23"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: "Number, single or start of range", required: yes}
      b: {label: "Number, end of range"}
      c: {label: Explanatory terms, repeatable: yes}
      v: {label: Edition}
      z: {label: Language of edition, coding: language}
      3: {label: Classification record identifier}

  680:
    label: Library of Congress Classification
    help: The Library of Congress Classification number, or range, that matches the heading.
    example: "##$aVK1000$bVK1249"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: "Number, single or start of range", required: yes}
      b: {label: "Number, end of range"}
      c: {label: Explanatory terms, repeatable: yes}
      3: {label: Classification record identifier}

  686:
    label: Other classification numbers
    help: A number from any other classification. Name the scheme in $2.
    example: "##$a55.86$2bcl"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: "Number, single or start of range", required: yes}
      b: {label: "Number, end of range"}
      c: {label: Explanatory terms, repeatable: yes}
      2: {label: Source}
      3: {label: Classification record identifier}
