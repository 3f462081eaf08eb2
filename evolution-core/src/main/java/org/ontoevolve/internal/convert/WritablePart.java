package org.ontoevolve.internal.convert;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.format.RdfWriter;
import org.ontoevolve.internal.obo.OboWriter;
import org.ontoevolve.internal.owlapi.OwlWriter;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.rdf.UnwritableContent;

/** Writes as much of a document as a syntax's writer accepts, leaving out whole statements. */
final class WritablePart {
  private final Document document;
  private final Syntax syntax;
  private final TripleLookup lookup;

  private WritablePart(Document document, Syntax syntax) {
    this.document = document;
    this.syntax = syntax;
    this.lookup = TripleLookup.of(document);
  }

  /**
   * The bytes of the file.
   *
   * @throws InputException if leaving statements out does not help
   */
  static byte[] write(Document document, Syntax syntax) {
    Document rest = document;
    while (true) {
      try {
        return bytes(rest, syntax);
      } catch (InputException refusal) {
        List<Quad> refused = new WritablePart(rest, syntax).refused();
        if (refused.isEmpty()) {
          throw refusal;
        }
        rest = rest.apply(new Patch(refused, List.of())).canonical();
      }
    }
  }

  private static byte[] bytes(Document document, Syntax syntax) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      RdfWriter.stream(document, syntax, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private List<Quad> refused() {
    StatementFinder finder = new StatementFinder(lookup);
    List<OwlStatement> named = finder.statementsOf(namedByWriter());
    List<OwlStatement> refused = named;
    // One axiom that OBO cannot hold makes its writer name all that have no clause.
    if (named.isEmpty() || syntax == Syntax.OBO) {
      refused =
          refusedAmong(
              named.isEmpty() ? finder.statementsOf(quads().map(Quad::asTriple).toList()) : named);
    }
    Set<Triple> gone = Set.copyOf(finder.triplesOnlyOf(refused.isEmpty() ? named : refused));
    return quads().filter(quad -> gone.contains(quad.asTriple())).toList();
  }

  private List<Triple> namedByWriter() {
    try {
      return switch (syntax) {
        case OBO ->
            OboWriter.write(document).lost().stream()
                .map(row -> document.quad(row).asTriple())
                .toList();
        case FUNCTIONAL, MANCHESTER, OWLXML -> OwlWriter.write(document, syntax).lost();
        default -> List.of();
      };
    } catch (UnwritableContent unnamed) {
      return List.of();
    }
  }

  /** Halves the suspects until each that is refused stands alone. */
  private List<OwlStatement> refusedAmong(List<OwlStatement> suspects) {
    if (suspects.isEmpty() || isAccepted(suspects)) {
      return List.of();
    }
    if (suspects.size() == 1) {
      return suspects;
    }
    int half = suspects.size() / 2;
    return Stream.concat(
            refusedAmong(suspects.subList(0, half)).stream(),
            refusedAmong(suspects.subList(half, suspects.size())).stream())
        .toList();
  }

  /**
   * What OBO and Manchester syntax make of a statement depends on the kinds of its terms, so those
   * come along. Of an OWL syntax only the spelling is tried: what has no place among a few
   * statements may have one among all, and the writer names the rest once it can spell them.
   */
  private boolean isAccepted(List<OwlStatement> statements) {
    List<Triple> triples =
        statements.stream().flatMap(statement -> statement.triples().stream()).toList();
    Stream<Triple> context =
        syntax == Syntax.OBO || syntax == Syntax.MANCHESTER
            ? declarations(triples)
            : Stream.empty();
    Document some =
        Document.of(
            Stream.concat(triples.stream(), context)
                .map(triple -> Quad.create(Quad.defaultGraphIRI, triple))
                .toList(),
            document.prefixes());
    try {
      if (syntax.isOwl()) {
        OwlWriter.write(some, syntax);
      } else {
        bytes(some, syntax);
      }
      return true;
    } catch (InputException | UnwritableContent refusal) {
      return false;
    }
  }

  private Stream<Triple> declarations(List<Triple> triples) {
    Stream<Node> terms =
        triples.stream()
            .flatMap(
                triple ->
                    Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()));
    return Stream.concat(terms, OwlWriter.headerOf(lookup).stream())
        .filter(Node::isURI)
        .distinct()
        .flatMap(term -> lookup.about(term).stream())
        .filter(
            triple ->
                triple.getPredicate().equals(OwlTerms.TYPE)
                    && OwlTerms.builtInName(triple.getObject()).startsWith("owl:")
                    && !OwlTerms.mayStateLogicalAxiom(triple));
  }

  private Stream<Quad> quads() {
    return IntStream.range(0, document.size()).mapToObj(document::quad);
  }
}
