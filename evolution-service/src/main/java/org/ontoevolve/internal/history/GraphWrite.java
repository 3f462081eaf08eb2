package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.rdf.ChangeReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;
import org.ontoevolve.internal.sparql.TooManyEdits;
import org.ontoevolve.internal.store.RequestText;

/**
 * A write of the Graph Store Protocol, as the change that the protocol defines it by: INSERT DATA,
 * after a DROP where it replaces. So all that is sent is requested, and no side-effect removes it.
 *
 * @param graph the graph that is written, or null for the whole dataset
 * @param sent the body, whose triples have no graph unless the whole dataset is written
 * @param warnings what was odd about the body
 * @param maxEdits how many triples it may add or delete
 */
public record GraphWrite(
    Action action, @Nullable Node graph, Document sent, List<String> warnings, int maxEdits) {
  /** What becomes of the triples that are there. */
  public enum Action {
    REPLACE,
    ADD,
    DELETE
  }

  private static final String CREATED = "created";

  /**
   * One graph of a dataset as triples without a graph.
   *
   * @throws RefusedRequest if it is a named graph and has no triples
   */
  public static Document read(Document dataset, Node graph) {
    List<Quad> quads = quadsOf(dataset, graph);
    if (quads.isEmpty() && !Quad.isDefaultGraph(graph)) {
      throw noSuchGraph(graph);
    }
    return Document.of(
        quads.stream().map(quad -> Quad.create(Quad.defaultGraphIRI, quad.asTriple())).toList(),
        dataset.prefixes());
  }

  /** Whether a report is that of a write which has started a named graph. */
  public static boolean hasCreated(JsonObject report) {
    return report.has(CREATED) && new CommitOutcome(0, report).committed();
  }

  /** The write as an operation, whose edits depend on the version that it meets. */
  public VersionOperation operation(RequestText request, OperationSettings settings) {
    VersionOperation change =
        VersionOperations.change(
            request,
            (head, deadline) -> ChangeScript.of(edits(head.knowledgeBase().document())),
            settings
                .withImplied(OperationSettings.Implied.DROP)
                .withGraphs(OperationSettings.GraphMode.SEPARATE),
            false);
    return (timeline, head, deadline) -> {
      boolean isNew =
          graph != null
              && !Quad.isDefaultGraph(graph)
              && !head.kb().quads().graphNames().contains(graph);
      if (graph != null && isNew && action == Action.DELETE) {
        throw noSuchGraph(graph);
      }
      ProposedVersion proposal = change.propose(timeline, head, deadline);
      warnings.forEach(proposal.report().getAsJsonArray("warnings")::add);
      if (isNew && sent.size() > 0) {
        proposal.report().addProperty(CREATED, true);
      }
      return proposal;
    };
  }

  private List<RequestedEdit> edits(Document dataset) {
    Document old = Document.of(quadsOf(dataset, graph), Map.of());
    List<Quad> wanted = placed(dataset, action == Action.ADD ? Map.of() : old.canonicalLabels());
    Patch net = DocumentDiff.patch(old, Document.of(wanted, Map.of()));
    List<Quad> gone = action == Action.ADD ? List.of() : net.deleted();
    if (gone.size() + net.added().size() > maxEdits) {
      throw new TooManyEdits(
          new InputException("the write adds or deletes more than " + maxEdits + " triples"));
    }
    if (gone.isEmpty() && net.added().isEmpty()) {
      return List.of();
    }
    List<RequestedEdit> edits = new ArrayList<>();
    gone.stream()
        .map(Quad::getGraph)
        .distinct()
        .forEach(name -> edits.add(new RequestedEdit.EmptyGraph(name)));
    gone.forEach(quad -> edits.add(new RequestedEdit.Delete(quad.asTriple(), quad.getGraph())));
    wanted.forEach(quad -> edits.add(new RequestedEdit.Add(quad.asTriple(), quad.getGraph())));
    edits.add(new RequestedEdit.ForgetUnusedTerms());
    return edits;
  }

  /**
   * The sent triples in their graphs. A structure of blank nodes that equals one which it replaces
   * takes that one's nodes, so that it is no edit. Any other gets nodes that the dataset lacks.
   */
  private List<Quad> placed(Document dataset, Map<Node, Node> replacedLabels) {
    Map<Node, Node> nodes = new HashMap<>();
    replacedLabels.forEach((stored, canonical) -> nodes.put(canonical, stored));
    Supplier<Node> unused = ChangeReader.newBlanks(String.valueOf(graph), dataset);
    List<Quad> quads = new ArrayList<>();
    for (Quad quad : quadsOf(sent.canonical(), null)) {
      Node[] terms = {
        graph == null ? quad.getGraph() : graph,
        quad.getSubject(),
        quad.getPredicate(),
        quad.getObject()
      };
      for (int at = 0; at < terms.length; at++) {
        if (terms[at].isBlank()) {
          terms[at] =
              nodes.computeIfAbsent(terms[at], own -> dataset.mentions(own) ? unused.get() : own);
        }
      }
      quads.add(Quad.create(terms[0], terms[1], terms[2], terms[3]));
    }
    return quads;
  }

  private static List<Quad> quadsOf(Document dataset, @Nullable Node graph) {
    int id = graph == null ? 0 : dataset.terms().find(graph);
    return IntStream.range(0, dataset.size())
        .filter(row -> graph == null || dataset.graph(row) == id)
        .mapToObj(dataset::quad)
        .toList();
  }

  private static RefusedRequest noSuchGraph(Node graph) {
    return new RefusedRequest(
        RefusedRequest.Reason.NOT_FOUND, "there is no graph <" + graph.getURI() + ">");
  }
}
