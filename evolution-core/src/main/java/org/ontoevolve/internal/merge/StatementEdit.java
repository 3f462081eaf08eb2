package org.ontoevolve.internal.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementKey;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.rdf.NodeOrder;

/**
 * What one side did to one statement: added it, deleted it, or changed its annotations.
 *
 * @param owners its subject, and if that has no name, the nodes above it up to a named term
 * @param held the nodes without a name that it leads to
 */
record StatementEdit(
    MergeSide side,
    @Nullable KeyedStatement before,
    @Nullable KeyedStatement after,
    StatementPlace place,
    List<Node> owners,
    Set<Node> held) {

  /** The statement as the side has it, or else as the base had it. */
  KeyedStatement statement() {
    return after != null ? after : Objects.requireNonNull(before);
  }

  StatementKey key() {
    return statement().key();
  }

  boolean adds() {
    return before == null;
  }

  boolean deletes() {
    return after == null;
  }

  /** Equal for two statements of one slot that give the same value. */
  String value() {
    boolean twoSpellings =
        place.kind() == StatementPlace.ValueKind.PARENT
            || SkosTerms.namesReplacement(place.property());
    return twoSpellings ? place.qualifier() + " " + place.value() : key().text();
  }

  /** The term under which a person would look for the statement. */
  Node term() {
    Node top =
        owners.isEmpty()
            ? statement().statement().main().getSubject()
            : owners.get(owners.size() - 1);
    return !owners.isEmpty()
        ? top
        : statement().statement().triples().stream()
            .filter(triple -> !triple.getPredicate().equals(OwlTerms.ON_PROPERTY))
            .map(Triple::getObject)
            .filter(node -> node.isURI() && !BuiltInTerms.isBuiltIn(node))
            .min(NodeOrder.INSTANCE)
            .orElse(top);
  }

  /** The terms and texts that a statement mentions, with those of its annotations. */
  static Set<Node> mentionsOf(@Nullable KeyedStatement statement) {
    return Stream.ofNullable(statement)
        .flatMap(it -> it.quads().stream())
        .flatMap(it -> Stream.of(it.getSubject(), it.getPredicate(), it.getObject(), it.getGraph()))
        .filter(node -> !node.isBlank())
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** The terms and texts that the edit brings into the statement. */
  Set<Node> newMentions() {
    Set<Node> mentions = mentionsOf(after);
    mentions.removeAll(mentionsOf(before));
    return mentions;
  }
}
