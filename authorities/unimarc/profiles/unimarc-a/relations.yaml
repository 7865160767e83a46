# What a 4XX or 5XX is to the heading: a code at one position of $5.
# `phrase` leads back from that form to the heading: "Teaching: see also the narrower term ...".
# A reciprocal is given only where the sources agree on it.
relations:
  # Position 0: names and terms
  broader: {label: Broader term, code: g, reciprocal: narrower, phrase: the narrower term}
  narrower: {label: Narrower term, code: h, reciprocal: broader, phrase: the broader term}
  earlier: {label: Earlier name, code: a, reciprocal: later, phrase: the later name}
  later: {label: Later name, code: b, reciprocal: earlier, phrase: the earlier name}
  official-name: {label: Official name, code: c}
  acronym: {label: Acronym, code: d, phrase: the full name}
  pseudonym: {label: Pseudonym, code: e, reciprocal: real-name, phrase: the real name}
  real-name: {label: Real name, code: f, reciprocal: pseudonym, phrase: the pseudonym}
  name-in-religion: {label: Name in religion, code: i, phrase: the secular name}
  married-name:
    {label: Married name, code: j, reciprocal: name-before-marriage, phrase: the name before marriage}
  name-before-marriage:
    {label: Name before marriage, code: k, reciprocal: married-name, phrase: the married name}
  shared-pseudonym: {label: Shared pseudonym, code: l, phrase: the real name}
  secular-name: {label: Secular name, code: m, phrase: the name in religion}
  other-rules: {label: Form under different rules, code: n}
  attributed: {label: Attributed name or conventional title, code: o}
  other: {label: Other relationship, code: z, reciprocal: other}

  # Position 2: works and expressions. These meanings are inferred from sample records.
  source-work: {label: Source work, position: 2, code: a}
  derivative-work: {label: Derivative work, position: 2, code: c}
  whole-work: {label: Whole work, position: 2, code: d}
  part: {label: Part, position: 2, code: e}
  complement: {label: Complement, position: 2, code: f}
  work-complemented: {label: Work complemented, position: 2, code: g}
  successor: {label: Succeeding work, position: 2, code: h}
  predecessor: {label: Preceding work, position: 2, code: i}
  preparatory-work: {label: Preparatory work, position: 2, code: k}
  inspiration: {label: Inspiration, position: 2, code: l}
  work-inspired: {label: Work inspired, position: 2, code: m}
  derived-expression: {label: Derived expression, position: 2, code: n}
  source-expression: {label: Source expression, position: 2, code: o}
  whole-expression: {label: Whole expression, position: 2, code: p}
  selection: {label: Selection, position: 2, code: q}
  other-work: {label: Other related work, position: 2, code: r}

  # Position 3: agents
  descendant: {label: Descendant, position: 3, code: c, reciprocal: ancestor, phrase: the ancestor}
  ancestor: {label: Ancestor, position: 3, code: d, reciprocal: descendant, phrase: the descendant}
  spouse: {label: Spouse, position: 3, code: e, reciprocal: spouse, phrase: the spouse}
  parent: {label: Parent, position: 3, code: g, reciprocal: child, phrase: the child}
  child: {label: Child, position: 3, code: h, reciprocal: parent, phrase: the parent}
  sibling: {label: Sibling, position: 3, code: j, reciprocal: sibling, phrase: the sibling}
  member: {label: Member, position: 3, code: k, reciprocal: member-of}
  member-of: {label: Body that has the member, position: 3, code: l, reciprocal: member}
  founder: {label: Founder, position: 3, code: m, reciprocal: founded, phrase: the body founded}
  founded: {label: Body founded, position: 3, code: n, reciprocal: founder, phrase: the founder}
  subordinate-body:
    {label: Subordinate body, position: 3, code: p, reciprocal: larger-body, phrase: the larger body}
  larger-body:
    {label: Larger body, position: 3, code: q, reciprocal: subordinate-body, phrase: the subordinate body}
  owner: {label: Owner, position: 3, code: s, reciprocal: owned}
  owned: {label: Thing owned, position: 3, code: t, reciprocal: owner, phrase: the owner}
  other-agent: {label: Other related agent, position: 3, code: z}

  # Position 4: an agent and a work. No other code is established.
  creator: {label: Creator, position: 4, code: a}
