package org.ontoevolve.internal.convert;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;

/** A document in another syntax, with the ways in which reading that differs from the original. */
public final class ConvertedDocument {
  private final Document source;
  private final Syntax syntax;
  private final byte[] bytes;
  private final Document result;
  private final Patch difference;
  private final List<Node> lostGraphs;

  /** Converts a document with canonical blank labels. */
  public ConvertedDocument(Document source, Syntax syntax) {
    this.source = source;
    this.syntax = syntax;
    boolean flattened = !syntax.hasGraphs() && source.hasNamedGraphs();
    Document flat =
        flattened
            ? Document.of(
                    quads()
                        .map(quad -> Quad.create(Quad.defaultGraphIRI, quad.asTriple()))
                        .toList(),
                    source.prefixes())
                .canonical()
            : source;
    bytes = WritablePart.write(flat, syntax);
    result = RdfReader.parse(bytes, "the converted file", syntax, warning -> {});
    Patch patch = DocumentDiff.patch(flat, result);
    lostGraphs = flattened ? quads().map(Quad::getGraph).distinct().toList() : List.of();
    if (patch.deleted().isEmpty()) {
      difference = patch;
    } else {
      StatementSurplus before = new StatementSurplus(flat, patch.deleted());
      StatementSurplus after = new StatementSurplus(result, patch.added());
      difference = new Patch(before.over(after), after.over(before));
    }
  }

  public Document source() {
    return source;
  }

  public Syntax syntax() {
    return syntax;
  }

  /** What reading the new file gives. */
  public Document result() {
    return result;
  }

  /** The statements that the syntax cannot hold, as deletions, and those that it adds. */
  public Patch difference() {
    return difference;
  }

  /** The name of the only graph, if the syntax has no place for it. */
  public Optional<Node> droppedGraphName() {
    return lostGraphs.size() == 1 ? Optional.of(lostGraphs.get(0)) : Optional.empty();
  }

  /** The named graphs that can no longer be told apart. */
  public List<Node> mergedGraphs() {
    return lostGraphs.size() < 2
        ? List.of()
        : lostGraphs.stream().filter(graph -> !Quad.isDefaultGraph(graph)).toList();
  }

  public boolean isLossless() {
    return difference.deleted().isEmpty() && mergedGraphs().isEmpty();
  }

  /** Writes the file, whatever it lacks. */
  public void writeTo(OutputTarget target) {
    target.withBytes(out -> out.write(bytes)).write();
  }

  private Stream<Quad> quads() {
    return IntStream.range(0, source.size()).mapToObj(source::quad);
  }
}
