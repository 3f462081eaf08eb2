package org.ontoevolve.internal.kgcl;

import static org.ontoevolve.internal.axiom.SkosTerms.BROADER;
import static org.ontoevolve.internal.axiom.SkosTerms.IN_SCHEME;
import static org.ontoevolve.internal.axiom.SkosTerms.TOP_CONCEPT_OF;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.kgcl.ThesaurusHabits.LinkEnds;

/** Reads and edits the links of concepts, each from all the ends at which the file writes it. */
record ConceptLinks(KgclWorkspace workspace, AxiomEditor axioms, ThesaurusHabits habits) {
  static final List<Node> MAPPINGS =
      Stream.of("exactMatch", "closeMatch", "broadMatch", "narrowMatch", "relatedMatch")
          .map(SkosTerms::skos)
          .toList();

  /** A term that is typed as a concept, or is no class or property and is described as one. */
  boolean isConcept(Node term) {
    if (workspace.has(term, BuiltInTerms.TYPE, SkosTerms.CONCEPT)) {
      return !workspace.has(term, BuiltInTerms.SUB_CLASS_OF, Node.ANY);
    }
    return !workspace.isClass(term)
        && !workspace.isProperty(term)
        && (workspace.has(term, SkosTerms.PREF_LABEL, Node.ANY)
            || Stream.of(BROADER, SkosTerms.NARROWER, SkosTerms.RELATED, TOP_CONCEPT_OF, IN_SCHEME)
                .anyMatch(property -> !values(term, property).isEmpty()));
  }

  boolean isScheme(Node term) {
    return workspace.has(term, BuiltInTerms.TYPE, SkosTerms.CONCEPT_SCHEME)
        || workspace.has(Node.ANY, IN_SCHEME, term)
        || !values(term, SkosTerms.HAS_TOP_CONCEPT).isEmpty();
  }

  List<Node> values(Node term, Node property) {
    return SkosTerms.linked(TripleLookup.matching(workspace::find), term, property);
  }

  /** A concept and all that lie above it, on ways that do not pass an avoided one. */
  Set<Node> atOrAbove(Node concept, Node avoided) {
    Set<Node> above = new LinkedHashSet<>(List.of(concept));
    for (Deque<Node> pending = new ArrayDeque<>(above); !pending.isEmpty(); ) {
      values(pending.pop(), BROADER).stream()
          .filter(upper -> !upper.equals(avoided) && above.add(upper))
          .forEach(pending::add);
    }
    return above;
  }

  boolean isAtOrAbove(Node upper, Node lower) {
    return atOrAbove(lower, Node.ANY).contains(upper);
  }

  /** The schemes that a concept names or heads, or else those of the concepts above it. */
  List<Node> schemes(Node concept) {
    List<Node> own = ownSchemes(concept).toList();
    return own.isEmpty()
        ? atOrAbove(concept, Node.ANY).stream().flatMap(this::ownSchemes).distinct().toList()
        : own;
  }

  private Stream<Node> ownSchemes(Node concept) {
    return Stream.concat(
            values(concept, IN_SCHEME).stream(), values(concept, TOP_CONCEPT_OF).stream())
        .distinct();
  }

  /** The triples that write a link. */
  List<Triple> written(Triple link) {
    return Stream.concat(Stream.of(link), SkosTerms.inverse(link).stream())
        .filter(workspace::has)
        .distinct()
        .toList();
  }

  /** Writes a link unless it is there, and returns one of its triples. */
  Triple add(Triple link) {
    if (written(link).isEmpty()) {
      spellings(link).forEach(triple -> workspace.add(triple, null));
    }
    return written(link).get(0);
  }

  void delete(Triple link) {
    written(link).forEach(axioms::delete);
    workspace.preferDrop();
  }

  /** Puts a link in the place of another of its property, with that one's annotations. */
  void replace(Triple old, Triple next) {
    if (old.equals(next)) {
      return;
    }
    Optional<Triple> back = SkosTerms.inverse(old).filter(workspace::has);
    if (workspace.has(old)) {
      axioms.replace(old, next);
    }
    back.ifPresent(triple -> axioms.replace(triple, SkosTerms.inverse(next).orElseThrow()));
    if (SkosTerms.inverse(next).isPresent() && ends(next) == LinkEnds.BOTH) {
      spellings(next).forEach(triple -> workspace.add(triple, null));
    }
    workspace.preferDrop();
  }

  /** Says {@code inScheme}, if concepts like this one do. */
  void enter(Node concept, Node scheme) {
    if (habits.namesScheme(values(concept, TOP_CONCEPT_OF).contains(scheme))) {
      workspace.add(concept, IN_SCHEME, scheme);
    }
  }

  void makeTop(Node concept, Node scheme) {
    add(Triple.create(concept, TOP_CONCEPT_OF, scheme));
    enter(concept, scheme);
  }

  private List<Triple> spellings(Triple link) {
    Optional<Triple> inverse = SkosTerms.inverse(link);
    return switch (inverse.isEmpty() ? LinkEnds.FORWARD : ends(link)) {
      case FORWARD -> List.of(link);
      case BACKWARD -> List.of(inverse.orElseThrow());
      case BOTH -> List.of(link, inverse.orElseThrow());
    };
  }

  /**
   * The first link of its kind goes both ways if the edges do. A mapping is the thesaurus's own
   * claim, and says nothing in the name of a concept that the file does not describe.
   */
  private LinkEnds ends(Triple link) {
    Optional<LinkEnds> usual = habits.usualEnds(link.getPredicate());
    if (MAPPINGS.contains(link.getPredicate())) {
      return usual
          .filter(it -> it == LinkEnds.BOTH && isConcept(link.getObject()))
          .orElse(LinkEnds.FORWARD);
    }
    return usual
        .or(() -> habits.usualEnds(BROADER).filter(it -> it == LinkEnds.BOTH))
        .orElse(LinkEnds.FORWARD);
  }
}
