# UNIMARC/Authorities: what holds for the whole record. docs/profiles.md explains each key.
title: UNIMARC/Authorities
help: >-
  The third edition of IFLA's format with later updates. Most fields were pieced together from
  other systems' tables and from real records, so the manual has the last word.
label: label
identifier: "001"
local_subfields: [9]
not_copied: ["001", "003", "005", "010", "015", "017", "033", "035", "050", "051", "052", "061",
             801, 835, 836]

# Where the record keeps what Vedette reads and stamps.
elements:
  status: [LDR/status]
  record_type: [LDR/record_type]
  entity: [LDR/entity]
  version: ["005"]
  date_entered: [100$a/date_entered]
  heading_status: [100$a/heading_status]
  language: [100$a/language]
  character_set: [100$a/character_set]
  script: [100$a/script]
  direction: [100$a/direction]
  subject_system: [152$b]
  country: [801$a]
  agency: [801$b]
  transaction_date: [801$c]

record_types:
  x: {label: Authority record, heading_statuses: [a, c], excludes: [310, 320]}
  y:
    label: Reference record
    heading_statuses: [x]
    excludes: [3XX, 4XX, 5XX, 6XX]
    allows: [300, 310]
    note: 310
  z:
    label: General explanatory record
    heading_statuses: [x]
    excludes: [3XX, 4XX, 5XX, 6XX]
    allows: [320]
    note: 320

# `code` is that of label/09. None is established for 217 and 243.
entity_types:
  person: {label: Person, code: a, tag: 200}
  corporate-body: {label: Corporate body, code: b, tag: 210}
  place: {label: Place, code: c, tag: 215}
  trademark: {label: Trademark, code: d, tag: 216}
  printers-device: {label: Printer's device, tag: 217}
  family: {label: Family, code: e, tag: 220}
  character: {label: Character, code: m, tag: 223}
  title: {label: Title, code: f, tag: 230}
  collective-title: {label: Collective title, code: g, tag: 235}
  name-title: {label: Name and title, code: h, tag: 240}
  legal-text: {label: Legal or religious text, tag: 243}
  name-collective-title: {label: Name and collective title, code: i, tag: 245}
  topic: {label: Topical subject, code: j, tag: 250}
  place-and-date: {label: Place and date, code: k, tag: 260}
  genre: {label: Form or genre, code: l, tag: 280}

# A field that names a family takes the family's subfields and those of its block.
blocks:
  0: {title: Identification}
  1: {title: Coded information}
  2:
    title: Heading
    role: authorized
    label: "{family}"
    help: "The authorized form of {family}. Repeat the field only for another script, with $7."
    shared: [7, 8]
  3: {title: Notes}
  4:
    title: Variants
    role: variant
    label: "{family}, variant"
    help: "A form of {family} that is not used. A reader who looks it up is sent to the heading."
    shared: [0, 2, 3, 5, 6, 7, 8]
  5:
    title: Related headings
    role: related
    label: "{family}, related"
    help: "A link to the record for {family}. $3 identifies it and $5 says how it is related."
    shared: [0, 2, 3, 5, 6, 7, 8]
  6:
    title: Subjects and classification
    label: "{family}, as subject"
    help: "What the entity is about, when that is {family}."
    shared: [2, 3]
  7:
    title: Headings in other languages
    role: parallel
    label: "{family}, other language"
    help: "The form of {family} that is authorized in a catalogue of another language or script."
    shared: [2, 3, 7, 8]
  8: {title: Sources and cataloguers' notes}
  9: {title: Local use}

# Subfields that many fields share. A field takes them by listing their codes under `shared`.
subfields:
  j: {label: Form subdivision, kind: subdivision, repeatable: yes}
  x: {label: Topical subdivision, kind: subdivision, repeatable: yes}
  y: {label: Geographical subdivision, kind: subdivision, repeatable: yes}
  z: {label: Chronological subdivision, kind: subdivision, repeatable: yes}
  o: {label: ISNI, kind: text, repeatable: yes}
  0:
    label: Instruction phrase
    kind: control
    help: Words that introduce the reference, in place of those that $5 would generate.
  1:
    label: Embedded field
    kind: embedded
    repeatable: yes
    coding: embedded
    help: The tag and indicators of a field whose subfields follow. Use it instead of $a and $t.
  2:
    label: Source
    kind: control
    help: The code of the subject system that this form comes from, if not the one in 152.
  3:
    label: Record identifier
    kind: control
    help: The identifier of the record that this field leads to. In a variant, a reference record.
  4:
    label: Relator code
    kind: control
    repeatable: yes
    coding: relator
    help: Three digits for the part that the agent played, such as 070 for an author.
  5:
    label: Relationship
    kind: control
    coding: relationship
    help: What this form is to the heading, and whether a reference is made from it.
  6:
    label: Interfield link
    kind: control
    repeatable: yes
    coding: interfield-link
    help: Ties together fields that say the same in different scripts.
  7:
    label: Scripts
    kind: control
    coding: scripts
    help: The script of the catalogue, then the script of this field.
  8:
    label: Languages
    kind: control
    coding: languages
    help: The language of the catalogue, then the language of this form.
