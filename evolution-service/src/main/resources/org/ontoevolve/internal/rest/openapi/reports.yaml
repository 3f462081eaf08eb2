# The JSON Schemas of reports and problems. operations.yaml says how they are used.

shared:
  - &text {type: string}
  - &texts {type: array, items: {type: string}}
  - &count {type: integer}
  - &flag {type: boolean}
  - &degree {type: number, minimum: 0, maximum: 1}
  - &version {type: integer, format: int64, description: 'The version that was made, or else read.'}
  - &triple {type: string, description: A line of N-Triples.}
  - &triples {type: array, items: {type: string}, description: Lines of N-Triples.}
  - &edit {type: string, enum: [add, delete]}
  - &byLevel {type: object, additionalProperties: {type: integer}, description: A number for each level.}
  - &patch {$ref: Patch}
  - &edits {type: array, items: {$ref: Edit}}
  - &sideEffects {type: array, items: {$ref: SideEffect}}
  - &violations {type: array, items: {$ref: Violation}}
  - &clashes {type: array, items: {$ref: AssertionClash}}
  - &opinions {type: array, items: {$ref: Opinion}}
  - &whale <http://example.org/zoo/Whale> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/zoo/Mammal> .
  - &willow <http://example.org/zoo/willow> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://example.org/zoo/Mammal> .

  - &outcomeFields
    status:
      type: string
      description: optimal, feasible or partial for a change; valid or invalid for a validation.
    version: *version
    committed: {type: boolean, description: Whether the request made that version.}
    preview: {type: string, description: 'After a dry run, the id by which to commit it.'}
    patch: *patch
    warnings: *texts
    markdown: {type: string, description: 'The report as Markdown, if Accept preferred that.'}
  - &validationFields
    name: {type: string, description: The knowledge base.}
    valid: *flag
    profile: *text
    profileReason: {type: string, description: Why auto picked the profile.}
    triples: *count
    facts: *count
    illTyped: {type: integer, description: The number of ill-typed literals.}
    violations: {<<: *violations, description: 'What is wrong; of a change, what was wrong before it.'}
    advice: {<<: *violations, description: Results of the checks that only warn.}
    imports: *texts
    unchecked: {type: array, items: {$ref: UncheckedPart}}
    uncheckedShapes: *texts
  - &changeFields
    level: {type: integer, description: 'The highest level among the side-effects, or 0.'}
    counts: *byLevel
    depths: *byLevel
    orphans: {type: integer, description: The terms that lose their last written parent.}
    implied: {type: integer, description: 'After a repair, the implied facts that still hold.'}
    affected: {type: integer, description: The terms that the side-effects affect.}
    delta: *patch
    sideEffects: *sideEffects
    asked: {<<: *edits, description: The change as it was understood.}
    dropsImplied: *flag
    dropped: {<<: *triples, description: The facts that go because nothing implies them any more.}
    descriptions: {type: object, additionalProperties: *text, description: The words of each constraint.}
    left: {<<: *violations, description: The violations that remain.}
    parentless: *texts
    ties: {type: array, items: *edits, description: The side-effects of equally good results.}
    allTies: *flag
    proven: *flag
    adviceTimeout: *flag
    alternatives: {type: array, items: {$ref: Alternative}}
    inference: {$ref: Inference}
    minted: {type: object, additionalProperties: *text, description: The IRI that each AUTOID name got.}
    created: {type: boolean, description: Whether a write to /data starts a named graph.}
  - &openWorldFields
    clashes: *clashes
    outside: {type: array, items: {$ref: IgnoredAxiom}}
  - &revisionFields
    removed: {type: array, items: {$ref: RevisedAssertion}}
    kept: {type: array, items: {$ref: RevisedAssertion}}
  - &opinionFields
    consistent: *flag
    accepted: *opinions
    weakened: *opinions
    opinions: *opinions
    variables: *texts
    answers: *opinions
  - &kernelFields
    facts: *count
    kernels: {type: array, items: *texts}
    causes: {<<: *texts, description: What each kernel violates or entails.}
    added: *texts
    rejected: *texts
    queries: {type: array, items: {$ref: KernelAnswers}}
  - &mergeFields
    merged: {$ref: BranchVersion}
    base: {$ref: BranchVersion}
    conflicts: &conflicts {type: array, items: {$ref: MergeConflict}}
    settled: *conflicts
    renumbered: &renumberings {type: array, items: {$ref: Renumbering}}
    followed: *renumberings
    attached: {<<: *triples, description: The new edges of terms that the merge left without a parent.}
    tie: *flag
    header: {type: array, items: {$ref: HeaderChoice}}
    ours: &statementCounts {type: object, additionalProperties: *count}
    theirs: *statementCounts
    oldViolations: *count
    setup: {<<: *texts, description: The parts of the setup that the merge takes over.}
    proposal: {$ref: Proposal}
  - &importFields
    ontologies: {type: array, items: {$ref: Import}}
    missing: {<<: *texts, description: What owl:imports names and nobody has sent.}
  - &rangeFields
    ranges: {type: array, items: {$ref: IdRange}}
    prefix: *text
    digits: *count
  - &reportFields
    <<: [*outcomeFields, *changeFields, *validationFields, *mergeFields, *importFields, *rangeFields, *openWorldFields, *revisionFields, *opinionFields]
  - &historyFields
    version: *version
    time: {type: string, format: date-time}
    effective: {type: string, format: date-time, description: When the change took effect.}
    kind: {type: string, description: 'What made it, such as create, change, repair or restore.'}
    author: *text
    message: *text
    triplesAdded: *count
    triplesDeleted: *count
  - &history
    version: 2
    time: '2024-03-01T09:30:00Z'
    kind: change
    author: keeper
    message: Whales are mammals
    triplesAdded: 1
    triplesDeleted: 0

