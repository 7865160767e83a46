# Where the record comes from, and notes for cataloguers.
fields:
  801:
    label: Originating source
    help: The agency that made, changed or issued the record, and when. Each one gets its own field.
    example: "#0$aGB$bExample Library$c20260314"
    sourcing: two-sources
    required: yes
    repeatable: yes
    strict_indicators: yes
    indicators:
      2:
        label: Function of agency
        codes: {0: Original cataloguing, 1: Transcribing, 2: Modifying, 3: Issuing}
    subfields:
      a: {label: Country, required: yes, coding: country}
      b: {label: Agency, required: yes}
      c: {label: Date of latest transaction, coding: date}
      2: {label: Source format code}

  810:
    label: Source data found
    help: A source that was consulted, and what it says about the heading.
    example: "##$aTitle page of Indiana, 1832$bG. Sand"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Citation, required: yes, kind: long-text}
      b: {label: Information found, kind: long-text}
    doubtful: [a]

  815:
    label: Source data not found
    help: Sources that were consulted and had nothing on the heading.
    example: "##$aNational biography, 2004"
    sourcing: two-sources
    subfields:
      a: {label: Citation, required: yes, repeatable: yes, kind: long-text}

  820:
    label: Usage or scope information
    help: Tells cataloguers when to use the heading, and how it differs from similar ones.
    example: "##$aDo not use for lightships."
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Note, required: yes, repeatable: yes, kind: long-text}

  822:
    label: Corresponding data in other systems
    help: The matching term or class number in another vocabulary.
    example: 11$aPhares$2rameau
    sourcing: two-sources
    repeatable: yes
    indicators:
      1: {label: Not established, open: yes}
      2: {label: Not established, open: yes}
    subfields:
      a: {label: Corresponding term}
      d: {label: Date of access}
      i: {label: Class number}
      l: {label: Explanatory term}
      u: {label: URI}
      z: {label: Date URI deprecated}
      2: {label: Source}

  825:
    label: Example under note
    help: Records that another record's note quotes this heading as an example.
    example: "##$aExample under Musical instruments."
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Note, required: yes, kind: long-text}

  830:
    label: General cataloguer's note
    help: Anything else that cataloguers should know about the record. It is not meant for readers.
    example: "##$aCheck the date of death before establishing."
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Note, required: yes, repeatable: yes, kind: long-text}

  835:
    label: Deleted access point information
    help: In a deleted record, why the heading was withdrawn and what replaces it.
    example: "##$aMerged.$bLighthouses$d20260314"
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Note, repeatable: yes, kind: long-text}
      b: {label: Replacement access point, repeatable: yes}
      d: {label: Date of transaction, coding: date}

  836:
    label: Replaced access point information
    help: A heading, now deleted, that this record's heading replaces.
    example: "##$bLight towers$d20260314"
    sourcing: one-source
    repeatable: doubtful
    subfields:
      b: {label: Replaced access point}
      d: {label: Date of transaction, coding: date}

  856:
    label: Electronic location and access
    help: Where to find something about the entity online.
    example: 4#$uhttps://example.org/lighthouses$zPhotographs
    sourcing: two-sources
    repeatable: yes
    indicators:
      1:
        label: Access method
        codes:
          "#": No information
          0: Email
          1: FTP
          2: Telnet
          3: Dial-up
          4: HTTP
          7: Method in $y
    subfields:
      a: {label: Host name, repeatable: yes}
      b: {label: Access number, repeatable: yes}
      c: {label: Compression, repeatable: yes}
      d: {label: Path, repeatable: yes}
      e: {label: Date and hour of access}
      f: {label: Electronic name, repeatable: yes}
      g: {label: URN, repeatable: yes}
      h: {label: Processor of request}
      i: {label: Instruction, repeatable: yes}
      j: {label: Bits per second}
      k: {label: Password}
      l: {label: Logon}
      m: {label: Contact for assistance, repeatable: yes}
      n: {label: Location of host}
      o: {label: Operating system}
      p: {label: Port}
      q: {label: Format type}
      r: {label: Settings}
      s: {label: File size, repeatable: yes}
      t: {label: Terminal emulation, repeatable: yes}
      u: {label: URL}
      v: {label: Hours available, repeatable: yes}
      w: {label: Record control number, repeatable: yes}
      x: {label: Nonpublic note, repeatable: yes}
      y: {label: Access method}
      z: {label: Public note, repeatable: yes}
    doubtful: [e, u]

  886:
    label: Data not converted from source format
    help: Data from a record in another format that had no place in UNIMARC.
    example: 2#$2marca$a667$bKept from the old system
    sourcing: one-source
    repeatable: yes
    indicators:
      1:
        label: Type of source field
        codes: {0: Record label, 1: Control field, 2: Data field}
    subfields:
      a: {label: Source tag}
      b: {label: Source indicators and subfields}
      2: {label: Source format code}
    doubtful: [a, b]
