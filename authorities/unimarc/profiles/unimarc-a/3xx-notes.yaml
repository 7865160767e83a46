# Notes for readers.
fields:
  300:
    label: Information note
    help: Tells readers something about the heading, such as its history or who it stands for.
    example: 0#$aFrench novelist, who wrote under a man's name.
    sourcing: two-sources
    repeatable: yes
    strict_indicators: yes
    indicators:
      1:
        label: Type of note
        codes: {0: Name or title use, 1: Subject use}
    subfields:
      a: {label: Note, required: yes, kind: long-text}
    shared: [6, 7]

  305:
    label: Textual see also reference note
    help: Points readers to related headings in a sentence, where a 5XX would not be clear enough.
    example: 1#$aSee also the names of single instruments, such as$bViolin
    sourcing: two-sources
    repeatable: yes
    strict_indicators: yes
    indicators:
      1:
        label: Type of note
        codes: {0: Name or title use, 1: Subject use}
    subfields:
      a: {label: Instruction phrase, required: yes, repeatable: yes, kind: long-text}
      b: {label: Access point referred to, repeatable: yes}
    shared: [6, 7]

  310:
    label: Textual see reference note
    help: In a reference record, tells readers which headings to look under instead.
    example: 1#$aLook under$bShips$aand$bBoats
    sourcing: two-sources
    repeatable: yes
    strict_indicators: yes
    indicators:
      1:
        label: Type of note
        codes: {0: Name or title use, 1: Subject use}
    subfields:
      a: {label: Instruction phrase, required: yes, repeatable: yes, kind: long-text}
      b: {label: Access point referred to, repeatable: yes}
    shared: [6, 7]

  320:
    label: General explanatory reference note
    help: In an explanatory record, describes a convention that affects many headings.
    example: "##$aNames that begin with St are filed as if spelt Saint."
    sourcing: two-sources
    subfields:
      a: {label: Note, required: yes, repeatable: yes, kind: long-text}
    shared: [6, 7]

  330:
    label: General scope note
    help: Tells readers what the heading covers and what it leaves to other headings.
    example: 1#$aFor towers that carry a light. Works on floating lights go under Lightships.
    sourcing: two-sources
    repeatable: yes
    strict_indicators: yes
    scope_note: yes
    indicators:
      1:
        label: Type of note
        codes: {0: Name or title use, 1: Subject use}
    subfields:
      a: {label: Note, required: yes, kind: long-text}
    shared: [6, 7]

  333:
    label: Users/intended audience note
    help: Whom the work is meant for, in words.
    example: "##$aFor children of eight and over."
    sourcing: two-sources
    repeatable: yes
    subfields:
      a: {label: Note, required: yes, kind: long-text}

  334:
    label: Awards note
    help: A prize that the entity has won.
    example: "##$bNobel Prize in Literature$c1909"
    sourcing: one-source
    repeatable: yes
    indicators:
      2: {label: Not established, open: yes}
    subfields:
      a: {label: Note, repeatable: yes, kind: long-text}
      b: {label: Name of award, repeatable: yes}
      c: {label: Year, repeatable: yes}
      d: {label: Country, repeatable: yes}
      u: {label: URI, repeatable: yes}

  340:
    label: Biography and activity note
    help: The life and the occupations of a person, or the activities of a body.
    example: "##$aBorn in Warsaw, worked in Paris.$cPhysicist"
    sourcing: one-source
    repeatable: yes
    subfields:
      a: {label: Biographical note, kind: long-text}
      b: {label: Activity note, kind: long-text}
      c: {label: Occupation, repeatable: yes}
      d: {label: Function or field of activity, repeatable: yes}
      f: {label: Dates}
      p: {label: Affiliation/address, repeatable: yes}
      2: {label: Source}
    shared: [6, 7]

  341:
    label: Printer/publisher activity note
    help: Where and when a printer or a publisher worked, and under what sign.
    example: "##$aAntwerp$b1555-1589$dThe Golden Compasses"
    sourcing: one-source
    repeatable: yes
    subfields:
      a: {label: Place of activity}
      b: {label: Dates of activity}
      c: {label: Address, repeatable: yes}
      d: {label: Sign, repeatable: yes}
    shared: [6, 7]

  356:
    label: Geographical note
    help: "Describes a place: what it is and where it lies."
    example: "##$aPort at the mouth of the Tagus."
    sourcing: one-source
    repeatable: yes
    subfields:
      a: {label: Note, required: yes, kind: long-text}
    shared: [6, 7]

  370:
    label: Note on work
    help: What a work is, what it covers and how it came about.
    example: "##$aEpic poem$cFirst printed in 1572."
    sourcing: two-sources
    subfields:
      a: {label: Nature of content, repeatable: yes, kind: long-text}
      b: {label: Coverage of content, repeatable: yes, kind: long-text}
      c: {label: Historical information, repeatable: yes, kind: long-text}

  371:
    label: Note on expression
    help: A note on one version of a work. The meanings of its subfields are not established.
    example: "##$aAbridged translation."
    sourcing: one-source
    repeatable: yes
    subfields:
      a: {label: Not established, repeatable: yes}
      c: {label: Not established, repeatable: yes}
      f: {label: Not established, repeatable: yes}

  378:
    label: Summary note
    help: A summary of what the work says.
    example: "##$aA sailor tells of his captain's hunt for a white whale."
    sourcing: one-source
    repeatable: yes
    subfields:
      a: {label: Summary, repeatable: yes, kind: long-text}
      b: {label: Source of summary, repeatable: yes}
      u: {label: URI, repeatable: yes}
      z: {label: Language of summary, repeatable: yes}
