package org.ontoevolve.internal.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.Patch;

/**
 * All that a document imports, directly or not.
 *
 * @param quads those of each file in its own graph, with blank nodes that no other file has
 * @param unread the IRIs of the imports that were looked for in vain
 */
public record ImportedOntologies(List<Path> files, List<Quad> quads, List<String> unread) {
  /** No import was looked for. */
  public static final ImportedOntologies NONE =
      new ImportedOntologies(List.of(), List.of(), List.of());

  static ImportedOntologies of(Map<Path, Document> documents, List<String> unread) {
    List<Path> files = List.copyOf(documents.keySet());
    List<Quad> quads = new ArrayList<>();
    documents.forEach(
        (file, document) -> {
          Node graph = ImportGraphs.graphOf(file.toString());
          String scope = "import" + files.indexOf(file) + "-";
          for (int row = 0; row < document.size(); row++) {
            Quad quad = document.quad(row);
            quads.add(
                Quad.create(
                    graph,
                    scoped(quad.getSubject(), scope),
                    quad.getPredicate(),
                    scoped(quad.getObject(), scope)));
          }
        });
    return new ImportedOntologies(files, List.copyOf(quads), unread);
  }

  private static Node scoped(Node term, String scope) {
    return term.isBlank() ? NodeFactory.createBlankNode(scope + term.getBlankNodeLabel()) : term;
  }

  /** The imports alone. */
  public Document document() {
    return Document.of(quads, Map.of());
  }

  /** A document with the imports beside it. It keeps its prefixes and blank labels. */
  public Document addedTo(Document own) {
    return own.apply(new Patch(List.of(), quads));
  }

  /** The reverse of {@link #addedTo}. */
  public Document removedFrom(Document whole) {
    return whole.apply(new Patch(quads, List.of()));
  }
}
