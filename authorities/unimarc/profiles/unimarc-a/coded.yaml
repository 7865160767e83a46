# Coded data. "#" is a blank. Positions follow one another, one character long unless stated.
# The lists `languages` (ISO 639-2) and `countries` (ISO 3166-1) are built in.
code_lists:
  countries: {XX: Unknown, ZZ: International}
  scripts:
    ba: Latin
    ca: Cyrillic
    da: Japanese
    db: Japanese, kanji
    dc: Japanese, kana
    ea: Chinese
    fa: Arabic
    ga: Greek
    ha: Hebrew
    ia: Thai
    ja: Devanagari
    ka: Korean
    la: Tamil
    ma: Georgian
    mb: Armenian
    zz: Other
  directions: {0: Left to right, 1: Right to left}
  transliterations:
    y: No transliteration
    a: ISO scheme
    b: Other scheme
    c: Several schemes
    d: National agency's table
    e: No identified table
    f: Other identified scheme
  character-sets:
    "50": ISO 10646 (Unicode)
    "01": ISO 646 (basic Latin)
    "02": ISO registration 37 (basic Cyrillic)
    "03": ISO 5426 (extended Latin)
    "04": ISO 5427 (extended Cyrillic)
    "05": ISO 5428 (Greek)
    "06": ISO 6438 (African)
    "07": ISO 10586 (Georgian)
    "08": ISO 8957 (Hebrew, table 1)
    "09": ISO 8957 (Hebrew, table 2)
    "11": ISO 5426-2 (minor European languages)
  statuses: {n: New, c: Corrected, d: Deleted}
  record-types: {x: Authority record, y: Reference record, z: General explanatory record}
  heading-statuses: {a: Established, c: Provisional, x: Not applicable}
  entities:
    a: Personal name
    b: Corporate name
    c: Territorial or geographical name
    d: Trademark
    e: Family name
    f: Title
    g: Collective title
    h: Name and title
    i: Name and collective title
    j: Topical subject
    k: Place and date
    l: Form, genre or physical characteristics
    m: Character
  rules:
    AACR2: Anglo-American Cataloguing Rules
    PPIAK: Pravilnik i priručnik za izradbu abecednih kataloga
    RDA: Resource Description and Access
    RDA-FR: French transposition of RDA
  subject-systems:
    agris: AGRIS subject categories
    lc: Library of Congress Subject Headings
    mesh: Medical Subject Headings
    nlr_sh: National Library of Russia subject headings
    rameau: RAMEAU
    sgc: COBISS general list of subject headings
  genders: {a: Female, b: Male, c: Changed gender, u: Unknown, x: Not applicable}
  differentiations: {a: Differentiated, b: Undifferentiated, x: Not applicable}

