package org.ontoevolve.internal.rest;

import com.google.gson.JsonParser;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.GraphWrite;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.VersionOperation;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.IriChecks;
import org.ontoevolve.internal.store.RequestText;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RestController;

/** The SPARQL 1.1 Graph Store Protocol. A write is a change request. */
@RestController
@Tag(name = "Graph store")
final class GraphStoreRoutes {
  @ParameterObject
  record TargetParameters(
      @Parameter(
              description =
                  "The IRI of a named graph. With neither this nor default, all graphs are meant.")
          @Nullable String graph,
      @Parameter(name = "default", description = "The unnamed graph.") boolean unnamed) {

    /** The graph, or null for the whole dataset. Its IRI is only ever a name. */
    @Nullable Node node() {
      if (graph == null) {
        return unnamed ? Quad.defaultGraphIRI : null;
      }
      if (unnamed) {
        throw new InputException("give 'graph' or 'default', not both");
      }
      if (!IriChecks.hasScheme(graph)) {
        throw new InputException(
            "'graph' takes an absolute IRI without angle brackets, not '" + graph + "'");
      }
      Node node = NodeFactory.createURI(graph);
      if (Quad.isUnionGraph(node)) {
        throw new InputException(
            "the union is no graph of the store; read /graph as Turtle for it");
      }
      return Quad.isDefaultGraph(node) ? Quad.defaultGraphIRI : node;
    }
  }

  private static final String PATH = "/kbs/{name}/data";

  private final OperationSubmitter submissions;

  GraphStoreRoutes(OperationSubmitter submissions) {
    this.submissions = submissions;
  }

  @Operation(summary = "Read one graph, or the dataset, in the syntax that Accept names")
  @GetMapping(PATH)
  void read(
      LiveKb kb,
      TargetParameters target,
      VersionParameters when,
      RouteRequest call,
      HttpServletResponse response)
      throws IOException {
    Node graph = target.node();
    long version = when.number(kb.timeline());
    Document dataset = kb.timeline().document(version);
    RdfTypes.answer(
        graph == null ? dataset : GraphWrite.read(dataset, graph), version, call, response);
  }

  @Operation(summary = "Replace one graph, or the dataset, with the smallest side-effects")
  @PutMapping(PATH)
  @BodyTypes(RdfTypes.TURTLE)
  ResponseEntity<byte[]> replace(
      LiveKb kb,
      TargetParameters target,
      ViolationParameters violations,
      SeverityParameter severity,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call) {
    VersionOperation write =
        write(GraphWrite.Action.REPLACE, kb, target, settings(search, violations), call);
    return withStatus(submissions.submit(call, run, kb, severity.appliedTo(write)));
  }

  @Operation(summary = "Add to one graph, or to the dataset, with the smallest side-effects")
  @PostMapping(PATH)
  @BodyTypes(RdfTypes.TURTLE)
  ResponseEntity<byte[]> add(
      LiveKb kb,
      TargetParameters target,
      ViolationParameters violations,
      SeverityParameter severity,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call) {
    VersionOperation write =
        write(GraphWrite.Action.ADD, kb, target, settings(search, violations), call);
    return withStatus(submissions.submit(call, run, kb, severity.appliedTo(write)));
  }

  @Operation(summary = "Empty one graph, or the dataset, with the smallest side-effects")
  @DeleteMapping(PATH)
  ResponseEntity<byte[]> delete(
      LiveKb kb,
      TargetParameters target,
      ViolationParameters violations,
      SeverityParameter severity,
      SearchParameters search,
      RunParameters run,
      NoteParameters notes,
      RouteRequest call) {
    Node graph = target.node();
    String drop =
        graph == null
            ? "ALL"
            : Quad.isDefaultGraph(graph) ? "DEFAULT" : "GRAPH <" + graph.getURI() + ">";
    VersionOperation write =
        new GraphWrite(
                GraphWrite.Action.DELETE, graph, nothing(), List.of(), call.limits().maxEdits())
            .operation(
                new RequestText("DROP " + drop, SparqlRequest.UPDATE),
                settings(search, violations));
    return submissions.submit(call, run, kb, severity.appliedTo(write));
  }

  private static OperationSettings settings(
      SearchParameters search, ViolationParameters violations) {
    return search.settings().withViolations(violations.handling());
  }

  private static VersionOperation write(
      GraphWrite.Action action,
      LiveKb kb,
      TargetParameters target,
      OperationSettings settings,
      RouteRequest call) {
    Node graph = target.node();
    // A name that came with an upload may be a bad IRI, and can still be written to.
    String fault =
        graph == null || kb.timeline().head().kb().quads().mentions(graph)
            ? null
            : IriChecks.fault(graph.getURI());
    if (fault != null) {
      throw new InputException("bad IRI <" + target.graph() + ">: " + fault);
    }
    // The body is read here, so that the limit on a change applies and not that on an upload.
    String text = call.body().text();
    List<String> warnings = new ArrayList<>();
    Document sent = text.isBlank() ? nothing() : RdfTypes.read(call, warnings::add);
    if (graph != null && sent.hasNamedGraphs()) {
      throw new InputException("the body has named graphs; send it without 'graph' and 'default'");
    }
    return new GraphWrite(action, graph, sent, warnings, call.limits().maxEdits())
        .operation(
            new RequestText(text, call.type().isEmpty() ? RdfTypes.PLAIN : call.type()), settings);
  }

  /** The report decides, so that a request that is sent again gets its first status too. */
  private static ResponseEntity<byte[]> withStatus(ResponseEntity<byte[]> reply) {
    String report = new String(Objects.requireNonNull(reply.getBody()), StandardCharsets.UTF_8);
    return GraphWrite.hasCreated(JsonParser.parseString(report).getAsJsonObject())
        ? new ResponseEntity<>(reply.getBody(), reply.getHeaders(), HttpStatus.CREATED)
        : reply;
  }

  private static Document nothing() {
    return Document.of(List.of(), Map.of());
  }
}
