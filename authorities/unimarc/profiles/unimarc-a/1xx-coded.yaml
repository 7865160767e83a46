# Coded information. coded.yaml has the positions and their codes.
fields:
  100:
    label: General processing data
    help: >-
      When the record was made, how settled its heading is, and the language, script and character
      set of the catalogue.
    example: "##$a20260314aengy50######ba0"
    sourcing: two-sources
    required: yes
    subfields:
      a: {label: General processing data, required: yes, coding: general-data}

  101:
    label: Language of the entity
    help: The languages that the person or body uses, or that the work is in.
    example: "##$aeng$afre"
    sourcing: two-sources
    indicators:
      1:
        label: Translation
        codes:
          "#": Not an expression
          0: Original language
          1: Translation
          2: Contains translations
      2:
        label: Source of code
        codes: {"#": ISO 639-2, 7: Source in $2}
    subfields:
      a:
        {label: Language of or used by the entity, required: yes, repeatable: yes, coding: language, open: yes}
      b: {label: Language of intermediate expression, repeatable: yes, coding: language, open: yes}
      c: {label: Language of original expression, repeatable: yes, coding: language, open: yes}
      d: {label: Language of summary, repeatable: yes, coding: language, open: yes}
      j: {label: Language of subtitles, repeatable: yes, coding: language, open: yes}
      l: {label: Language translated from, repeatable: yes, coding: language, open: yes}
      2: {label: Source}

  102:
    label: Nationality of the entity
    help: The countries that the entity belongs to or comes from.
    example: "##$aPT"
    sourcing: two-sources
    subfields:
      a: {label: Country, required: yes, repeatable: yes, coding: country}
      b: {label: Locality, repeatable: yes}

  104:
    label: Main dates of the entity
    help: The dates between which the entity lived or existed, in code.
    example: "##$a1804$b1876"
    sourcing: one-source
    repeatable: yes
    subfields:
      a: {label: Start or single date, repeatable: yes, kind: coded}
      b: {label: End date, repeatable: yes, kind: coded}

  106:
    label: Use as subject access point, coded
    help: Whether a name or a title may also serve as a subject, and in which position.
    example: "##$a0$b1$c0"
    sourcing: two-sources
    subfields:
      a: {label: Use as subject, required: yes, coding: subject-use}
      b: {label: Use as base or as subdivision, coding: subdivision-use}
      c: {label: Use with geographical subdivision, coding: geographical-use}

  120:
    label: Personal name, coded
    help: The person's gender, and whether the heading stands for one person only.
    example: "##$aaa"
    sourcing: two-sources
    subfields:
      a: {label: Coded data, required: yes, coding: personal-name}

  122:
    label: Time period of work content, coded
    help: The period that a work is about, in code.
    example: 2#$ad1914$ad1918
    sourcing: one-source
    repeatable: yes
    indicators:
      1:
        label: Number of dates
        codes: {0: Single date, 1: Several single dates, 2: Range}
    subfields:
      a: {label: Time period, required: yes, repeatable: yes, coding: time-period}

  123:
    label: Territorial or geographical name, coded
    help: The longitudes and latitudes that bound a place.
    example: "##$dw0091300$ew0090500$fn0384800$gn0384100"
    sourcing: two-sources
    repeatable: yes
    subfields:
      d: {label: West longitude (sexagesimal), coding: coordinate}
      e: {label: East longitude (sexagesimal), coding: coordinate}
      f: {label: North latitude (sexagesimal), coding: coordinate}
      g: {label: South latitude (sexagesimal), coding: coordinate}
      q: {label: West longitude (decimal)}
      r: {label: East longitude (decimal)}
      s: {label: North latitude (decimal)}
      t: {label: South latitude (decimal)}
      2: {label: Source}

  125:
    label: Intended audience, coded
    help: Whom a work is meant for, in code.
    example: "##$aa"
    sourcing: one-source
    repeatable: yes
    indicators:
      1: {label: Not established, open: yes}
      2: {label: Not established, open: yes}
    subfields:
      a: {label: Audience code, repeatable: yes, kind: coded}

  127:
    label: Duration, coded
    help: How long a performance or a recording lasts.
    example: "##$a013000"
    sourcing: two-sources
    indicators:
      1: {label: Not established, open: yes}
    subfields:
      a: {label: Duration, required: yes, repeatable: yes, coding: duration}

  128:
    label: Form of musical work and key or mode, coded
    help: The musical form of a work, and its key or mode.
    example: "##$asn#$dam"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Form of musical work, kind: coded}
      d: {label: Key or mode, kind: coded}

  140:
    label: Content and form of work, coded
    help: What kind of content a work has and what form it takes, in code.
    example: "##$ate$broman"
    sourcing: one-source
    repeatable: yes
    subfields:
      a: {label: Category of content, repeatable: yes, kind: coded}
      b: {label: Form of work, repeatable: yes, kind: coded}
      2: {label: Source, repeatable: yes}

  145:
    label: Content form of expression, coded
    help: Whether an expression is text, sound, image or the like, in code.
    example: "##$ai"
    sourcing: one-source
    repeatable: yes
    indicators:
      1: {label: Not established, open: yes}
      2: {label: Not established, open: yes}
    subfields:
      a: {label: Content form code, repeatable: yes, kind: coded}
      b: {label: Content qualification code, repeatable: yes, kind: coded}
      c: {label: Other content form code, repeatable: yes, kind: coded}
      2: {label: Source, repeatable: yes}

  146:
    label: Medium of performance, coded
    help: The voices and instruments that a piece of music calls for, in code.
    example: "##$ab$c01kpf"
    sourcing: one-source
    repeatable: yes
    indicators:
      1: {label: Not established, open: yes}
      2: {label: Not established, open: yes}
    subfields:
      a: {label: Type of medium, repeatable: yes, kind: coded}
      b: {label: Soloist, repeatable: yes, kind: coded}
      c: {label: Non-soloist, repeatable: yes, kind: coded}
      d: {label: Ensemble, repeatable: yes, kind: coded}

  147:
    label: Colour and sound content, coded
    help: Whether an expression has colour and sound, in code.
    example: "##$aa"
    sourcing: one-source
    repeatable: yes
    indicators:
      1: {label: Not established, open: yes}
      2: {label: Not established, open: yes}
    subfields:
      a: {label: Not established, repeatable: yes, kind: coded}
      c: {label: Not established, repeatable: yes, kind: coded}
      e: {label: Not established, repeatable: yes, kind: coded}
      g: {label: Not established, repeatable: yes, kind: coded}
      h: {label: Not established, repeatable: yes, kind: coded}

  150:
    label: Corporate name, coded
    help: Whether the body is part of a government, and whether it is a meeting.
    example: "##$ay$b0"
    sourcing: two-sources
    subfields:
      a: {label: Type of government agency, required: yes, coding: government-agency}
      b: {label: Conference or meeting code, coding: meeting}

  152:
    label: Rules
    help: The cataloguing rules or the subject system that the heading follows.
    example: "##$aRDA$blc"
    sourcing: two-sources
    subfields:
      a: {label: Cataloguing rules, open: yes, codes: rules}
      b: {label: Subject system, open: yes, codes: subject-systems}

  154:
    label: Title, coded
    help: Whether a title names a series, and whether it is that of a work or of an expression.
    example: "##$axa"
    sourcing: two-sources
    subfields:
      a: {label: Title processing data, required: yes, coding: title}

  160:
    label: Geographic area code
    help: The area that the heading is tied to, as a MARC geographic area code.
    example: "##$ae-po---"
    sourcing: two-sources
    subfields:
      a: {label: Geographic area code, required: yes, repeatable: yes, coding: geographic-area}

  180:
    label: Form, genre or physical characteristics, coded
    help: A code for the kind of form or genre term. The meanings of the codes are not established.
    example: "##$aa"
    sourcing: two-sources
    subfields:
      a: {label: Code, required: yes, kind: coded}
