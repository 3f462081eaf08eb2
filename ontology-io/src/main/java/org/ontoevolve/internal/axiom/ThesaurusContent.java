package org.ontoevolve.internal.axiom;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** Tells a thesaurus from an ontology or a data set that borrows some of SKOS. */
public final class ThesaurusContent {
  private static final List<Node> HIERARCHY =
      List.of(
          SkosTerms.BROADER,
          SkosTerms.NARROWER,
          SkosTerms.TOP_CONCEPT_OF,
          SkosTerms.HAS_TOP_CONCEPT);
  private static final Set<String> SCHEMA_TYPES =
      Set.of("owl:Class", "rdfs:Class", "owl:ObjectProperty", "owl:DatatypeProperty");
  private static final Set<String> HEADER_TYPES = Set.of("owl:Ontology", "owl:AnnotationProperty");
  private static final String SKOS_XL = "http://www.w3.org/2008/05/skos-xl#";

  private ThesaurusContent() {}

  /**
   * The number of concepts, if they outnumber all other typed terms, and else 0.
   *
   * @param using gives the triples that have a term as their predicate or object
   */
  public static int conceptsIfMost(Function<Node, Stream<Triple>> using) {
    Set<Node> concepts = new HashSet<>();
    using.apply(SkosTerms.CONCEPT).forEach(triple -> concepts.add(triple.getSubject()));
    for (Node link : HIERARCHY) {
      using
          .apply(link)
          .filter(triple -> triple.getPredicate().equals(link))
          .forEach(
              triple -> {
                if (!link.equals(SkosTerms.HAS_TOP_CONCEPT)) {
                  concepts.add(triple.getSubject());
                }
                if (!link.equals(SkosTerms.TOP_CONCEPT_OF)) {
                  concepts.add(triple.getObject());
                }
              });
    }
    if (concepts.isEmpty()) {
      return 0;
    }
    Set<Node> others = new HashSet<>();
    Set<Node> frame = new HashSet<>();
    using
        .apply(OwlTerms.TYPE)
        .filter(triple -> triple.getSubject().isURI() && triple.getObject().isURI())
        .forEach(triple -> sort(triple.getSubject(), triple.getObject(), concepts, others, frame));
    others.removeAll(concepts);
    others.removeAll(frame);
    return concepts.size() > others.size() ? concepts.size() : 0;
  }

  /** The frame is what any thesaurus has beside its concepts: a header, schemes, labels. */
  private static void sort(
      Node term, Node type, Set<Node> concepts, Set<Node> others, Set<Node> frame) {
    String builtIn = OwlTerms.builtInName(type);
    if (HEADER_TYPES.contains(builtIn)
        || isOfSkos(term)
        || (isOfSkos(type) && !type.equals(SkosTerms.CONCEPT))) {
      frame.add(term);
    } else {
      others.add(term);
    }
    if (SCHEMA_TYPES.contains(builtIn)) {
      concepts.remove(term);
    }
  }

  private static boolean isOfSkos(Node term) {
    return term.getURI().startsWith(SkosTerms.NAMESPACE) || term.getURI().startsWith(SKOS_XL);
  }
}
