# COMARC/A, the authority format of the COBISS libraries, as its differences from UNIMARC.
# Only 780 follows a manual page that we hold in full. Fields not named here are UNIMARC's.
extends: unimarc-a
title: COMARC/A
help: >-
  The format of the COBISS libraries. Only 780 follows a whole page of its manual. Where no
  difference is known a field is UNIMARC's, and its sources are for UNIMARC.
identifier: "000"
local_subfields: []
not_copied: ["000", "003", "005", "010", "015", "017", "033", "035", "050", "051", "052", "061",
             801, 835, 836, 990]

# What UNIMARC has in the label is in 001. The label is kept in step, for other systems.
elements:
  status: [001$a, LDR/status]
  record_type: [001$b, LDR/record_type]
  entity: [001$c, LDR/entity]
  date_entered: []
  heading_status: [100$b]
  language: [100$c]
  character_set: []
  script: [100$g]
  direction: []

entity_types:
  person: {expects: [120]}

code_lists:
  statuses: {r: Split}
  rules:
    AACR2R: Anglo-American Cataloguing Rules, revised
    AIK67: Abecedni imenski katalog, 1967
    RAKK: RAKK
    AACR2: none
    RDA-FR: none

codings:
  status:
    positions:
      status: {label: Record status, codes: statuses, default: n, required: yes}
  record-type:
    positions:
      record_type: {label: Type of record, codes: record-types, default: x, required: yes}
  entity:
    positions:
      entity:
        label: Type of entity
        required: yes
        codes:
          a: Personal name
          b: Corporate name
          c: Territorial or geographical name
          e: Family name
          f: Title
          h: Name and title
          i: Name and collective title
          j: Topical subject
          l: Form, genre or physical characteristics
  heading-status:
    positions:
      heading_status: {label: Status of the heading, codes: heading-statuses, default: a}
  transliteration:
    positions:
      transliteration: {label: Transliteration, codes: transliterations, default: y}
  script:
    positions:
      script: {label: Script, kind: script, default: ba}
  field-script:
    strict: yes
    positions:
      script: {label: Script of this field, kind: script}
  cataloguing-language:
    strict: yes
    positions:
      cataloguing_language: {label: Language of cataloguing, kind: language, strict: yes}
  field-language:
    strict: yes
    positions:
      language: {label: Language of this form, kind: language, strict: yes}
  gender:
    positions:
      gender: {label: Gender, codes: genders, default: u}
  differentiation:
    positions:
      differentiation: {label: Differentiated name, codes: differentiations, default: a}
  three-letter-country:
    positions:
      country: {label: Country (three letters), length: 3, kind: text}
  region:
    positions:
      region: {label: Region (two letters), length: 2, kind: text}

subfields:
  0: none
  1: none
  4: none
  6: none
  2: {label: System code}
  7: {label: Script, coding: field-script, help: The script of this field.}
  8:
    label: Language of cataloguing
    coding: cataloguing-language
    help: The language of the catalogue that this form belongs to.
  9:
    label: Language of this form
    kind: control
    coding: field-language
    help: The language of the heading without its subdivisions.

blocks:
  2: {shared: [7, 8, 9]}
  4: {shared: [2, 3, 5, 7, 8, 9]}
  5: {shared: [2, 3, 5, 7, 8, 9]}
  7: {shared: [2, 3, 7, 8, 9]}

families:
  personal-name:
    subfields:
      r: {label: Researcher code, kind: text}
  genre:
    shared: [x, y, z]

