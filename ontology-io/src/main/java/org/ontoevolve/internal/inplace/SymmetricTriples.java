package org.ontoevolve.internal.inplace;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.RequestedEdit;

/**
 * The triples that say the same when they are turned round. In the OWL syntaxes such an axiom has
 * no direction, so the one that reading gives it must not matter.
 */
final class SymmetricTriples {
  private static final Set<Node> PREDICATES =
      Stream.of(
              "equivalentClass",
              "disjointWith",
              "equivalentProperty",
              "propertyDisjointWith",
              "inverseOf",
              "sameAs",
              "differentFrom")
          .map(OwlTerms::owl)
          .collect(Collectors.toUnmodifiableSet());

  private SymmetricTriples() {}

  /** A document with each such triple, and each annotation of one, in both directions. */
  static Document bothWays(Document document) {
    TripleLookup triples = TripleLookup.of(document);
    List<Quad> mirrors =
        IntStream.range(0, document.size())
            .mapToObj(row -> document.quad(row).asTriple())
            .flatMap(triple -> mirrors(triple, triples))
            .distinct()
            .map(triple -> Quad.create(Quad.defaultGraphIRI, triple))
            .toList();
    return document.apply(new Patch(List.of(), mirrors)).canonical();
  }

  private static Stream<Triple> mirrors(Triple triple, TripleLookup triples) {
    if (isSymmetric(triple)) {
      return Stream.of(turned(triple));
    }
    Node note = triple.getSubject();
    return annotatesOne(triple)
        ? Stream.concat(
            triples.objects(note, OwlTerms.ANNOTATED_SOURCE).stream()
                .map(source -> Triple.create(note, OwlTerms.ANNOTATED_TARGET, source)),
            triples.objects(note, OwlTerms.ANNOTATED_TARGET).stream()
                .map(target -> Triple.create(note, OwlTerms.ANNOTATED_SOURCE, target)))
        : Stream.empty();
  }

  /**
   * Some edits, in the direction that the triples have. A new annotation names its own direction,
   * so beside one the additions stay as they are. An import keeps its own copy of what is deleted.
   */
  static List<RequestedEdit> asWritten(
      List<RequestedEdit> edits, TripleLookup triples, List<Quad> imported) {
    Set<Triple> readOnly =
        imported.stream()
            .map(Quad::asTriple)
            .filter(SymmetricTriples::isSymmetric)
            .collect(Collectors.toSet());
    boolean annotates =
        edits.stream()
            .anyMatch(edit -> edit instanceof RequestedEdit.Add add && annotatesOne(add.triple()));
    List<RequestedEdit> written = new ArrayList<>();
    for (RequestedEdit edit : edits) {
      if (edit instanceof RequestedEdit.Delete delete && hasMirror(delete.triple(), triples)) {
        Triple mirror = turned(delete.triple());
        boolean held = holds(delete.triple(), triples);
        if (held) {
          written.add(edit);
        }
        if (!held || !readOnly.contains(mirror)) {
          written.add(new RequestedEdit.Delete(mirror, delete.graph()));
        }
      } else if (edit instanceof RequestedEdit.Add add
          && !annotates
          && !holds(add.triple(), triples)
          && hasMirror(add.triple(), triples)) {
        written.add(new RequestedEdit.Add(turned(add.triple()), add.graph()));
      } else {
        written.add(edit);
      }
    }
    return written;
  }

  private static boolean hasMirror(Triple triple, TripleLookup triples) {
    return isSymmetric(triple) && holds(turned(triple), triples);
  }

  private static boolean holds(Triple triple, TripleLookup triples) {
    return triples.about(triple.getSubject()).contains(triple);
  }

  /** With a blank subject, owl:inverseOf spells an expression and states nothing. */
  private static boolean isSymmetric(Triple triple) {
    return PREDICATES.contains(triple.getPredicate())
        && !triple.getObject().isLiteral()
        && !(triple.getPredicate().equals(OwlTerms.INVERSE_OF)
            && (triple.getSubject().isBlank() || triple.getObject().isBlank()));
  }

  private static boolean annotatesOne(Triple triple) {
    return triple.getPredicate().equals(OwlTerms.ANNOTATED_PROPERTY)
        && PREDICATES.contains(triple.getObject());
  }

  private static Triple turned(Triple triple) {
    return Triple.create(triple.getObject(), triple.getPredicate(), triple.getSubject());
  }
}