codings:
  label:
    positions:
      record_length: {label: Record length, length: 5, kind: computed, default: "00000"}
      status: {label: Record status, codes: statuses, default: n, required: yes}
      record_type: {label: Type of record, codes: record-types, default: x, required: yes}
      undefined_7: {label: Undefined, length: 2, kind: fixed}
      entity: {label: Type of entity, codes: entities}
      indicator_length: {label: Indicator length, kind: fixed, default: 2}
      code_length: {label: Subfield identifier length, kind: fixed, default: 2}
      base_address: {label: Base address of data, length: 5, kind: computed, default: "00000"}
      encoding_level: {label: Encoding level, codes: {"#": Full, 3: Partial}, required: yes}
      undefined_18: {label: Undefined, length: 2, kind: fixed}
      directory_map: {label: Directory map, length: 2, kind: fixed, default: 45}
      directory_end: {label: End of the directory map, length: 2, kind: computed}

  general-data:
    strict: yes
    short_lengths: [23]
    length_rule: invalidGeneralData
    positions:
      date_entered: {label: Date entered, kind: date, required: yes, strict: yes}
      heading_status: {label: Status of the heading, codes: heading-statuses, default: a}
      language: {label: Language of cataloguing, kind: language, required: yes}
      transliteration: {label: Transliteration, codes: transliterations, default: y}
      character_set:
        {label: Character set, length: 2, codes: character-sets, default: "50", required: yes}
      second_character_set: {label: Second character set, length: 2, codes: character-sets}
      third_character_set: {label: Third character set, length: 2, codes: character-sets}
      fourth_character_set: {label: Fourth character set, length: 2, codes: character-sets}
      script: {label: Script of cataloguing, kind: script, default: ba}
      direction: {label: Direction of the script, codes: directions, default: 0}

  # Each position also takes the codes of the relations that stand there.
  relationship:
    strict: yes
    lengths: [1, 2, 3, 4, 5]
    positions:
      name: {label: Relationship of names and terms, codes: {x: Not applicable}}
      suppression: {label: Reference, codes: {0: Suppressed, x: Not suppressed}}
      work: {label: Relationship of works, codes: {x: Not applicable}}
      agent: {label: Relationship of agents, codes: {x: Not applicable}}
      agent_to_work: {label: Relationship of an agent to a work, codes: {x: Not applicable}}

  interfield-link:
    lengths: [3, 6]
    positions:
      reason: {label: Reason, codes: {a: Another script, z: Other}, default: a}
      number: {label: Link number, length: 2, kind: digits, default: "01"}
      tag: {label: Tag of the other field, length: 3, kind: digits}

  scripts:
    strict: yes
    short_lengths: [2]
    positions:
      cataloguing_script: {label: Script of cataloguing, kind: script, default: ba}
      cataloguing_direction: {label: Direction of cataloguing, codes: directions, default: 0}
      cataloguing_transliteration:
        {label: Transliteration of cataloguing, codes: transliterations, default: y}
      script: {label: Script of this field, kind: script, default: ba}
      direction: {label: Direction of this field, codes: directions, default: 0}
      transliteration: {label: Transliteration of this field, codes: transliterations, default: y}

  languages:
    strict: yes
    short_lengths: [3]
    positions:
      cataloguing_language: {label: Language of cataloguing, kind: language, strict: yes}
      language: {label: Language of this form, kind: language, strict: yes}

  embedded:
    positions:
      tag: {label: Tag, length: 3, kind: digits, required: yes}
      indicators: {label: Indicators, length: 2, kind: text}

  version:
    positions:
      date: {label: Date, kind: date, required: yes}
      time: {label: Time (HHMMSS), length: 6, kind: digits}
      point: {label: Decimal point, kind: fixed, default: .}
      tenth: {label: Tenth of a second, kind: digits}

  relator:
    positions:
      relator: {label: Relator code, length: 3, kind: digits}
  language:
    positions:
      language: {label: Language, kind: language}
  country:
    positions:
      country: {label: Country, kind: country}
  date:
    positions:
      date: {label: Date, kind: date}

  subject-use:
    positions:
      use:
        label: Use as subject
        codes: {0: May be a subject, 1: May not be a subject, 2: Only as a subject}
  subdivision-use:
    positions:
      use:
        label: Use as base or subdivision
        codes: {"#": Not applicable, 0: Base or subdivision, 1: Base only, 2: Subdivision only}
  geographical-use:
    positions:
      use:
        label: Geographical subdivision
        codes:
          "#": Not applicable
          0: Not allowed
          1: Allowed
          2: Only when used as a base
          3: Only when used as a subdivision

  personal-name:
    positions:
      gender: {label: Gender, codes: genders, default: u}
      differentiation: {label: Differentiated name, codes: differentiations, default: a}

  time-period:
    lengths: [5, 7, 9, 11]
    positions:
      era: {label: Era, codes: {d: AD, c: BC}}
      year: {label: Year, length: 4, kind: digits}
      month: {label: Month, length: 2, kind: digits}
      day: {label: Day, length: 2, kind: digits}
      hour: {label: Hour, length: 2, kind: digits}

  coordinate:
    positions:
      hemisphere: {label: Hemisphere, codes: {e: East, w: West, n: North, s: South}}
      degrees: {label: Degrees, length: 3, kind: digits}
      minutes: {label: Minutes, length: 2, kind: digits}
      seconds: {label: Seconds, length: 2, kind: digits}

  duration:
    positions:
      hours: {label: Hours, length: 2, kind: digits}
      minutes: {label: Minutes, length: 2, kind: digits}
      seconds: {label: Seconds, length: 2, kind: digits}

  government-agency:
    positions:
      agency:
        label: Type of government agency
        codes:
          y: Not a government agency
          a: National
          b: State or province
          c: County
          d: Local
          e: Multi-local
          f: Intergovernmental
          g: In exile
          h: Level undetermined
          u: Unknown
          z: Other
  meeting:
    positions:
      meeting: {label: Meeting, codes: {0: Not a meeting, 1: Meeting}}

  title:
    positions:
      series:
        label: Type of series
        default: x
        codes:
          a: Monographic series
          b: Multipart item
          c: Series-like phrase
          x: Not applicable
          z: Other
      level:
        {label: Work or expression, codes: {a: Work, b: Expression, x: Not applicable}, default: x}

  geographic-area:
    positions:
      area: {label: "Area code, padded with hyphens", length: 7, kind: text}