fields:
  "000":
    label: Record identifier
    help: Identifies the record in this file. Vedette assigns it; other records quote it in $3.
    example: V000123
    sourcing: one-source
    control: yes
    required: yes
  "001":
    label: Record label data
    help: The status and type of the record, and the kind of entity that its heading names.
    example: "##$an$bx$cl"
    sourcing: one-source
    control: no
    subfields:
      a: {label: Record status, required: yes, coding: status}
      b: {label: Type of record, required: yes, coding: record-type}
      c: {label: Type of entity, required: yes, coding: entity}
      g: {label: Completeness, kind: coded}
      x: {label: Numbers of the replacing records}
  "010": {repeatable: no}
  100:
    help: How settled the heading is, and the language and script of the catalogue.
    example: "##$ba$cslv$gba"
    sourcing: one-source
    subfields:
      a: none
      b: {label: Status of the heading, required: yes, coding: heading-status}
      c: {label: Language of cataloguing, required: yes, coding: language}
      d: {label: Transliteration, coding: transliteration}
      g: {label: Script of cataloguing, required: yes, coding: script}
  102:
    example: "##$asvn"
    subfields:
      a: {coding: three-letter-country}
      b: {label: Region, coding: region}
  106: {example: "##$a0", without: [b, c]}
  120:
    example: "##$aa$ba"
    subfields:
      a: {label: Gender, coding: gender}
      b: {label: Differentiated name, coding: differentiation}
  160:
    subfields:
      b: {label: Local area code, repeatable: yes}
  190: {label: Date of birth or beginning, sourcing: one-source, unchecked: yes, repeatable: yes}
  191: {label: Date of death or end, sourcing: one-source, unchecked: yes, repeatable: yes}
  192: {label: Subtype of entity, sourcing: one-source, unchecked: yes, repeatable: yes}

  # Most of these only replace an example or a help text that has UNIMARC's $1, $4 or $8.
  240: {example: "##$aAusten, Jane$tPride and prejudice"}
  250: {sourcing: one-source}  # The manual page that we hold is UNIMARC's, as for 450, 743 and 750.
  450: {sourcing: one-source}
  501: {example: "#1$aShelley$bMary", help: A link from a work to its creator.}
  502: {example: "#1$aGarnett$bConstance"}
  511: {example: "02$aRoyal Society", help: A link from a work to its creator.}
  512: {example: "02$aHallé Orchestra"}
  520: {without: [d, j, o, x, y, z, 2, 7, 8]}
  521: {example: "##$aPaston$cfamily", help: A link from a work to its creator.}
  522: {example: "##$aCopper$cfamily"}
  700: {example: "#1$8rus$9rus$aСанд$bЖорж$f1804-1876"}
  710: {example: "02$8fre$9fre$aSociété royale$cLondres"}
  715: {example: "##$8por$9por$aLisboa (Portugal)"}
  716: {example: "##$8fre$9fre$aPathé$cmarque de disques"}
  717: {example: "##$8ita$9ita$aAncora con delfino"}
  720: {example: "##$8fre$9fre$aMédicis$cfamille"}
  723: {example: "##$8rus$9rus$aХолмс$bШерлок"}
  730:
    example: "##$8fre$9fre$aBeowulf$manglais"
    subfields:
      n: {repeatable: no}
    without: [b, j, x, y, z]
  731: {example: "##$8rus$9rus$aМетрополис$cфильм"}
  732: {example: "##$8fre$9fre$aKalevala$manglais"}
  740: {example: "##$8fre$9fre$aAusten, Jane$tOrgueil et préjugés"}
  741: {example: "#1$8rus$9rus$aВерди, Джузеппе$tОтелло"}
  742: {example: "#1$8fre$9fre$aHomère$tOdyssée$manglais"}
  743: {sourcing: one-source, example: "#1$8eng$9eng$aFrance$tCivil code"}
  745: {example: "##$8fre$9fre$aMolière$tThéâtre"}
  750: {sourcing: one-source, example: "##$8fre$9fre$aPhares$yÉcosse$xHistoire"}
  760: {example: "##$8fre$9fre$aItalie$dVenise"}
  780:
    example: "##$8fre$9fre$aChants de marins"
    sourcing: manual
    strict: yes
    without: [3, 7]
  801: {required: no}
  911: {label: Source of the name, sourcing: one-source, unchecked: yes, repeatable: yes}
  915: {label: Unlinked variant personal name, sourcing: one-source, unchecked: yes, repeatable: yes}
  916: {label: Conversion note, sourcing: one-source, unchecked: yes, repeatable: yes}
  950: {label: Unlinked related heading, sourcing: one-source, unchecked: yes, repeatable: yes}
  990: {label: Relinking, sourcing: one-source, unchecked: yes, repeatable: yes}
  991: {label: Editor's notes, sourcing: one-source, unchecked: yes, repeatable: yes}
  992: {label: Local use, sourcing: one-source, unchecked: yes, repeatable: yes}
