# Numbers that identify the record or the entity.
fields:
  "001":
    label: Record identifier
    help: Identifies the record in this file. Vedette assigns it; other records quote it in $3.
    example: V000123
    sourcing: two-sources
    control: yes
    required: yes

  "003":
    label: Persistent record identifier
    help: A lasting web address for the record, given by the agency that keeps it.
    example: https://example.org/authorities/V000123
    sourcing: two-sources
    control: yes

  "005":
    label: Version identifier
    help: When the record last changed. Vedette sets it on approval.
    example: 20260314093000.0
    sourcing: two-sources
    control: yes
    coding: version

  "010":
    label: ISNI
    help: The International Standard Name Identifier of the person or body.
    example: "##$a0000000121032683"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Number, required: yes}
      y: {label: Cancelled ISNI, repeatable: yes}
      z: {label: Erroneous ISNI, repeatable: yes}
    shared: [6]

  "015":
    label: Authority data number (obsolete)
    help: Reserved for a numbering scheme that was abandoned. Leave it out of new records.
    example: "##$a0000-0001"
    sourcing: one-source
    subfields:
      a: {label: Not established, repeatable: yes}

  "017":
    label: Other identifier
    help: An identifier of the entity that has no field of its own. Name the scheme in $2.
    example: 7#$aQ42$2wikidata
    sourcing: two-sources
    repeatable: yes
    indicators:
      1:
        label: Type of identifier
        default: 8
        codes: {7: Source in $2, 8: Unspecified}
    subfields:
      a: {label: Identifier, required: yes}
      b: {label: Qualification}
      z: {label: Erroneous identifier, repeatable: yes}
      2: {label: Source}

  "033":
    label: Other system persistent record identifier
    help: The lasting address of a record for the same entity in another system.
    example: "##$ahttps://example.org/names/4711"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Identifier, required: yes}
      z: {label: Cancelled or invalid identifier, repeatable: yes}

  "035":
    label: Other system control numbers
    help: The record's number in another system, after that system's code in brackets.
    example: "##$a(OLDCAT)004711"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Control number, required: yes}
      z: {label: Cancelled or invalid number, repeatable: yes}

  "036":
    label: Music incipit
    help: The opening notes of a piece of music, in code, to tell it from others of the same title.
    example: "##$a01$b01$c01$mG-2$p'4CDEF$2pe"
    sourcing: one-source
    repeatable: yes
    subfields:
      a: {label: Number of work, required: yes}
      b: {label: Number of movement, required: yes}
      c: {label: Number of incipit, required: yes}
      d: {label: Voice/instrument}
      e: {label: Role}
      f: {label: Movement caption, repeatable: yes}
      g: {label: Key or mode}
      m: {label: Clef}
      n: {label: Key signature}
      o: {label: Time signature}
      p: {label: Musical notation}
      q: {label: Comments, repeatable: yes}
      r: {label: Codified note}
      t: {label: Text incipit, repeatable: yes}
      u: {label: URI, repeatable: yes}
      z: {label: Language of text, repeatable: yes}
      2: {label: Notation system code}

  "050":
    label: ISTC
    help: The International Standard Text Code of a textual work.
    example: "##$a0A9-2002-12B4A105-7"
    sourcing: one-source
    subfields:
      a: {label: Number, required: yes}
      z: {label: Erroneous ISTC, repeatable: yes}

  "051":
    label: ISWC
    help: The International Standard Musical Work Code of a composition.
    example: "##$aT-000.000.001-0"
    sourcing: one-source
    subfields:
      a: {label: Number, required: yes}
      z: {label: Erroneous ISWC, repeatable: yes}

  "052":
    label: ISAN
    help: The International Standard Audiovisual Number of a film or a programme.
    example: "##$a0000-0000-D07A-0090-Q"
    sourcing: two-sources
    subfields:
      a: {label: Number, required: yes}
      z: {label: Erroneous ISAN, repeatable: yes}

  "061":
    label: ISRC
    help: The International Standard Recording Code of a sound or video recording.
    example: "##$aGB-AAA-26-00001"
    sourcing: one-source
    subfields:
      a: {label: Number, required: yes}
      z: {label: Erroneous ISRC, repeatable: yes}
