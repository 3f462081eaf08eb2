package org.ontoevolve.internal.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.obo.OboWriter;
import org.ontoevolve.internal.owlapi.OwlWriter;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.JsonLdWriter;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RdfXmlWriter;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.TermTexts;
import org.ontoevolve.internal.rdf.TextOutput;
import org.ontoevolve.internal.rdf.TurtleWriter;
import org.ontoevolve.internal.rdf.UnwritableContent;

/** Writes documents and patches. The bytes depend on the quads and the prefixes alone. */
public final class RdfWriter {
  private static final int LOST_SHOWN = 10;

  private RdfWriter() {}

  /**
   * Writes a document with its blank nodes labelled as they are. A syntax without named graphs gets
   * their union.
   *
   * @throws InputException if the syntax cannot hold the document
   */
  public static void stream(Document document, Syntax syntax, OutputStream out) throws IOException {
    try {
      write(
          syntax.hasGraphs() || !document.hasNamedGraphs() ? document : union(document),
          syntax,
          new TextOutput(out));
    } catch (UnwritableContent e) {
      throw new InputException("cannot write the graph as " + syntax + ": " + e.getMessage());
    }
  }

  private static Document union(Document document) {
    return Document.of(
        IntStream.range(0, document.size())
            .mapToObj(row -> Quad.create(Quad.defaultGraphIRI, document.quad(row).asTriple()))
            .toList(),
        document.prefixes());
  }

  /** The patch as RDF Patch: its D lines, then its A lines, each in the given order. */
  public static String patchText(Patch patch) {
    StringBuilder text = new StringBuilder();
    patch.deleted().forEach(quad -> text.append("D ").append(NTriples.line(quad)).append('\n'));
    patch.added().forEach(quad -> text.append("A ").append(NTriples.line(quad)).append('\n'));
    return text.toString();
  }

  /** Throws {@link UnwritableContent} if the syntax cannot hold the document. */
  static void write(Document document, Syntax syntax, TextOutput out) throws IOException {
    switch (syntax) {
      case NTRIPLES, NQUADS -> writeLines(document, syntax.hasGraphs(), out);
      case TURTLE, TRIG -> new TurtleWriter(document, out).write(syntax.hasGraphs());
      case RDFXML -> new RdfXmlWriter(document, out).write();
      case FUNCTIONAL, MANCHESTER, OWLXML -> out.add(owl(document, syntax));
      case OBO -> out.add(obo(document));
      case JSONLD -> new JsonLdWriter(document, out).write();
    }
    out.flush();
  }

  private static String obo(Document document) {
    OboWriter.Draft draft = OboWriter.write(document);
    requireNoneLost(draft.lost().stream().map(row -> document.quad(row).asTriple()).toList());
    return draft.text();
  }

  private static String owl(Document document, Syntax syntax) {
    OwlWriter.OwlDraft draft = OwlWriter.write(document, syntax);
    requireNoneLost(draft.lost());
    return draft.text();
  }

  private static void requireNoneLost(List<Triple> lost) {
    if (!lost.isEmpty()) {
      throw new UnwritableContent(
          "it has no place for "
              + (lost.size() == 1 ? "this triple" : "these " + lost.size() + " triples")
              + lost.stream()
                  .sorted(Comparator.comparing(triple -> triple.getSubject().isBlank()))
                  .limit(LOST_SHOWN)
                  .map(triple -> "\n  " + NTriples.line(triple))
                  .collect(
                      Collectors.joining(
                          "",
                          ", which an RDF syntax would keep:",
                          lost.size() > LOST_SHOWN ? "\n  ..." : "")));
    }
  }

  private static void writeLines(Document document, boolean withGraphs, TextOutput out)
      throws IOException {
    TermTexts texts = new TermTexts(document.terms(), NTriples::term);
    int defaultGraph = document.terms().find(Quad.defaultGraphIRI);
    for (int row = 0; row < document.size(); row++) {
      out.add(texts.of(document.subject(row)))
          .add(" ")
          .add(texts.of(document.predicate(row)))
          .add(" ")
          .add(texts.of(document.object(row)));
      if (withGraphs && document.graph(row) != defaultGraph) {
        out.add(" ").add(texts.of(document.graph(row)));
      }
      out.add(" .\n");
    }
  }
}
