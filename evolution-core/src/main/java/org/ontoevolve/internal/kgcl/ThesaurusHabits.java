package org.ontoevolve.internal.kgcl;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.axiom.ThesaurusContent;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;

/** How a thesaurus writes its links, labels and schemes, judged before the change. */
final class ThesaurusHabits {
  /** From which ends a link is written: that of its subject, that of its object, or both. */
  enum LinkEnds {
    FORWARD,
    BACKWARD,
    BOTH
  }

  private final KgclWorkspace workspace;
  private final TermOrigins origins;
  private final Map<Node, List<Triple>> byProperty = new HashMap<>();
  private final Map<Node, Optional<LinkEnds>> ends = new HashMap<>();
  private final Map<String, Boolean> answers = new HashMap<>();
  private final Map<Node, Boolean> copies = new HashMap<>();

  ThesaurusHabits(KgclWorkspace workspace, TermOrigins origins) {
    this.workspace = workspace;
    this.origins = origins;
  }

  /** The triples of a property in the user's own files. */
  List<Triple> written(Node property) {
    return byProperty.computeIfAbsent(
        property,
        unused ->
            using(property).filter(it -> it.getPredicate().equals(property)).distinct().toList());
  }

  private Stream<Triple> using(Node term) {
    return origins.ownQuadsUsing(term).map(Quad::asTriple);
  }

  /** Whether the file consists mostly of concepts, or of nothing but a scheme so far. */
  boolean isThesaurus() {
    return answers.computeIfAbsent(
        "thesaurus",
        unused ->
            ThesaurusContent.conceptsIfMost(this::using) > 0
                || (!schemes().isEmpty() && !workspace.mentions(BuiltInTerms.owl("Class"))));
  }

  /** The ends from which most links of a property with an inverse are written, if there are any. */
  Optional<LinkEnds> usualEnds(Node property) {
    return ends.computeIfAbsent(property, this::countEnds);
  }

  private Optional<LinkEnds> countEnds(Node property) {
    Set<Triple> forward = new HashSet<>(written(property));
    List<Triple> backward =
        written(SkosTerms.inverse(property).orElseThrow()).stream()
            .flatMap(link -> SkosTerms.inverse(link).stream())
            .toList();
    long both = backward.stream().filter(forward::contains).count();
    if (forward.isEmpty() && backward.isEmpty()) {
      return Optional.empty();
    }
    if (2 * both > forward.size() + backward.size() - both) {
      return Optional.of(LinkEnds.BOTH);
    }
    return Optional.of(backward.size() > forward.size() ? LinkEnds.BACKWARD : LinkEnds.FORWARD);
  }

  /**
   * Whether two properties outside SKOS are declared inverse, or one nearly always has the other
   * going back.
   */
  boolean areInverse(Node one, Node other) {
    Node inverseOf = BuiltInTerms.owl("inverseOf");
    return SkosTerms.inverse(other).isEmpty()
        && answers.computeIfAbsent(
            "inverse " + one + " " + other,
            unused ->
                workspace.has(one, inverseOf, other)
                    || workspace.has(other, inverseOf, one)
                    || isMirrored(one, other)
                    || isMirrored(other, one));
  }

  private boolean isMirrored(Node property, Node back) {
    Set<Triple> backs = new HashSet<>(written(back));
    long mirrored =
        written(property).stream()
            .filter(it -> backs.contains(Triple.create(it.getObject(), back, it.getSubject())))
            .count();
    return mirrored > 0 && 10 * mirrored >= 9L * written(property).size();
  }

  /** Whether most preferred labels stand a second time under this property. */
  boolean copiesLabels(Node property) {
    return !(property.isURI() && property.getURI().startsWith(SkosTerms.NAMESPACE))
        && copies.computeIfAbsent(
            property,
            unused -> {
              Set<Triple> all = new HashSet<>(written(property));
              return TermHabits.isMostly(
                  written(SkosTerms.PREF_LABEL),
                  it -> all.contains(Triple.create(it.getSubject(), property, it.getObject())));
            });
  }

