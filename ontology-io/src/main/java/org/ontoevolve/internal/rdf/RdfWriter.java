package org.ontoevolve.internal.rdf;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.obo.OboWriter;

/** Writes documents and patches. The bytes depend on the quads and the prefixes alone. */
public final class RdfWriter {
  private static final int LOST_SHOWN = 10;

  private RdfWriter() {}

  /**
   * Writes the canonical document atomically, in the syntax of the extension.
   *
   * @throws InputException if the file cannot be written, or its syntax cannot hold the document
   */
  public static void write(Document document, Path target) {
    try (AtomicFile file = stage(document, target)) {
      file.commit();
    }
  }

  /** Like {@link #write}, but the target changes only when the result is committed. */
  public static AtomicFile stage(Document document, Path target) {
    Syntax syntax = syntaxOf(target);
    checkGraphs(document, target);
    try {
      return AtomicFile.stage(
          target,
          file -> {
            try (OutputStream out =
                Syntax.isGzipName(target.toString()) ? new QuickGzip(file) : file) {
              // OBO shows no blank labels.
              write(
                  syntax == Syntax.OBO ? document : document.canonical(), syntax, new Output(out));
            }
          });
    } catch (Unwritable e) {
      throw refusal(target, String.valueOf(e.getMessage()));
    }
  }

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
          new Output(out));
    } catch (Unwritable e) {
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

  /** Whether the file's extension is that of an RDF syntax. */
  public static boolean isRdfName(Path file) {
    return Syntax.ofName(file.toString()) != null;
  }

  /** Fails now on an unknown extension, or a place that cannot be written. */
  public static void checkTarget(Path target) {
    AtomicFile.checkTarget(target);
    syntaxOf(target);
  }

  /** Like {@link #checkTarget(Path)}, and fails too if the document's graph names would be lost. */
  public static void checkTarget(Path target, Document document) {
    checkTarget(target);
    checkGraphs(document, target);
  }

  /** The patch as RDF Patch: its D lines, then its A lines, each in the given order. */
  public static String patchText(Patch patch) {
    StringBuilder text = new StringBuilder();
    patch.deleted().forEach(quad -> text.append("D ").append(NTriples.line(quad)).append('\n'));
    patch.added().forEach(quad -> text.append("A ").append(NTriples.line(quad)).append('\n'));
    return text.toString();
  }

  private static Syntax syntaxOf(Path target) {
    Syntax syntax = Syntax.ofName(target.toString());
    if (syntax == null) {
      throw new InputException(
          "cannot tell the syntax of "
              + target
              + " from its name; end it in .ttl, .nt, .nq, .trig, .rdf, .owl, .jsonld or .obo, with .gz after that for gzip");
    }
    return syntax;
  }

  private static void checkGraphs(Document document, Path target) {
    if (!syntaxOf(target).hasGraphs()
        && IntStream.range(0, document.size())
            .anyMatch(row -> document.graph(row) != document.graph(0))) {
      throw refusal(
          target,
          "the triples lie in several graphs, whose names would be lost; use .trig, .nq or .jsonld");
    }
  }

  private static InputException refusal(Path target, String reason) {
    return new InputException("cannot write " + target + " as " + syntaxOf(target) + ": " + reason);
  }

  private static void write(Document document, Syntax syntax, Output out) throws IOException {
    switch (syntax) {
      case NTRIPLES, NQUADS -> writeLines(document, syntax.hasGraphs(), out);
      case TURTLE, TRIG -> new TurtleWriter(document, out).write(syntax.hasGraphs());
      case RDFXML -> new RdfXmlWriter(document, out).write();
      case OBO -> out.add(obo(document));
      case JSONLD -> new JsonLdWriter(document, out).write();
    }
    out.flush();
  }

  private static String obo(Document document) {
    OboWriter.Draft draft = OboWriter.write(document);
    int lost = draft.lost().size();
    if (lost > 0) {
      throw new Unwritable(
          "it has no place for "
              + (lost == 1 ? "this triple" : "these " + lost + " triples")
              + draft.lost().stream()
                  .map(document::quad)
                  .sorted(Comparator.comparing(quad -> quad.getSubject().isBlank()))
                  .limit(LOST_SHOWN)
                  .map(quad -> "\n  " + NTriples.line(quad.asTriple()))
                  .collect(
                      Collectors.joining(
                          "",
                          ", which an RDF syntax would keep:",
                          lost > LOST_SHOWN ? "\n  ..." : "")));
    }
    return draft.text();
  }

  private static void writeLines(Document document, boolean withGraphs, Output out)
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

  /** Level 3 is quicker than the default level, for a slightly larger file. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(3);
    }
  }
}