schemas:
  Report:
    description: What a write did, or would do. Which fields it has depends on the operation and the profile.
    required: [version]
    properties: *reportFields
    example:
      status: optimal
      level: 3
      counts: {'7': 1, '3': 1}
      warnings: []
      delta: {added: [*whale, *willow], deleted: []}
      patch: {added: [*whale], deleted: []}
      sideEffects: [{edit: add, triple: *willow, level: 3, constraint: type_inherited, cause: *whale}]
      asked: [{edit: add, triple: *whale}]
      version: 2
      committed: true
  Validation:
    required: [status, valid, violations, version]
    properties: {<<: [*outcomeFields, *validationFields]}
    example: {status: valid, triples: 16, facts: 31, warnings: [], violations: [], valid: true, version: 1}
  RevisionReport:
    required: [status, version]
    properties: {<<: [*outcomeFields, *openWorldFields, *revisionFields]}
    example: {status: optimal, patch: {added: [*willow], deleted: []}, removed: [], kept: [], version: 2, committed: true}
  OpinionsReport:
    required: [status, consistent, version]
    properties: {<<: [*outcomeFields, *openWorldFields, *opinionFields]}
    example:
      status: valid
      consistent: true
      opinions: [{triple: *willow, belief: 0.8, disbelief: 0.1, uncertainty: 0.1}]
      version: 2
  KernelReport:
    required: [status, dlgp]
    properties:
      <<: *kernelFields
      status: *text
      removed: *texts
      warnings: *texts
      dlgp: {type: string, description: The revised knowledge base.}
    example: {status: optimal, facts: 1, kernels: [[whale(willow)]], removed: [whale(willow)], dlgp: 'fish(X) :- whale(X).'}
  Problem:
    description: An RFC 9457 problem document. Where the solver refuses, it has the report's fields too.
    required: [type, title, status, detail]
    properties:
      type: *text
      title: *text
      status: {type: integer, description: The HTTP status.}
      detail: {type: string, description: The cause.}
      instance: {type: string, description: The path of the request.}
      outcome: {type: string, description: "The report's own status, such as infeasible, invalid or timeout."}
      clash: {$ref: Clash}
      refusal: {$ref: Refusal}
      removed: {type: array, items: {}, description: As in RevisionReport or KernelReport.}
      <<: [*reportFields, *kernelFields]
  VersionSummary:
    required: [version, time, kind]
    properties: *historyFields
    example: *history
  VersionDetails:
    description: A version with its request and its report.
    required: [version, time, kind, patch]
    properties:
      request: {type: string, description: The body as it was sent.}
      requestType: *text
      <<: [*historyFields, *reportFields]
    example: {<<: *history, request: '{"add": ["ex:Whale rdfs:subClassOf ex:Mammal"]}', patch: {added: [*whale], deleted: []}}
  TermChange:
    properties:
      <<: *historyFields
      edits: {type: array, items: {$ref: TermEdit}}
  TermEdit:
    properties: {edit: *edit, triple: *triple, written: *flag, constraint: *text, description: *text, cause: *triple}
  Diff:
    required: [from, to, added, deleted]
    properties: {from: &number {type: integer, format: int64}, to: *number, added: *triples, deleted: *triples}
    example: {from: 1, to: 2, added: [*whale], deleted: []}

  Patch:
    required: [added, deleted]
    properties: {added: *triples, deleted: *triples}
  Edit:
    required: [edit]
    properties: &editFields
      edit: *edit
      triple: *triple
      term: {type: string, description: A term that is deleted whole.}
      statement: {type: string, description: The statement in words.}
      triples: {<<: *triples, description: All triples of the statement.}
      replacement: {<<: *triple, description: What a corrected statement becomes.}
  SideEffect:
    properties:
      <<: *editFields
      level: *count
      kind: *text
      constraint: {type: string, description: The constraint that forces it.}
      cause: {<<: *triple, description: The edit that it follows from.}
      facts: {<<: *triples, description: All that forces it.}
      absent: {<<: *triples, description: Those of the facts that do not hold.}
      affected: *count
      affectedTerms: *texts
      justification: {$ref: Violation}
      undoes: {type: string, description: The side whose edit is undone. This and what follows are of merges.}
      deleted: *texts
      added: *texts
      reason: {$ref: Violation}
  Violation:
    required: [constraint, description, triples]
    properties:
      constraint: *text
      description: *text
      cycle: *flag
      triples: {<<: *triples, description: The written triples that cause it.}
      restatesEquivalence: *flag
      otherCuts: {<<: *triples, description: Other triples whose deletion would break the cycle.}
      terms: *texts
      statements: {<<: *texts, description: Its causes in words.}
      derived: {type: boolean, description: Whether it follows from another violation.}
      remedy: {type: string, description: What a person must supply.}
      allow: {<<: *texts, description: The locks that keep it from being mended.}
      severity: {type: string, description: 'info, warning or violation. This and what follows are of shapes.'}
      focusNode: *text
      focusName: *text
      path: *text
      pathName: *text
      value: *text
      shape: *text
      shapeName: *text
      component: *text
      messages: *texts
      requirement: *text
  UncheckedPart:
    properties: {kind: *text, count: *count, message: *text}
  Clash:
    description: Requests and constraints that cannot hold together.
    properties: {requests: *edits, constraints: *texts, protected: *texts, minimal: *flag}
  Refusal:
    required: [reason, message]
    properties:
      reason: *text
      message: *text
      sideEffects: *sideEffects
      justifications: *violations
      breaches: {type: array, items: {$ref: Breach}}
      proven: *flag
      locks: {<<: *texts, description: What `allow` would have to name.}
  Breach:
    properties: {constraint: *text, description: *text, edit: *edit, triple: *triple}
  Alternative:
    properties:
      rank: *count
      chosen: *flag
      standing: *text
      level: *count
      affected: *count
      orphans: *count
      counts: *byLevel
      with: {<<: *edits, description: The edits that the best result lacks.}
      without: {<<: *edits, description: The edits of the best result that this one lacks.}
      patch: *patch
  Inference:
    description: What the change does to what is only implied.
    properties:
      ancestors: {type: array, items: {$ref: AncestorChange}}
      redundant: *triples
      timeout: *flag
  AncestorChange:
    properties: {relation: *text, gained: *flag, ancestor: *text, terms: *texts}

  MergeTrial:
    description: What merging would do now.
    properties:
      <<: *reportFields
      detail: {type: string, description: Why it would fail.}
      refusal: {$ref: Refusal}
  BranchVersion:
    properties: {branch: *text, version: {type: integer, format: int64}}
  MergeConflict:
    required: [kind, message]
    properties:
      kind: *text
      term: *text
      part: {type: string, description: The part of the setup that both sides changed.}
      message: *text
      base: *texts
      ours: *texts
      theirs: *texts
      oursDeleted: *texts
      theirsDeleted: *texts
      violations: *violations
      flags: {<<: *texts, description: The parameters that would settle it.}
      settlement: *text
  Renumbering:
    properties: {side: *text, from: *text, to: *text, label: *text}
  HeaderChoice:
    properties: {property: *text, side: *text, kept: *texts, dropped: *texts}
  ProposedVersion:
    properties:
      <<: *historyFields
      status: *text
      sideEffects: *sideEffects
      descriptions: {type: object, additionalProperties: *text}
      warnings: *texts
  Imports:
    required: [ontologies, missing]
    properties: *importFields
    example: {ontologies: [{iri: 'http://example.org/upper.owl', from: /kbs/upper/versions/3}], missing: []}
  Import:
    properties: {iri: *text, sha256: *text, from: {type: string, description: The version that it was copied from.}}
  IdRanges:
    required: [ranges]
    properties: *rangeFields
    example: {ranges: [{name: curator, first: 5000, last: 5999}]}
  IdRange:
    properties: {name: *text, first: *number, last: *number}

  AssertionClash:
    properties: {among: *text, triples: *triples, assertions: *opinions, axioms: *texts}
  RevisedAssertion:
    properties: {triple: *triple, clashesWith: *triple, from: *triple, axioms: *texts}
  IgnoredAxiom:
    description: An axiom outside DL-Lite.
    properties: {axiom: *text, triple: *triple, partlyUsed: *flag}
  Opinion:
    description: The degrees of an assertion, or of a query's answer.
    required: [belief, disbelief, uncertainty]
    properties:
      triple: *triple
      bindings: {type: object, additionalProperties: *text}
      belief: *degree
      disbelief: *degree
      uncertainty: *degree
      file: *text
      line: *count
      before: {$ref: Opinion}
      clashes: *clashes
  KernelAnswers:
    properties: {query: *text, answers: {type: array, items: *texts}}
