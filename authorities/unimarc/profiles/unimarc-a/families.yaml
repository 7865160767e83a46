# Each kind of heading, written once. Its 2XX, 4XX, 5XX, 6XX and 7XX fields derive from it.
# A subfield is optional and not repeatable unless it says otherwise.
families:
  personal-name:
    label: Personal name
    tag: 200
    entity_type: person
    help: a person's name
    indicators:
      2:
        label: Form of name
        default: 1
        codes: {0: Forename or direct order, 1: Surname first}
    subfields:
      a: {label: Entry element, required: yes}
      b: {label: Rest of name, punctuation: comma}
      c: {label: Additions other than dates, repeatable: yes, punctuation: brackets}
      d: {label: Roman numerals, punctuation: space}
      f: {label: Dates, punctuation: brackets}
      g: {label: Expansion of initials, punctuation: brackets}
      k: {label: Attribution qualifier, repeatable: yes, punctuation: brackets}
    shared: [j, x, y, z, 4]

  corporate-name:
    label: Corporate name
    tag: 210
    entity_type: corporate-body
    help: the name of a body or a meeting
    indicators:
      1:
        label: Kind of body
        codes: {0: Corporate name, 1: Meeting}
      2:
        label: Form of name
        default: 2
        codes: {0: Inverted, 1: Under place or jurisdiction, 2: Direct order}
    subfields:
      a: {label: Entry element, required: yes}
      b: {label: Subdivision, repeatable: yes}
      c: {label: Addition or qualifier, repeatable: yes, punctuation: brackets}
      d: {label: Number of meeting, punctuation: brackets}
      e: {label: Location of meeting, punctuation: brackets}
      f: {label: Date of meeting, punctuation: brackets}
      g: {label: Inverted element, punctuation: comma}
      h: {label: Rest of name (not entry or inverted element), punctuation: space}
    shared: [j, x, y, z, 4]

  geographical-name:
    label: Geographical name
    tag: 215
    entity_type: place
    help: the name of a place or a territory
    subfields:
      a: {label: Entry element, required: yes}
    shared: [j, x, y, z]

  trademark:
    label: Trademark
    tag: 216
    entity_type: trademark
    help: a trademark or a brand
    subfields:
      a: {label: Entry element, required: yes}
      c: {label: Qualification, repeatable: yes, punctuation: brackets}
      f: {label: Dates, punctuation: brackets}
    shared: [j, x, y, z]

  printers-device:
    label: Printer's device
    tag: 217
    entity_type: printers-device
    help: the description of a printer's or publisher's device
    subfields:
      a: {label: Device description, required: yes}
      b: {label: Motto, repeatable: yes}
      c: {label: Standard citation, repeatable: yes, punctuation: brackets}
      d: {label: Size, punctuation: brackets}
      f: {label: Date, punctuation: brackets}
      g: {label: Iconographic term, repeatable: yes}
    shared: [j, x, y, z]

  family-name:
    label: Family name
    tag: 220
    entity_type: family
    help: the name of a family, a clan or a dynasty
    subfields:
      a: {label: Entry element, required: yes}
      c: {label: Type of family, punctuation: brackets}
      d: {label: Places associated with the family, repeatable: yes, punctuation: brackets}
      f: {label: Dates, punctuation: brackets}
    shared: [j, x, y, z, 4]

  character:
    label: Character
    tag: 223
    entity_type: character
    help: the name of a fictional character
    subfields:
      a: {label: Entry element, required: yes}
      b: {label: Rest of name, punctuation: comma}
      c: {label: Additions to name, repeatable: yes, punctuation: brackets}

  title:
    label: Title
    tag: 230
    entity_type: title
    help: a title that stands without a name
    subfields:
      a: {label: Entry element, required: yes}
      b: {label: General material designation, repeatable: yes, punctuation: brackets}
      h: {label: Number of section or part, repeatable: yes}
      i: {label: Name of section or part, repeatable: yes}
      k: {label: Date of publication}
      l: {label: Form subheading}
      m: {label: Language}
      n: {label: Miscellaneous information, repeatable: yes}
      q: {label: Version, punctuation: brackets}
      r: {label: Medium of performance (music), repeatable: yes, punctuation: comma}
      s: {label: Numeric designation (music), repeatable: yes, punctuation: comma}
      u: {label: Key (music), punctuation: comma}
      w: {label: Arranged statement (music), punctuation: comma}
    shared: [j, x, y, z]

  work-title:
    label: Title of a work
    tag: 231
    entity_type: title
    help: a work's title
    subfields:
      a: {label: Title, required: yes}
      c: {label: Form of work, punctuation: brackets}
      d: {label: Date of work, punctuation: brackets}
      e: {label: Place of origin of work, punctuation: brackets}
      f: {label: Original language of work, punctuation: brackets}
      h: {label: Number of section or part, repeatable: yes}
      i: {label: Name of section or part, repeatable: yes}
      k: {label: Other distinguishing characteristic of work, repeatable: yes, punctuation: brackets}
      r: {label: Medium of performance (music), repeatable: yes, punctuation: comma}
      s: {label: Numeric designation (music), repeatable: yes, punctuation: comma}
      u: {label: Key (music), punctuation: comma}
    shared: [j, x, y, z]

  expression-title:
    label: Title of an expression
    tag: 232
    entity_type: title
    help: the title of one version of a work
    subfields:
      a: {label: Title, required: yes}
      c: {label: Form of work, punctuation: brackets}
      d: {label: Date of work, punctuation: brackets}
      e: {label: Place of origin of work, punctuation: brackets}
      f: {label: Original language of work, punctuation: brackets}
      h: {label: Number of section or part, repeatable: yes}
      i: {label: Name of section or part, repeatable: yes}
      k: {label: Other distinguishing characteristic of work, repeatable: yes, punctuation: brackets}
      l: {label: Form of expression}
      m: {label: Language of expression}
      n: {label: Content type}
      o: {label: Date of expression, punctuation: brackets}
      r: {label: Medium of performance (music), repeatable: yes, punctuation: comma}
      s: {label: Numeric designation (music), repeatable: yes, punctuation: comma}
      u: {label: Key (music), punctuation: comma}
      v: {label: Medium of performance of expression (music), repeatable: yes, punctuation: comma}
      w: {label: Other characteristic of expression, repeatable: yes, punctuation: brackets}
    shared: [j, x, y, z]

  collective-title:
    label: Collective title
    tag: 235
    entity_type: collective-title
    help: a title that gathers several works
    indicators:
      1:
        label: Type of collective title
        codes: {0: Complete works, 1: Selected works, 2: Selections}
    subfields:
      a: {label: Collective title, required: yes}
      b: {label: General material designation, repeatable: yes, punctuation: brackets}
      e: {label: Collective subtitle}
      k: {label: Date of publication}
      m: {label: Language}
      r: {label: Medium of performance (music), repeatable: yes, punctuation: comma}
      s: {label: Numeric designation (music), repeatable: yes, punctuation: comma}
      u: {label: Key (music), punctuation: comma}
      w: {label: Arranged statement (music), punctuation: comma}
    shared: [j, x, y, z]

  name-title:
    label: Name and title
    tag: 240
    entity_type: name-title
    help: a name followed by a title
    subfields:
      a: {label: Name, required: yes}
      t: {label: Title, required: yes}
    shared: [j, x, y, z, 1]

  work-name-title:
    label: Name and title of a work
    tag: 241
    entity_type: name-title
    help: a creator's name followed by a work's title
    indicators:
      2:
        label: Title structure
        codes: {"#": Not applicable (embedded fields), 0: Unstructured title, 1: Structured title}
    subfields:
      a: {label: Name, required: yes}
      c: {label: Form of work, punctuation: brackets}
      d: {label: Date of work, punctuation: brackets}
      e: {label: Place of origin of work, punctuation: brackets}
      f: {label: Original language of work, punctuation: brackets}
      h: {label: Number of section or part, repeatable: yes}
      i: {label: Name of section or part, repeatable: yes}
      k: {label: Other distinguishing characteristic of work, repeatable: yes, punctuation: brackets}
      r: {label: Medium of performance (music), repeatable: yes, punctuation: comma}
      s: {label: Numeric designation (music), repeatable: yes, punctuation: comma}
      t: {label: Title, required: yes}
      u: {label: Key (music), punctuation: comma}
    shared: [j, x, y, z, 1, 4]

  expression-name-title:
    label: Name and title of an expression
    tag: 242
    entity_type: name-title
    help: a creator's name followed by the title of one version of a work
    indicators:
      2:
        label: Title structure
        codes: {"#": Not applicable (embedded fields), 0: Unstructured title, 1: Structured title}
    subfields:
      a: {label: Name, required: yes}
      c: {label: Form of work, punctuation: brackets}
      d: {label: Date of work, punctuation: brackets}
      e: {label: Place of origin of work, punctuation: brackets}
      f: {label: Original language of work, punctuation: brackets}
      h: {label: Number of section or part, repeatable: yes}
      i: {label: Name of section or part, repeatable: yes}
      k: {label: Other distinguishing characteristic of work, repeatable: yes, punctuation: brackets}
      l: {label: Form of expression}
      m: {label: Language of expression}
      n: {label: Content type}
      o: {label: Date of expression, punctuation: brackets}
      r: {label: Medium of performance (music), repeatable: yes, punctuation: comma}
      s: {label: Numeric designation (music), repeatable: yes, punctuation: comma}
      t: {label: Title, required: yes}
      u: {label: Key (music), punctuation: comma}
      v: {label: Medium of performance of expression (music), repeatable: yes, punctuation: comma}
      w: {label: Other characteristic of expression, repeatable: yes, punctuation: brackets}
    shared: [j, x, y, z, 1]

  legal-text:
    label: Legal or religious text
    tag: 243
    entity_type: legal-text
    help: the conventional name of a law, a treaty or a religious text
    indicators:
      2:
        label: Form of conventional name
        codes: {1: Under country or other geographical name, 2: Under other form}
    subfields:
      a: {label: Entry element, required: yes}
      b: {label: Subdivision, repeatable: yes}
      c: {label: Addition or qualifier, repeatable: yes, punctuation: brackets}
      e: {label: Name of the other party}
      f: {label: "Date of legal issue, version or signing", repeatable: yes, punctuation: comma}
      i: {label: Name of section or part, repeatable: yes}
      l: {label: Form subheading, repeatable: yes}
      n: {label: Miscellaneous information, repeatable: yes}
      t: {label: Conventional title}
    shared: [j, x, y, z]

  name-collective-title:
    label: Name and collective title
    tag: 245
    entity_type: name-collective-title
    help: a name followed by a title that gathers several works
    subfields:
      a: {label: Name, required: yes}
      t: {label: Collective title, required: yes}
    shared: [j, x, y, z, 1]

  topical-subject:
    label: Topical subject
    tag: 250
    entity_type: topic
    help: a topical subject or a subject category
    subfields:
      a: {label: Subject or category, required: yes}
      m: {label: Subject category subdivision code, repeatable: yes, punctuation: space}
      n: {label: Subject category code, repeatable: yes}
    shared: [j, x, y, z]

  place-and-date:
    label: Place and date
    tag: 260
    entity_type: place-and-date
    help: a place and date of publication, performance or provenance
    indicators:
      1:
        label: Type of event
        codes:
          "#": Publication or production
          0: Not specified
          1: Performance
          2: First performance
          3: Recording
          4: Live recording
          5: Remastering
      2:
        label: Presence on source
        codes: {"#": Not applicable or unknown, 0: Not on source, 1: On source}
    subfields:
      a: {label: Country}
      b: {label: State or province}
      c: {label: Intermediate jurisdiction, repeatable: yes}
      d: {label: City}
      e: {label: Venue, repeatable: yes}
      f: {label: Date, repeatable: yes, punctuation: comma}
      g: {label: Season, punctuation: comma}
      h: {label: Occasion, punctuation: comma}
      i: {label: Final date, punctuation: comma}
      k: {label: Subsection of city, repeatable: yes}
      m: {label: Other geographical region or feature, repeatable: yes}
      n: {label: Extraterrestrial area, repeatable: yes}
      o: {label: Area larger than a country, repeatable: yes}

  genre:
    label: Form or genre
    tag: 280
    entity_type: genre
    help: a form, a genre or a physical characteristic
    subfields:
      a: {label: Entry element, required: yes}
    shared: [j, x, y, z]
