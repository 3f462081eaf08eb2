package org.ontoevolve.internal.benchmark.runs;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;

/** Compares whole files, triple by triple. */
final class GraphComparison {
  private GraphComparison() {}

  static Document read(Path file) {
    return RdfReader.read(List.of(file), warning -> {});
  }

  static List<Quad> quads(Document document) {
    return IntStream.range(0, document.size()).mapToObj(document::quad).toList();
  }

  /** The patch that leads from one to the other. */
  static Patch difference(Document from, Document to) {
    return new Patch(without(from, to), without(to, from));
  }

  /** How the result differs from what was expected, if it does. */
  static Optional<String> mismatch(Document expected, Document result) {
    Patch patch = difference(expected, result);
    List<Quad> examples = patch.deleted().isEmpty() ? patch.added() : patch.deleted();
    return examples.stream()
        .findFirst()
        .map(
            quad ->
                "triples missing: %d, extra: %d, such as %s"
                    .formatted(
                        patch.deleted().size(),
                        patch.added().size(),
                        NTriples.line(quad.asTriple())));
  }

  private static List<Quad> without(Document document, Document other) {
    Set<Quad> excluded = new HashSet<>(quads(other));
    return quads(document).stream().filter(quad -> !excluded.contains(quad)).toList();
  }
}
