package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.TermDictionary;

/** Tells which terms one side took out of use, how, and what took their place. */
final class RetiredTerms {
  private final BothSides sides;
  private final SideEdits side;
  private final MergeInput base;
  private final MergeInput input;
  private final Map<Object, Set<Node>> newTerms = new HashMap<>();
  private final Map<String, Boolean> describedNamespaces = new HashMap<>();

  RetiredTerms(BothSides sides, SideEdits side) {
    this.sides = sides;
    this.side = side;
    this.base = sides.base();
    this.input = side.input();
    for (Node term : side.owners()) {
      if (term.isURI() && !base.mentions(term)) {
        marks(term, input)
            .forEach(mark -> newTerms.computeIfAbsent(mark, unused -> new HashSet<>()).add(term));
      }
    }
  }

  Optional<ConflictKind.Retirement> retirement(Node term) {
    if (!term.isURI() || side.about(term).isEmpty()) {
      return Optional.empty();
    }
    boolean gone = isGone(term) && !isBorrowed(term) && !sides.importedTerms().contains(term);
    boolean obsoleted = input.isObsolete(term) && !base.isObsolete(term);
    if (!gone && !obsoleted) {
      return Optional.empty();
    }
    if (!input.mergedInto(term).isEmpty()
        || input.triples().about(term).stream()
            .anyMatch(it -> it.getObject().equals(MergeVocabulary.TERMS_MERGED))) {
      return Optional.of(ConflictKind.Retirement.MERGED);
    }
    if (obsoleted) {
      return Optional.of(ConflictKind.Retirement.OBSOLETED);
    }
    return Optional.of(
        newIdentifier(term).isPresent()
            ? ConflictKind.Retirement.RENAMED
            : ConflictKind.Retirement.DELETED);
  }

  /** The terms that this side puts in the place of one that it retired. */
  Set<Node> successors(Node term) {
    Set<Node> named = input.replacements(term);
    return named.isEmpty() && isGone(term) ? newIdentifier(term).map(Set::of).orElse(named) : named;
  }

  /** In OBO, a reference that is left over still declares a term whose stanza has gone. */
  boolean isGone(Node term) {
    List<Triple> left = input.triples().about(term);
    if (base.has(term, MergeVocabulary.ID)) {
      return left.stream().allMatch(triple -> triple.getPredicate().equals(OwlTerms.TYPE));
    }
    return left.isEmpty()
        && (base.has(term, OwlTerms.TYPE)
            || (!base.labels(term).isEmpty() && !input.mentions(term)));
  }

  /**
   * Whether the base only declares a term of another vocabulary. Tools write such a declaration
   * with the term's first use, and drop it with the last.
   */
  boolean isBorrowed(Node term) {
    if (!isOnlyDeclared(term)) {
      return false;
    }
    String namespace = term.getURI().replaceFirst("[^/#:]*$", "");
    return namespace.equals(MergeVocabulary.OBO)
        || namespace.equals(MergeVocabulary.IN_OWL)
        || !describedNamespaces.computeIfAbsent(namespace, this::hasDescribedTerm);
  }

  private boolean hasDescribedTerm(String namespace) {
    TermDictionary terms = base.document().terms();
    return IntStream.range(0, terms.size())
        .mapToObj(terms::node)
        .anyMatch(
            term -> term.isURI() && term.getURI().startsWith(namespace) && !isOnlyDeclared(term));
  }

  /** The property of an OBO tag comes with a standard label. */
  private boolean isOnlyDeclared(Node term) {
    boolean isTag =
        (term.getURI().startsWith(MergeVocabulary.OBO)
                || term.getURI().startsWith(MergeVocabulary.IN_OWL))
            && base.triples()
                .contains(Triple.create(term, OwlTerms.TYPE, OwlTerms.owl("AnnotationProperty")));
    return base.triples().about(term).stream()
        .allMatch(
            triple ->
                triple.getPredicate().equals(OwlTerms.TYPE)
                    ? BuiltInTerms.isBuiltIn(triple.getObject())
                    : isTag && MergeVocabulary.LABELS.contains(triple.getPredicate()));
  }

  /** The one new term that is recognized as a term that has gone. */
  private Optional<Node> newIdentifier(Node term) {
    return marks(term, base).stream()
        .map(mark -> newTerms.getOrDefault(mark, Set.of()))
        .filter(candidates -> candidates.size() == 1)
        .map(candidates -> candidates.iterator().next())
        .findFirst();
  }

  /** What a term keeps under another identifier: a label, a definition, or else all its links. */
  private static List<Object> marks(Node term, MergeInput input) {
    List<Object> marks = new ArrayList<>(input.labels(term));
    input.texts(term, MergeVocabulary.DEFINITIONS).stream()
        .filter(
            text ->
                input.triples().pointingAt(text).stream()
                        .filter(it -> it.getSubject().isURI())
                        .count()
                    == 1)
        .forEach(marks::add);
    if (marks.isEmpty()) {
      Set<List<Node>> links = new HashSet<>();
      input
          .triples()
          .about(term)
          .forEach(it -> links.add(List.of(it.getPredicate(), open(it.getObject()))));
      input
          .triples()
          .pointingAt(term)
          .forEach(it -> links.add(List.of(open(it.getSubject()), it.getPredicate())));
      marks.add(
          links.size() > 2 ? links : List.of(links, term.getURI().replaceFirst(".*[/#:]", "")));
    }
    return marks;
  }

  private static Node open(Node node) {
    return node.isBlank() ? Node.ANY : node;
  }
}
