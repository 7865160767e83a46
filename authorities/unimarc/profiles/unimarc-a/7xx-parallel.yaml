# The heading in other languages and scripts.
# `doubtful` lists subfields that are given as not repeatable on weak or conflicting evidence.
fields:
  700:
    family: personal-name
    example: "#1$8rusrus$aСанд$bЖорж$f1804-1876"
    sourcing: two-sources
    strict_indicators: yes
  710:
    family: corporate-name
    example: "02$8frefre$aSociété royale$cLondres"
    sourcing: two-sources
    strict_indicators: yes
    doubtful: [d, h]
  715:
    family: geographical-name
    example: "##$8porpor$aLisboa (Portugal)"
    sourcing: two-sources
  716:
    family: trademark
    example: "##$8frefre$aPathé$cmarque de disques"
    sourcing: two-sources
  717:
    family: printers-device
    example: "##$8itaita$aAncora con delfino"
    sourcing: two-sources
    doubtful: [a, d, f, 2, 3, 7, 8]
  720:
    family: family-name
    example: "##$8frefre$aMédicis$cfamille"
    sourcing: two-sources
    doubtful: [c]
  723:
    family: character
    example: "##$8rusrus$aХолмс$bШерлок"
    sourcing: two-sources
    doubtful: [a, b, 2, 3, 7, 8]
  730:
    family: title
    example: "##$8frefre$aBeowulf$manglais"
    sourcing: two-sources
  731:
    family: work-title
    example: "##$8rusrus$aМетрополис$cфильм"
    sourcing: one-source
    doubtful: [2, 3, 7, 8]
  732:
    family: expression-title
    example: "##$8frefre$aKalevala$manglais"
    sourcing: one-source
    doubtful: [2]
  740:
    family: name-title
    example: "##$8frefre$aAusten, Jane$tOrgueil et préjugés"
    sourcing: two-sources
  741:
    family: work-name-title
    example: "#1$8rusrus$aВерди, Джузеппе$tОтелло"
    sourcing: two-sources
    doubtful: [a, c, d, e, f, t, u, 2, 3, 7, 8]
  742:
    family: expression-name-title
    example: "#1$8frefre$aHomère$tOdyssée$manglais"
    sourcing: two-sources
    doubtful: [a, c, d, e, f, l, m, n, o, t, u, 2, 3, 7, 8]
  743:
    family: legal-text
    example: "#1$8engeng$aFrance$tCivil code"
    sourcing: manual
    strict: yes
  745:
    family: name-collective-title
    example: "##$8frefre$aMolière$tThéâtre"
    sourcing: two-sources
  750:
    family: topical-subject
    example: "##$8frefre$aPhares$yÉcosse$xHistoire"
    sourcing: manual
    strict: yes
    subfields:
      a: {stand_in: n}
  760:
    family: place-and-date
    example: "##$8frefre$aItalie$dVenise"
    sourcing: one-source
    doubtful: [g, h]
  780:
    family: genre
    example: "##$8frefre$aChants de marins"
    sourcing: two-sources
