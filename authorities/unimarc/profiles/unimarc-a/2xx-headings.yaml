# The heading.
# `doubtful` lists subfields that are given as not repeatable on weak or conflicting evidence.
fields:
  200:
    family: personal-name
    example: "#1$aSand$bGeorge$f1804-1876"
    sourcing: two-sources
    strict_indicators: yes
    shared: [6]
  210:
    family: corporate-name
    example: "02$aRoyal Society$cLondon"
    sourcing: two-sources
    strict_indicators: yes
    shared: [6]
    doubtful: [d, h]
  215:
    family: geographical-name
    example: "##$aLisbon (Portugal)"
    sourcing: two-sources
  216:
    family: trademark
    example: "##$aPathé$crecord label"
    sourcing: two-sources
  217:
    family: printers-device
    example: "##$aDolphin wound round an anchor$bFestina lente"
    sourcing: two-sources
  220:
    family: family-name
    example: "##$aMedici$cfamily$dFlorence"
    sourcing: two-sources
    shared: [6]
  223:
    family: character
    example: "##$aHolmes$bSherlock"
    sourcing: one-source
    doubtful: [b]
  230:
    family: title
    example: "##$aBeowulf$mEnglish"
    sourcing: two-sources
  231:
    family: work-title
    example: "##$aMetropolis$cfilm$d1927"
    sourcing: two-sources
  232:
    family: expression-title
    example: "##$aKalevala$mEnglish$o1888"
    sourcing: two-sources
    shared: [3]
  235:
    family: collective-title
    example: 1#$aPlays$mFrench
    sourcing: one-source
  240:
    family: name-title
    example: "##$1200#1$aAusten$bJane$1230##$aPride and prejudice"
    sourcing: two-sources
  241:
    family: work-name-title
    example: "#1$aVerdi, Giuseppe$tOtello$copera"
    sourcing: two-sources
    shared: [3]
    doubtful: [a, 3]
  242:
    family: expression-name-title
    example: "#1$aHomer$tOdyssey$mEnglish$wPope"
    sourcing: two-sources
    shared: [3]
    doubtful: [a]
  243:
    family: legal-text
    example: "#1$aFrance$tCode civil"
    sourcing: one-source
    strict_indicators: yes
  245:
    family: name-collective-title
    example: "##$aMolière$tPlays"
    sourcing: two-sources
  250:
    family: topical-subject
    example: "##$aLighthouses$yScotland$xHistory"
    sourcing: manual
    strict: yes
    tolerated: [2]  # The manual has it in an example, but not in its table.
    subfields:
      a: {stand_in: n}
  260:
    family: place-and-date
    example: "##$aItaly$dVenice"
    sourcing: two-sources
  280:
    family: genre
    example: "##$aSea shanties"
    sourcing: two-sources
