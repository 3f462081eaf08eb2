package org.ontoevolve.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.rdf.CharsetDetector;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Syntax;

/** Looks into a file that an output is about to replace. */
final class ExistingFile {
  private static final int HEAD = 1 << 16;
  private static final String SHACL = "http://www.w3.org/ns/shacl#";

  private ExistingFile() {}

  /** Whether a regular file holds an ontology, even a damaged one. A validation report is none. */
  static boolean holdsOntology(Path file) throws IOException {
    String head = head(file);
    return FormatSniffer.startsAsOntology(head)
        && !(FormatSniffer.mentionsShacl(head) && isValidationReport(file));
  }

  /** The OWL syntax of a file, if there is one that can be read and it is in one of them. */
  static Optional<Syntax> owlSyntax(Path file) {
    try {
      return Files.isRegularFile(file) ? FormatSniffer.owlSyntax(head(file)) : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    }
  }

  /**
   * The text after the leading comments. Only its ASCII matters, so dropping zero bytes and invalid
   * ones serves for every encoding.
   */
  private static String head(Path file) throws IOException {
    try (InputStream stored = new BufferedInputStream(Files.newInputStream(file))) {
      stored.mark(2);
      boolean zipped = CharsetDetector.isGzip(stored.readNBytes(2));
      stored.reset();
      var text =
          new BufferedReader(
              new InputStreamReader(zipped ? new GZIPInputStream(stored) : stored, UTF_8));
      StringBuilder head = new StringBuilder();
      boolean inComment = false;
      for (int c = text.read(); c >= 0 && head.length() < HEAD; c = text.read()) {
        if (c == 0 || c == '\uFEFF' || c == '\uFFFD') {
          continue;
        }
        inComment =
            head.isEmpty() && c != '\n' && c != '\r' && (inComment || "#!%".indexOf(c) >= 0);
        if (!inComment && !(head.isEmpty() && Character.isWhitespace(c))) {
          head.append((char) c);
        }
      }
      return head.toString();
    }
  }

  /** A report says nothing about a named term, other than itself and its results. */
  private static boolean isValidationReport(Path file) {
    Document document;
    try {
      document = RdfReader.read(List.of(file), warning -> {});
    } catch (InputException damaged) {
      return false;
    }
    List<Quad> quads = IntStream.range(0, document.size()).mapToObj(document::quad).toList();
    Set<Node> parts = new HashSet<>();
    quads.stream()
        .filter(quad -> isA(quad, "ValidationReport") || isA(quad, "ValidationResult"))
        .forEach(quad -> parts.add(quad.getSubject()));
    return quads.stream().anyMatch(quad -> isA(quad, "ValidationReport"))
        && quads.stream()
            .map(Quad::getSubject)
            .allMatch(node -> node.isBlank() || parts.contains(node));
  }

  private static boolean isA(Quad quad, String shaclClass) {
    return quad.getPredicate().equals(RDF.Nodes.type)
        && quad.getObject().hasURI(SHACL + shaclClass);
  }
}
