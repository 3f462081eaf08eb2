package org.ontoevolve.internal.rest;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ontoevolve.internal.history.CommitOutcome;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.QueuedOperation;
import org.ontoevolve.internal.history.SubmissionTerms;
import org.ontoevolve.internal.history.UploadedGraph;
import org.ontoevolve.internal.history.VersionOperations;
import org.ontoevolve.internal.history.VersionReports;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.kb.Kb;
import org.ontoevolve.internal.operation.ValidateOperation;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.validation.ShaclReport;
import org.ontoevolve.internal.store.KbStore;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Knowledge bases as wholes. */
@RestController
@Tag(name = "Knowledge bases")
final class KbRoutes {
  @ParameterObject
  record GraphParameters(
      @Parameter(description = "Include the triples that the rules imply.") boolean implied) {}

  private final KnowledgeBases knowledgeBases;
  private final OperationSubmitter submissions;
  private final CreationJobRoutes creations;

  KbRoutes(
      KnowledgeBases knowledgeBases, OperationSubmitter submissions, CreationJobRoutes creations) {
    this.creations = creations;
    this.knowledgeBases = knowledgeBases;
    this.submissions = submissions;
  }

  @Operation(summary = "List the knowledge bases")
  @GetMapping("/kbs")
  ResponseEntity<byte[]> list() {
    Map<String, JsonObject> summaries = new TreeMap<>();
    knowledgeBases
        .versions()
        .forEach((name, version) -> summaries.put(name, summary(name, version)));
    knowledgeBases
        .damaged()
        .forEach(
            (name, cause) ->
                summaries
                    .computeIfAbsent(name, unused -> summary(name, 0))
                    .addProperty("damaged", cause));
    JsonArray list = new JsonArray();
    summaries.values().forEach(list::add);
    return HttpReplies.json(list);
  }

  @Operation(summary = "Create a knowledge base (201), or replace its graph (200)")
  @PutMapping("/kbs/{name}")
  @BodyTypes({
    RdfTypes.TURTLE,
    RdfTypes.NTRIPLES,
    RdfTypes.RDFXML,
    RdfTypes.JSONLD,
    RdfTypes.TRIG,
    RdfTypes.NQUADS,
    RdfTypes.OBO,
    RdfTypes.FUNCTIONAL,
    RdfTypes.MANCHESTER,
    RdfTypes.OWLXML
  })
  ResponseEntity<byte[]> put(
      @PathVariable String name,
      BranchParameter branch,
      ProfileParameter named,
      UploadParameters how,
      NoteParameters notes,
      RouteRequest call) {
    KbStore.checkName(name);
    String profile = named.checked();
    UploadedGraph upload = new UploadedGraph(RdfTypes.file(call), profile);
    SubmissionTerms terms = submissions.terms(call, how.run());
    if (OperationSubmitter.isJob(call, how.run())) {
      if (!branch.isMain() || knowledgeBases.exists(name)) {
        return submissions.submit(call, how.run(), call.kb(), VersionOperations.replace(upload));
      }
      QueuedOperation creation = knowledgeBases.put(name, upload, terms);
      return creations.start(creation, () -> submissions.run(creation));
    }
    UploadedGraph read = upload.read(terms.timeLimit());
    CommitOutcome outcome =
        submissions.run(
            branch.isMain()
                ? knowledgeBases.put(name, read, terms)
                : call.kb().admit(VersionOperations.replace(read), terms));
    outcome.report().addProperty("name", name);
    if (outcome.version() > 1) {
      return OperationSubmitter.reply(outcome);
    }
    return HttpReplies.json(
        ResponseEntity.created(URI.create("/kbs/" + name))
            .eTag(HttpReplies.etag(outcome.version())),
        outcome.report());
  }

  @Operation(summary = "Describe a knowledge base")
  @GetMapping("/kbs/{name}")
  ResponseEntity<byte[]> describe(LiveKb kb, VersionParameters when) {
    KbSnapshot snapshot = when.snapshot(kb);
    Kb index = snapshot.kb();
    JsonObject json = summary(kb.name(), snapshot.version());
    json.addProperty("profile", snapshot.setup().profile());
    if (snapshot.setup().shapes() != null) {
      json.addProperty("shapes", true);
    }
    json.addProperty("valid", snapshot.isValid());
    json.addProperty(
        "triples", index.quads().size() - snapshot.knowledgeBase().imports().quads().size());
    json.addProperty(
        "facts", IntStream.range(0, index.table().size()).filter(index::contains).count());
    json.add("prefixes", HttpReplies.GSON.toJsonTree(index.quads().prefixes()));
    return HttpReplies.json(snapshot.version(), json);
  }

  @Operation(summary = "Remove a knowledge base with its history")
  @DeleteMapping("/kbs/{name}")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void delete(@PathVariable String name, RouteRequest call) {
    submissions.run(knowledgeBases.get(name).delete(submissions.terms(call)));
  }

  @Operation(summary = "Read the RDF, in the syntax that Accept names")
  @GetMapping("/kbs/{name}/graph")
  void graph(
      LiveKb kb,
      VersionParameters when,
      GraphParameters given,
      RouteRequest call,
      HttpServletResponse response)
      throws IOException {
    VersionTimeline timeline = kb.timeline();
    long version = when.number(timeline);
    Document document =
        given.implied() ? timeline.at(version).withImplied() : timeline.document(version);
    RdfTypes.answer(document, version, call, response);
  }

  @Operation(summary = "Validate; as JSON, text, Markdown or a SHACL report, by Accept")
  @GetMapping("/kbs/{name}/violations")
  ResponseEntity<byte[]> violations(
      LiveKb kb, VersionParameters when, SeverityParameter severity, RouteRequest call)
      throws IOException {
    KbSnapshot snapshot = severity.appliedTo(when.snapshot(kb));
    String type =
        ContentNegotiation.best(call, RdfTypes.ofViolations()).orElse(ContentNegotiation.JSON);
    boolean plain = type.equals(RdfTypes.PLAIN);
    if (plain || type.equals(ContentNegotiation.MARKDOWN)) {
      OutcomeReport report = OutcomeReport.of(ValidateOperation.validate(snapshot.knowledgeBase()));
      return HttpReplies.text(
          snapshot.version(), type, plain ? report.text(false) : report.markdown(false));
    }
    if (!type.equals(ContentNegotiation.JSON)) {
      return HttpReplies.text(
          snapshot.version(),
          type,
          RdfTypes.text(
              ShaclReport.of(ValidateOperation.validate(snapshot.knowledgeBase())), type));
    }
    JsonObject report = VersionReports.validation(snapshot);
    report.addProperty("version", snapshot.version());
    return HttpReplies.json(snapshot.version(), report);
  }

  private static JsonObject summary(String name, long version) {
    JsonObject json = new JsonObject();
    json.addProperty("name", name);
    json.addProperty("version", version);
    return json;
  }
}