  /** The properties that repeat preferred labels. A few concepts show which are worth counting. */
  List<Node> labelCopies() {
    return written(SkosTerms.PREF_LABEL).stream()
        .limit(50)
        .flatMap(it -> workspace.find(it.getSubject(), Node.ANY, it.getObject()).stream())
        .map(Triple::getPredicate)
        .distinct()
        .filter(this::copiesLabels)
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  /** The language of most preferred labels, which may be none; empty if no language has most. */
  Optional<String> mainLanguage() {
    List<String> languages =
        written(SkosTerms.PREF_LABEL).stream()
            .map(Triple::getObject)
            .filter(Node::isLiteral)
            .map(Node::getLiteralLanguage)
            .toList();
    return languages.isEmpty()
        ? Optional.of("")
        : TermHabits.commonest(languages).filter(it -> TermHabits.isMostly(languages, it::equals));
  }

  /** The schemes that have concepts, or else those that are declared. */
  List<Node> schemes() {
    List<Node> schemes =
        Stream.of(SkosTerms.HAS_TOP_CONCEPT, SkosTerms.TOP_CONCEPT_OF, SkosTerms.IN_SCHEME)
            .flatMap(property -> written(property).stream())
            .map(
                it ->
                    it.getPredicate().equals(SkosTerms.HAS_TOP_CONCEPT)
                        ? it.getSubject()
                        : it.getObject())
            .toList();
    return (schemes.isEmpty()
            ? using(SkosTerms.CONCEPT_SCHEME).map(Triple::getSubject)
            : schemes.stream())
        .filter(Node::isURI)
        .distinct()
        .sorted(NodeOrder.INSTANCE)
        .toList();
  }

  /** Whether most of the top concepts, or of the others, say {@code inScheme}. */
  boolean namesScheme(boolean top) {
    return answers.computeIfAbsent(
        "inScheme " + top,
        unused -> {
          Set<Node> tops = lowerEnds(SkosTerms.TOP_CONCEPT_OF);
          Set<Node> named = new HashSet<>();
          written(SkosTerms.IN_SCHEME).forEach(it -> named.add(it.getSubject()));
          List<Node> peers = concepts().filter(it -> tops.contains(it) == top).toList();
          return peers.isEmpty()
              ? !named.isEmpty() || (!top && !schemes().isEmpty())
              : TermHabits.isMostly(peers, named::contains);
        });
  }

  /** Whether most concepts without a broader one are top concepts, if there are any. */
  boolean listsTopConcepts() {
    return answers.computeIfAbsent(
        "top",
        unused -> {
          List<Node> roots =
              concepts().filter(Predicate.not(lowerEnds(SkosTerms.BROADER)::contains)).toList();
          Set<Node> tops = lowerEnds(SkosTerms.TOP_CONCEPT_OF);
          return roots.isEmpty() || TermHabits.isMostly(roots, tops::contains);
        });
  }

  /** The concepts in use. */
  private Stream<Node> concepts() {
    Set<Node> all = lowerEnds(SkosTerms.BROADER);
    all.addAll(lowerEnds(SkosTerms.TOP_CONCEPT_OF));
    using(SkosTerms.CONCEPT).forEach(it -> all.add(it.getSubject()));
    deprecations().forEach(mark -> all.remove(mark.getSubject()));
    return all.stream();
  }

  /** The triples that mark terms as deprecated. */
  List<Triple> deprecations() {
    return using(ObsoletionMarker.TRUE).filter(SkosTerms::marksDeprecated).toList();
  }

  /** The terms that have a value of a property, from whichever end that is written. */
  Set<Node> lowerEnds(Node property) {
    Set<Node> terms = new HashSet<>();
    written(property).forEach(it -> terms.add(it.getSubject()));
    written(SkosTerms.inverse(property).orElseThrow()).forEach(it -> terms.add(it.getObject()));
    return terms;
  }
}
