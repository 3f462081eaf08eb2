package org.ontoevolve.internal.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.UnreadImports;

/**
 * All that a document imports, directly or not.
 *
 * @param quads those of each file in its own graph, with blank nodes that no other file has
 * @param unread the IRIs of the imports that were looked for in vain
 * @param given the keys of the ontologies that were handed over; null if files were looked for
 */
public record ImportedOntologies(
    List<Path> files, List<Quad> quads, List<String> unread, @Nullable Set<String> given) {
  /** No import was looked for. */
  public static final ImportedOntologies NONE =
      new ImportedOntologies(List.of(), List.of(), List.of(), null);

  static ImportedOntologies of(Map<Path, Document> documents, List<String> unread) {
    return new ImportedOntologies(List.copyOf(documents.keySet()), quads(documents), unread, null);
  }

  /** Ontologies that were handed over, by their IRIs. All count, and nothing else is looked for. */
  public static ImportedOntologies given(Map<String, Document> documents) {
    Set<String> keys = new HashSet<>();
    documents.forEach(
        (iri, document) -> {
          keys.add(UnreadImports.key(iri));
          keys.addAll(UnreadImports.declared(document));
        });
    return new ImportedOntologies(List.of(), quads(documents), List.of(), Set.copyOf(keys));
  }

  /** If they were handed over: the same, knowing which imports a document with them still lacks. */
  public ImportedOntologies within(Supplier<Document> whole) {
    Set<String> keys = given;
    if (keys == null) {
      return this;
    }
    List<String> lacking =
        UnreadImports.absent(whole.get()).stream()
            .filter(iri -> !keys.contains(UnreadImports.key(iri)))
            .toList();
    return new ImportedOntologies(files, quads, lacking, keys);
  }

  /** A warning for each import that was not handed over. A catalog has reasons of its own. */
  public List<String> warnings() {
    return given == null
        ? List.of()
        : unread.stream()
            .map(
                iri ->
                    "the import <"
                        + iri
                        + "> is not checked: it is not among the knowledge base's imports, and nothing is fetched")
            .toList();
  }

  private static <T> List<Quad> quads(Map<T, Document> documents) {
    List<T> files = List.copyOf(documents.keySet());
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
    return List.copyOf(quads);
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
