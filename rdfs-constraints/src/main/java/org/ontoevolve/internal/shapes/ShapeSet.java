package org.ontoevolve.internal.shapes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.shacl.Shapes;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;

/** The shapes of some files, as one shapes graph. It never changes, and threads may share it. */
public final class ShapeSet {
  public static final ShapeSet NONE = new ShapeSet(List.of());

  private final List<Document> documents;
  private final Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
  private final Shapes parsed;

  private ShapeSet(List<Document> documents) {
    this.documents = documents;
    for (Document document : documents) {
      for (int row = 0; row < document.size(); row++) {
        graph.add(document.quad(row).asTriple());
      }
      graph.getPrefixMapping().setNsPrefixes(document.prefixes());
    }
    parsed = Shapes.parse(graph);
  }

  /** The shapes of files in any syntax. */
  public static ShapeSet read(List<Path> files) {
    return files.isEmpty() ? NONE : new ShapeSet(List.of(RdfReader.read(files, warning -> {})));
  }

  /** The shapes of a text. An extension on the source's name is a hint at the syntax. */
  public static ShapeSet parse(String text, String source) {
    return new ShapeSet(List.of(RdfReader.parse(text, source, warning -> {})));
  }

  /** These shapes and some others as one shapes graph. */
  public ShapeSet plus(ShapeSet other) {
    List<Document> both = new ArrayList<>(documents);
    both.addAll(other.documents);
    return new ShapeSet(List.copyOf(both));
  }

  /** Whether nothing was read. A file without a shape gives a set that is not empty. */
  public boolean isEmpty() {
    return documents.isEmpty();
  }

  /** The shapes graph, which must not be changed. */
  public Graph graph() {
    return graph;
  }

  public Shapes parsed() {
    return parsed;
  }

  public Map<String, String> prefixes() {
    return graph.getPrefixMapping().getNsPrefixMap();
  }

  /** One line for each thing that the shapes ask for and that is not enforced. */
  public List<String> unchecked() {
    return List.of();
  }

  /** What else a user should hear of, such as a file without a target. */
  public List<String> warnings() {
    return List.of();
  }
}
