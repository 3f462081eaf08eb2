# The JSON Schemas of bodies, and of answers other than reports. operations.yaml says how they are used.
# A `$ref` is the bare name of a schema, here or in reports.yaml. One that a route names needs an `example`.

shared:
  - &text {type: string}
  - &texts {type: array, items: {type: string}}
  - &count {type: integer}
  - &number {type: number}
  - &flag {type: boolean}
  - &time {type: string, format: date-time}
  - &version {type: integer, format: int64}
  - &triples {type: array, items: {type: string}, description: Lines of N-Triples.}
  - &triple <http://example.org/zoo/Whale> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/zoo/Fish> .
  - &noteFields
    author: {type: string, description: 'Who makes the change. With a token, its name is the author.'}
    message: {type: string, description: Why the change is made.}
    effective: {type: string, description: 'When the change took effect, as an ISO 8601 date or time.'}
  - &termFields
    term: {type: string, description: The term as in N-Triples.}
    name: {type: string, description: Its prefixed name.}
    label: *text
    kinds: {<<: *texts, description: 'class, property or individual; none if the term is unknown.'}
    parents: {<<: *texts, description: Its written parents; of an individual its types.}
    children: *count
  - &whale
    term: <http://example.org/zoo/Whale>
    name: ex:Whale
    label: whale
    kinds: [class]
    parents: [<http://example.org/zoo/Fish>]
    children: 1
  - &changeFields
    delete: {<<: *texts, description: "Triples in Turtle with the knowledge base's prefixes, or bare terms."}
    add: {<<: *texts, description: Triples in Turtle with the knowledge base's prefixes.}
    <<: *noteFields
  - &proposalFields
    id: *version
    state: {type: string, enum: [open, merged, declined]}
    branch: *text
    version: {<<: *version, description: The latest version of its branch.}
    author: *text
    description: *text
    created: *time
    closed: *time
    closedBy: *text
    message: {type: string, description: What was said on closing it.}
    mergedAs: {<<: *version, description: The version of main that it became.}
  - &proposal {id: 1, state: open, branch: mammals, version: 2, author: keeper, description: Whales are mammals}
  - &comment {author: vet, text: Please add a source., time: '2024-03-01T09:30:00Z', version: 2}

schemas:
  Change:
    description: The lists are read in the order written; of two entries for one triple, the later counts.
    properties: *changeFields
    example:
      delete: [ex:Whale rdfs:subClassOf ex:Fish]
      add: [ex:Whale rdfs:subClassOf ex:Mammal]
      message: Whales are mammals
  Notes:
    properties: *noteFields
    example: {author: keeper, message: Whales are mammals}
  TermNames:
    properties:
      terms: {<<: *texts, maxItems: 1000, description: IRIs or prefixed names.}
    example: {terms: [ex:Whale]}
  KernelRequest:
    required: [kb]
    properties:
      kb: {type: string, description: Facts and rules in DLGP.}
      new: *texts
      unwanted: *texts
      queries: *texts
      trust: {type: string, description: The weights of facts.}
      newFirst: *flag
    example: {kb: 'whale(willow). fish(X) :- whale(X).', unwanted: [fish(willow)]}

  KnowledgeBaseSummary:
    required: [name]
    properties: &summaryFields
      name: *text
      version: *version
      damaged: {type: string, description: "Why it is set aside, if it is. Its version is then 0."}
    example: {name: zoo, version: 2}
  KnowledgeBase:
    required: [name, version, profile, valid]
    properties:
      <<: *summaryFields
      profile: *text
      shapes: *flag
      valid: *flag
      triples: *count
      facts: *count
      prefixes: {type: object, additionalProperties: *text}
    example: {name: zoo, version: 2, profile: rdfs, valid: true, triples: 16, facts: 31, prefixes: {ex: 'http://example.org/zoo/'}}
  BundledExample:
    properties: {name: *text, title: *text, description: *text, graph: *text, constraints: *text, change: *text}
    example: {name: zoo, title: A small zoo, graph: *triple, constraints: '', change: 'DELETE WHERE { ?x a ex:Fish }'}

  Term:
    required: [term, name, label]
    properties: *termFields
  TermPage:
    required: [terms, version]
    properties:
      total: {type: integer, description: The number of terms on all pages.}
      terms: {type: array, items: {$ref: Term}}
      version: *version
    example: {total: 1, terms: [*whale], version: 2}
  TermDescription:
    required: [term, written, implied, version]
    properties:
      <<: *termFields
      instances: *count
      written: *triples
      implied: *triples
      uses: {<<: *triples, description: Where it is a domain or range.}
      truncated: {type: boolean, description: 'Whether a list stops at 1,000.'}
      version: *version
    example: {<<: *whale, instances: 1, written: [*triple], implied: [], uses: [], truncated: false, version: 2}
  TermTimeline:
    required: [term, facts, changes, version]
    properties:
      term: *text
      facts: {type: array, items: {$ref: TripleTimeline}}
      changes: {type: array, items: {$ref: TermChange}}
      version: *version
    example:
      term: <http://example.org/zoo/Whale>
      facts: [{triple: *triple, intervals: [{fromVersion: 1, from: '2024-01-01T00:00:00Z'}]}]
      changes: [{version: 1, kind: create, edits: [{edit: add, triple: *triple, written: true}]}]
      version: 1
  TripleTimeline:
    properties: {triple: *text, intervals: {type: array, items: {$ref: Interval}}}
  Interval:
    description: When a triple was written. It has no end while the triple is there.
    properties: {fromVersion: *version, from: *time, untilVersion: *version, until: *time}

  Job:
    required: [id, location, state]
    properties:
      id: *text
      location: *text
      state: {type: string, enum: [queued, running, done, failed, cancelled]}
      submitted: *time
      progress: {$ref: JobProgress}
      report: {$ref: Report}
      problem: {$ref: Problem}
    example: {id: 7f3a, location: /kbs/zoo/jobs/7f3a, state: queued, progress: {phase: waiting, ahead: 1, seconds: 0.2}}
  JobProgress:
    properties:
      phase: *text
      ahead: {type: integer, description: The writers that come first.}
      seconds: *number
      secondsLeft: *number

  Branch:
    required: [name, version]
    properties:
      name: *text
      version: *version
      from: {type: string, description: The branch that it came from.}
      fromVersion: *version
      owner: {type: string, description: The token that started it.}
      proposal: *version
    example: {name: mammals, version: 2, from: main, fromVersion: 1}
  ProposalRequest:
    description: A proposal, with its first change if it has one.
    properties: {branch: *text, description: *text, <<: *changeFields}
    example: {description: Whales are mammals, add: [ex:Whale rdfs:subClassOf ex:Mammal]}
  Proposal:
    required: [id, state, branch]
    properties: {<<: *proposalFields, report: {$ref: Report}}
    example: *proposal
  ProposalReview:
    required: [id, state, branch, comments]
    properties:
      <<: *proposalFields
      mergeable: *flag
      merge: {$ref: MergeTrial}
      changes: {$ref: TermDiff}
      setup: {<<: *texts, description: The parts of the setup that it changes.}
      versions: {type: array, items: {$ref: ProposedVersion}}
      comments: {type: array, items: {$ref: Comment}}
    example: {<<: *proposal, mergeable: true, setup: [], comments: [*comment]}
  TermDiff:
    description: Changes by term.
    properties:
      status: *text
      counts: {type: object, additionalProperties: *count}
      terms: {type: array, items: {$ref: ChangedTerm}}
      unowned: &statementEdits {type: array, items: {$ref: StatementEdit}}
      header: *statementEdits
      warnings: *texts
  ChangedTerm:
    properties: {term: *text, label: *text, changes: *texts, replacedBy: *texts, perhapsNow: *text, edits: *statementEdits}
  StatementEdit:
    properties: {edit: *text, aspect: *text, text: *text, triple: *text, annotations: {$ref: Patch}}
  Signature:
    properties: {author: *text, message: *text}
    example: {author: vet, message: It lacks a source.}
  NewComment:
    required: [text]
    properties: {text: *text, author: *text}
    example: {text: Please add a source.}
  Comment:
    required: [author, text, time, version]
    properties:
      author: *text
      text: *text
      time: *time
      version: {<<: *version, description: The version of the proposal that it is about.}
    example: *comment

  RegisteredQuery:
    required: [id, events, query]
    properties:
      id: *text
      events: {type: string, description: The address of its stream.}
      push: *texts
      implied: *flag
      windowChanges: *count
      windowSeconds: *number
      query: *text
    example: {id: whales, events: /kbs/zoo/queries/whales/events, push: [new, vanished], query: 'SELECT ?x { ?x a ex:Whale }'}
  SparqlResults:
    description: The SPARQL 1.1 Query Results JSON Format.
    required: [head]
    properties:
      head: {type: object, properties: {vars: *texts}}
      boolean: *flag
      results:
        type: object
        properties:
          bindings: {type: array, items: {type: object, additionalProperties: {$ref: SparqlValue}}}
    example:
      head: {vars: [x]}
      results: {bindings: [{x: {type: uri, value: 'http://example.org/zoo/willow'}}]}
  SparqlValue:
    required: [type, value]
    properties: {type: *text, value: *text, datatype: *text, 'xml:lang': *text}

  Dynamics:
    required: [versions, terms, version]
    properties:
      versions: *count
      terms: {type: array, items: {$ref: TermBehaviour}}
      history: {type: array, items: {$ref: NamedVersion}}
      schema: {$ref: SchemaDynamics}
      version: *version
    example: {versions: 4, terms: [{term: 'http://example.org/zoo/Whale', kind: class, rigidity: rigid}], version: 4}
  TermBehaviour:
    description: How the facts of a class or property have come and gone.
    properties:
      term: *text
      category: *text
      kind: *text
      rigidity: *text
      reversibility: *text
      cyclicality: *text
      trend: *text
      variability: *number
      period: *count
      evidence: {$ref: Evidence}
  Evidence:
    additionalProperties: *count
    properties:
      reason: *text
      example:
        type: object
        properties:
          individual: *text
          states: {type: array, items: {$ref: FactState}}
  FactState:
    properties: {version: *version, holds: *flag, value: *text}
  NamedVersion:
    properties: {version: *version, name: *text, date: *text}
  SchemaDynamics:
    description: How the terms themselves have changed.
    properties:
      counts: &counts {type: object, additionalProperties: *count}
      thresholds: *counts
      churningBranches: &branches {type: array, items: {$ref: HierarchyBranch}}
      stableBranches: *branches
      undone: {type: array, items: {$ref: UndoneChange}}
      iriChanges: {type: array, items: {$ref: IriChange}}
      terms: {type: array, items: {$ref: TermCourse}}
  HierarchyBranch:
    properties: {term: *text, label: *text, size: *count, stable: *count, churning: *count}
  UndoneChange:
    properties:
      term: *text
      label: *text
      kind: *text
      madeIn: *version
      undoneIn: *version
      description: *text
      withdrawn: *texts
      restored: *texts
  IriChange:
    properties: {from: *text, to: *text, version: *version, evidence: *text}
  TermCourse:
    properties:
      term: *text
      label: *text
      kind: *text
      stability: *text
      changes: *count
      undone: *count
      events: {type: array, items: {$ref: TermEvents}}
  TermEvents:
    properties: {version: *version, kinds: *texts}
