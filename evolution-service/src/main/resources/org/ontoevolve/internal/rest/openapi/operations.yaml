# What springdoc cannot see in a route: its name, its body and its answers. ApiContents merges it in.
#
# To add a route, add an entry under its method and path:
#   id:       the operationId, which becomes a method's name in generated clients
#   body:     the request's content. Leave it out if the usual samples fit the route's @BodyTypes.
#   optional: true if the body may be left out
#   answers:  for each status its `description`, its `headers` and its `content`. Errors get a
#             Problem by themselves, and a route with RunParameters gets its 202.
# A content maps each media type to the name of a schema in schemas.yaml or reports.yaml (in brackets
# for a list), to `{sample: TEXT}`, or to nothing for the usual sample below. Generated clients use the
# first type. Then call the route in ApiAnswersTest, which holds real answers against the schemas.

samples:
  text/turtle: &turtle |
    @prefix ex: <http://example.org/zoo/> .
    @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    ex:Whale rdfs:subClassOf ex:Fish .
    ex:willow a ex:Whale .
  application/trig: *turtle
  application/n-triples: &ntriples |
    <http://example.org/zoo/Whale> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/zoo/Fish> .
  application/n-quads: *ntriples
  application/rdf+xml: |
    <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:ex="http://example.org/zoo/">
      <ex:Whale rdf:about="http://example.org/zoo/willow"/>
    </rdf:RDF>
  application/ld+json: |
    {"@id": "http://example.org/zoo/willow", "@type": "http://example.org/zoo/Whale"}
  text/obo: |
    format-version: 1.2
    ontology: zoo

    [Term]
    id: ZOO:0000001
    name: whale
  text/owl-functional: |
    Ontology(SubClassOf(<http://example.org/zoo/Whale> <http://example.org/zoo/Fish>))
  text/owl-manchester: |
    Prefix: ex: <http://example.org/zoo/>
    Ontology:
    Class: ex:Whale
  application/owl+xml: |
    <Ontology xmlns="http://www.w3.org/2002/07/owl#">
      <Declaration><Class IRI="http://example.org/zoo/Whale"/></Declaration>
    </Ontology>
  application/rdf-patch: |
    A <http://example.org/zoo/Whale> <http://www.w3.org/2000/01/rdf-schema#subClassOf> <http://example.org/zoo/Mammal> .
  application/sparql-update: INSERT DATA { ex:Whale rdfs:subClassOf ex:Mammal }
  application/sparql-query: SELECT ?x { ?x a ex:Whale }
  text/kgcl: move ex:Whale from ex:Fish to ex:Mammal
  text/markdown: The change needs 2 side-effects (up to level 7), proven minimal.

headers:
  ETag: {description: The number of the version in quotes. If-Match takes it., sample: '"2"'}
  Location: {description: The address of what was made., sample: /kbs/zoo}
  Backup-Left-Out: {description: 'The damaged knowledge bases that the backup lacks, if any.', sample: zoo}
  OntoEvolve-Source: {description: 'spliced, rewritten or normal-form', sample: spliced}
  Retry-After: {description: Seconds to wait., sample: '1'}
  WWW-Authenticate: {description: The scheme of the token., sample: Bearer}

# Samples of the parameters that a request cannot do without, and of its headers.
parameters:
  name: zoo
  n: '2'
  term: ex:Whale
  from: mammals
  If-Match: '"2"'
  If-None-Match: '"2"'
  Idempotency-Key: add-willow
  Last-Event-ID: '2'

shared:
  - &rdf
    text/turtle:
    application/n-triples:
    application/rdf+xml:
    application/ld+json:
    application/trig:
    application/n-quads:
  - &syntaxes
    <<: *rdf
    text/obo:
    text/owl-functional:
    text/owl-manchester:
    application/owl+xml:
  - &graph
    200: {description: The triples, headers: [ETag], content: *syntaxes}
    304: {description: If-None-Match names this version, headers: [ETag]}
  - &report
    description: The report
    headers: [ETag]
    content: {application/json: Report}
  - &worded
    <<: *report
    content: {application/json: Report, text/markdown: }
  - &notes {application/json: Notes}
  - &terms
    200: {description: One page of the terms, headers: [ETag], content: {application/json: TermPage}}
  - &constraints
    text/plain: {sample: 'prefix ex: <http://example.org/zoo/>  constraint apart: ex:Fish(X), ex:Bird(X) -> false.'}
  - &levels
    text/plain: {sample: 20 +subClassOf}
  - &results
    application/sparql-results+json: SparqlResults
    application/sparql-results+xml:
      sample: <sparql xmlns="http://www.w3.org/2005/sparql-results#"><head/><boolean>true</boolean></sparql>
    text/csv: {sample: "x\r\nhttp://example.org/zoo/willow\r\n"}
    text/tab-separated-values: {sample: "?x\n<http://example.org/zoo/willow>\n"}
    <<: *rdf
  - &query {application/json: RegisteredQuery}
  - &job {application/json: Job}
  - &accepted {description: Accepted as a job, headers: [Location], content: *job}
  - &branch {description: The branch, headers: [ETag], content: {application/json: Branch}}
  - &proposal {description: The proposal, content: {application/json: Proposal}}
  - &ranges
    text/plain: {sample: curator 5000-5999}

operations:
  GET /kbs:
    id: listKnowledgeBases
    answers:
      200: {description: The knowledge bases, content: {application/json: [KnowledgeBaseSummary]}}
  PUT /kbs/{name}:
    id: putKnowledgeBase
    answers:
      200: {description: Replaced, headers: [ETag], content: {application/json: Validation}}
      201: {description: Created, headers: [ETag, Location], content: {application/json: Validation}}
      202: *accepted
  GET /kbs/{name}:
    id: getKnowledgeBase
    answers:
      200: {description: The description, headers: [ETag], content: {application/json: KnowledgeBase}}
  DELETE /kbs/{name}:
    id: deleteKnowledgeBase
    answers:
      204: {description: Removed}
  GET /kbs/{name}/graph:
    id: getGraph
    answers: *graph
  GET /kbs/{name}/violations:
    id: getViolations
    answers:
      200:
        description: The validation; as RDF, a SHACL validation report
        headers: [ETag]
        content:
          application/json: Validation
          text/markdown: &valid {sample: 'Invalid: 1 finding among 32 facts (16 written) in 17 triples.'}
          text/plain: *valid
          text/turtle: &conforms
            sample: |
              _:r <http://www.w3.org/ns/shacl#conforms> "true"^^<http://www.w3.org/2001/XMLSchema#boolean> .
          application/n-triples: *conforms
          application/trig: *conforms
          application/n-quads: *conforms
          application/ld+json: {sample: '{"http://www.w3.org/ns/shacl#conforms": true}'}
          application/rdf+xml:
            sample: <sh:ValidationReport xmlns:sh="http://www.w3.org/ns/shacl#"/>
  GET /examples:
    id: listExamples
    answers:
      200: {description: The examples, content: {application/json: [BundledExample]}}

  POST /kbs/{name}/changes:
    id: applyChange
    body: {application/json: Change, application/rdf-patch: , application/sparql-update: , text/kgcl: }
    answers: {200: *worded}
  POST /kbs/{name}/repair:
    id: repair
    body: *notes
    optional: true
    answers: {200: *worded}
  POST /kbs/{name}/previews/{id}/commit:
    id: commitPreview
    body: *notes
    optional: true
    answers:
      200: *worded
      409: {description: 'No longer admitted, or a key used twice'}

  GET /kbs/{name}/terms: {id: searchTerms, answers: *terms}
  GET /kbs/{name}/terms/roots: {id: listRoots, answers: *terms}
  GET /kbs/{name}/terms/children: {id: listChildren, answers: *terms}
  GET /kbs/{name}/terms/instances: {id: listInstances, answers: *terms}
  GET /kbs/{name}/terms/description:
    id: describeTerm
    answers:
      200: {description: The term, headers: [ETag], content: {application/json: TermDescription}}
  POST /kbs/{name}/terms/labels:
    id: labelTerms
    body: {application/json: TermNames}
    answers: *terms

  GET /kbs/{name}/constraints:
    id: getConstraints
    answers:
      200: {description: The constraints, headers: [ETag], content: *constraints}
  PUT /kbs/{name}/constraints: {id: putConstraints, body: *constraints, answers: {200: *report}}
  GET /kbs/{name}/ordering:
    id: getOrdering
    answers:
      200: {description: The levels, headers: [ETag], content: *levels}
  PUT /kbs/{name}/ordering: {id: putOrdering, body: *levels, answers: {200: *report}}
  GET /kbs/{name}/shapes: {id: getShapes, answers: *graph}
  PUT /kbs/{name}/shapes:
    id: putShapes
    body:
      text/turtle: &shape
        sample: |
          _:s <http://www.w3.org/ns/shacl#targetClass> <http://example.org/zoo/Whale> .
          _:s <http://www.w3.org/ns/shacl#nodeKind> <http://www.w3.org/ns/shacl#IRI> .
      application/n-triples: *shape
      application/trig: *shape
      application/n-quads: *shape
      application/ld+json:
        sample: |
          {"@context": {"sh": "http://www.w3.org/ns/shacl#"},
           "sh:targetClass": {"@id": "http://example.org/zoo/Whale"}, "sh:nodeKind": {"@id": "sh:IRI"}}
      application/rdf+xml:
        sample: |
          <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:sh="http://www.w3.org/ns/shacl#">
            <sh:NodeShape>
              <sh:targetClass rdf:resource="http://example.org/zoo/Whale"/>
              <sh:nodeKind rdf:resource="http://www.w3.org/ns/shacl#IRI"/>
            </sh:NodeShape>
          </rdf:RDF>
    answers: {200: *report}
  DELETE /kbs/{name}/shapes: {id: deleteShapes, answers: {200: *report}}

  GET /kbs/{name}/versions:
    id: listVersions
    answers:
      200: {description: The versions, headers: [ETag], content: {application/json: [VersionSummary]}}
  GET /kbs/{name}/versions/{n}:
    id: getVersion
    answers:
      200:
        description: The version
        headers: [ETag]
        content: {application/json: VersionDetails, application/rdf-patch: }
  GET /kbs/{name}/diff:
    id: getDiff
    answers:
      200: {description: The patch, content: {application/json: Diff, application/rdf-patch: }}
  POST /kbs/{name}/versions/{n}/restore:
    id: restoreVersion
    body: *notes
    optional: true
    answers: {200: *report}
  GET /kbs/{name}/terms/timeline:
    id: getTermTimeline
    answers:
      200: {description: The term's past, headers: [ETag], content: {application/json: TermTimeline}}
  GET /kbs/{name}/dynamics:
    id: getDynamics
    answers:
      200:
        description: How each term has behaved
        headers: [ETag]
        content:
          application/json: Dynamics
          text/markdown: &dynamics {sample: 'ex:Whale: rigid'}
          text/plain: *dynamics
  GET /kbs/{name}/dynamics/constraints:
    id: getObservedConstraints
    answers:
      200: {description: The constraints, headers: [ETag], content: *constraints}
  GET /backup:
    id: getBackup
    answers:
      200:
        description: The backup
        headers: [Backup-Left-Out]
        content: {application/octet-stream: {sample: (the bytes of a backup file)}}

  GET /kbs/{name}/jobs:
    id: listJobs
    answers:
      200: {description: The jobs without their reports, content: {application/json: [Job]}}
  GET /kbs/{name}/jobs/{id}:
    id: getJob
    answers:
      200: {description: The job, content: *job}
  DELETE /kbs/{name}/jobs/{id}:
    id: cancelJob
    answers:
      200: {description: Cancelled, content: *job}
      409: {description: The job has ended or is committing}

  GET /uploads/{id}:
    id: getUpload
    answers:
      200: {description: The job, content: *job}
  DELETE /uploads/{id}:
    id: cancelUpload
    answers:
      200: {description: Cancelled, content: *job}
      409: {description: The job has ended or is committing}

  GET /kbs/{name}/branches:
    id: listBranches
    answers:
      200: {description: The branches, content: {application/json: [Branch]}}
  GET /kbs/{name}/branches/{branch}: {id: getBranch, answers: {200: *branch}}
  PUT /kbs/{name}/branches/{branch}:
    id: startBranch
    answers:
      201: {<<: *branch, headers: [ETag, Location]}
      409: {description: The name is taken}
  DELETE /kbs/{name}/branches/{branch}:
    id: deleteBranch
    answers:
      204: {description: Removed}
      409: {description: This branch cannot be removed}
  POST /kbs/{name}/merge: {id: mergeBranch, body: *notes, optional: true, answers: {200: *worded}}

  GET /kbs/{name}/proposals:
    id: listProposals
    answers:
      200: {description: The proposals, content: {application/json: [Proposal]}}
  POST /kbs/{name}/proposals:
    id: propose
    body: {application/json: ProposalRequest, application/rdf-patch: , application/sparql-update: , text/kgcl: }
    optional: true
    answers:
      201: {<<: *proposal, headers: [Location]}
  GET /kbs/{name}/proposals/{id}:
    id: reviewProposal
    answers:
      200:
        description: What a reviewer needs
        content:
          application/json: ProposalReview
          text/markdown: {sample: 'Proposal 1 is open, at version 2.'}
  POST /kbs/{name}/proposals/{id}/accept: {id: acceptProposal, body: *notes, optional: true, answers: {200: *worded, 202: *accepted}}
  POST /kbs/{name}/proposals/{id}/decline:
    id: declineProposal
    body: {application/json: Signature}
    optional: true
    answers:
      200: *proposal
      409: {description: It is closed already}
  GET /kbs/{name}/proposals/{id}/comments:
    id: listComments
    answers:
      200: {description: The comments, content: {application/json: [Comment]}}
  POST /kbs/{name}/proposals/{id}/comments:
    id: addComment
    body: {application/json: NewComment, text/plain: {sample: Please add a source.}}
    answers:
      201: {description: The comment, content: {application/json: Comment}}

  GET /kbs/{name}/source:
    id: getSource
    answers:
      200: {description: The file in its own syntax, headers: [ETag, OntoEvolve-Source], content: *syntaxes}
      304: {description: If-None-Match names this version, headers: [ETag]}
  GET /kbs/{name}/imports:
    id: getImports
    answers:
      200: {description: The imports or their triples, headers: [ETag], content: {application/json: Imports, <<: *syntaxes}}
      304: {description: If-None-Match names this version, headers: [ETag]}
  PUT /kbs/{name}/imports: {id: putImport, body: *syntaxes, optional: true, answers: {200: *report, 202: *accepted}}
  DELETE /kbs/{name}/imports: {id: deleteImports, answers: {200: *report}}
  GET /kbs/{name}/id-ranges:
    id: getIdRanges
    answers:
      200: {description: The ranges, headers: [ETag], content: {application/json: IdRanges, <<: *ranges}}
  PUT /kbs/{name}/id-ranges: {id: putIdRanges, body: *ranges, answers: {200: *report}}

  GET /kbs/{name}/sparql:
    id: query
    answers:
      200: {description: 'Rows, a truth value or a graph', headers: [ETag], content: *results}
      503: {description: Out of time}
  POST /kbs/{name}/sparql:
    id: queryOrUpdate
    body:
      application/sparql-query:
      application/sparql-update:
      application/x-www-form-urlencoded: {sample: query=ASK%7B%7D}
    answers:
      200:
        description: A query's answer, or an update's report
        headers: [ETag]
        content: {<<: *results, application/json: Report, text/markdown: }

  GET /kbs/{name}/data:
    id: getData
    answers: *graph
  PUT /kbs/{name}/data:
    id: putData
    body: *syntaxes
    answers: &written
      200: *report
      201: {<<: *report, description: The named graph is new}
  POST /kbs/{name}/data: {id: addData, body: *syntaxes, answers: *written}
  DELETE /kbs/{name}/data: {id: deleteData, answers: {200: *report}}

  GET /kbs/{name}/events:
    id: followChanges
    answers:
      200:
        description: The events
        content:
          text/event-stream: {sample: "id: 2\nevent: change\ndata: {\"version\":2,\"kind\":\"change\"}\n\n"}
      204: &ended {description: "'after' has reached 'to'"}
  GET /kbs/{name}/queries:
    id: listQueries
    answers:
      200: {description: The queries, content: {application/json: [RegisteredQuery]}}
  GET /kbs/{name}/queries/{id}:
    id: getQuery
    answers:
      200: {description: The query, content: *query}
  PUT /kbs/{name}/queries/{id}:
    id: registerQuery
    answers:
      200: {description: Replaced, content: *query}
      201: {description: Registered, headers: [Location], content: *query}
  DELETE /kbs/{name}/queries/{id}:
    id: deleteQuery
    answers:
      204: {description: Removed}
  GET /kbs/{name}/queries/{id}/events:
    id: followQuery
    answers:
      200:
        description: The events
        content:
          text/event-stream: {sample: "id: 2\nevent: results\ndata: {\"version\":2,\"new\":[],\"vanished\":[]}\n\n"}
      204: *ended

  POST /kbs/{name}/revise:
    id: reviseAssertions
    body:
      text/turtle: &assertion
        sample: |
          <http://example.org/zoo/willow> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type> <http://example.org/zoo/Mammal> .
      application/n-triples: *assertion
      application/trig: *assertion
      application/rdf+xml:
      application/ld+json:
    answers:
      200: {<<: *report, content: {application/json: RevisionReport, text/markdown: }}
  GET /kbs/{name}/opinions:
    id: getOpinions
    answers:
      200: {<<: *report, content: {application/json: OpinionsReport}}
  POST /kbs/{name}/opinions:
    id: acceptOpinions
    body:
      text/csv:
        sample: |
          subject,predicate,object,belief,disbelief,uncertainty
          ex:willow,a,ex:Mammal,0.8,0.1,0.1
      text/turtle: *assertion
      application/n-triples: *assertion
      application/trig: *assertion
      application/rdf+xml:
      application/ld+json:
    answers:
      200: {<<: *report, content: {application/json: OpinionsReport, text/markdown: }}
  POST /kernels:
    id: reviseKernels
    body: {application/json: KernelRequest, text/plain: {sample: 'whale(willow). mammal(X) :- whale(X).'}}
    answers:
      200: {description: The revision, content: {application/json: KernelReport}}
      409: {description: The rules alone entail what is unwanted}
      503: {description: 'Busy, or out of time'}
