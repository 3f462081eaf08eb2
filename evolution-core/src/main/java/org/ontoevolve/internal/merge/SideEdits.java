package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlTerms;
import org.ontoevolve.internal.axiom.SkosTerms;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.diff.StatementKey;
import org.ontoevolve.internal.rdf.NodeOrder;

/** All that one side did to the base, by statement, by slot and by term. */
final class SideEdits {
  private static final int MAX_OWNERS = 100;

  private final MergeSide side;
  private final MergeInput base;
  private final MergeInput input;
  private final StatementChanges changes;
  private final Map<Node, Node> laterNodes = new HashMap<>();
  private final Map<StatementKey, StatementEdit> byKey = new TreeMap<>();
  private final Map<StatementPlace.Slot, List<StatementEdit>> bySlot = new LinkedHashMap<>();
  private final Map<Node, List<StatementEdit>> byOwner = new TreeMap<>(NodeOrder.INSTANCE);
  private final Map<Node, List<StatementEdit>> byReference = new HashMap<>();
  private final Map<Node, List<StatementEdit>> bySpelling = new HashMap<>();

  SideEdits(MergeSide side, MergeInput base, MergeInput input, Predicate<Node> isFunctional) {
    this.side = side;
    this.base = base;
    this.input = input;
    this.changes = StatementChanges.between(base.document(), input.document());
    changes.earlierNodes().forEach((later, earlier) -> laterNodes.put(earlier, later));
    changes.deleted().values().forEach(old -> note(old, null, isFunctional));
    changes.added().values().forEach(added -> note(null, added, isFunctional));
    changes.reannotated().values().forEach(it -> note(it.before(), it.after(), isFunctional));
  }

  private void note(
      @Nullable KeyedStatement before,
      @Nullable KeyedStatement after,
      Predicate<Node> isFunctional) {
    KeyedStatement statement = before != null ? before : Objects.requireNonNull(after);
    MergeInput source = before != null ? base : input;
    UnaryOperator<Node> identity = before != null ? UnaryOperator.identity() : this::identity;
    StatementPlace place = StatementPlace.of(statement, source, identity, isFunctional);
    Node subject = StatementPlace.fromItsOwner(statement.statement().main(), source).getSubject();
    List<Node> owners =
        place.slot().subject().equals(Node.ANY)
            ? List.of()
            : owners(subject, source).stream().map(identity).toList();
    Set<Node> held =
        statement.quads().stream()
            .map(Quad::getObject)
            .filter(node -> node.isBlank() && !node.equals(subject))
            .map(identity)
            .collect(Collectors.toSet());
    StatementEdit edit = new StatementEdit(side, before, after, place, owners, held);
    byKey.put(edit.key(), edit);
    index(bySlot, place.slot(), edit);
    owners.forEach(owner -> index(byOwner, owner, edit));
    boolean refers =
        place.property().equals(MergeVocabulary.CONSIDER)
            || SkosTerms.namesReplacement(place.property());
    for (Node mention : edit.newMentions()) {
      input
          .termNamedBy(mention)
          .filter(term -> !owners.contains(term))
          .ifPresent(
              term -> index(mention.isURI() || refers ? byReference : bySpelling, term, edit));
    }
  }

  private static <K> void index(Map<K, List<StatementEdit>> index, K key, StatementEdit edit) {
    index.computeIfAbsent(key, unused -> new ArrayList<>()).add(edit);
  }

  private static Set<Node> owners(Node subject, MergeInput source) {
    Set<Node> owners = new LinkedHashSet<>();
    for (Node at = subject; owners.add(at) && at.isBlank() && owners.size() < MAX_OWNERS; ) {
      at =
          Stream.concat(
                  source.triples().objects(at, OwlTerms.ANNOTATED_SOURCE).stream(),
                  source.triples().pointingAt(at).stream()
                      .filter(triple -> !OwlTerms.identifiesAnnotated(triple.getPredicate()))
                      .map(Triple::getSubject))
              .findFirst()
              .orElse(at);
    }
    return owners;
  }

  /**
   * The base's node for one of this side. A new blank node gets a label that only this side has.
   */
  Node identity(Node node) {
    return inBase(node)
        .orElseGet(() -> NodeFactory.createBlankNode(side + node.getBlankNodeLabel()));
  }

  Optional<Node> inBase(Node node) {
    return counterpart(node, changes.earlierNodes(), laterNodes, base);
  }

  /** This side's node for one of the base, unless it is a blank one that has gone. */
  Optional<Node> fromBase(Node node) {
    return counterpart(node, laterNodes, changes.earlierNodes(), input);
  }

  private static Optional<Node> counterpart(
      Node node, Map<Node, Node> forth, Map<Node, Node> back, MergeInput target) {
    boolean same = !node.isBlank() || (target.mentions(node) && !back.containsKey(node));
    return Optional.ofNullable(forth.getOrDefault(node, same ? node : null));
  }

  MergeSide side() {
    return side;
  }

  MergeInput input() {
    return input;
  }

  StatementChanges changes() {
    return changes;
  }

  Collection<StatementEdit> all() {
    return byKey.values();
  }

  @Nullable StatementEdit of(StatementKey key) {
    return byKey.get(key);
  }

  Set<StatementPlace.Slot> slots() {
    return bySlot.keySet();
  }

  List<StatementEdit> in(StatementPlace.Slot slot) {
    return bySlot.getOrDefault(slot, List.of());
  }

  /** The terms and blank nodes whose statements were edited, in a fixed order. */
  Set<Node> owners() {
    return byOwner.keySet();
  }

  List<StatementEdit> about(Node owner) {
    return byOwner.getOrDefault(owner, List.of());
  }

  /** The edits by which other terms newly refer to a term. */
  List<StatementEdit> referringTo(Node term) {
    return byReference.getOrDefault(term, List.of());
  }

  /** The edits that only cite a term's identifier, as a cross-reference does. */
  List<StatementEdit> citing(Node term) {
    return bySpelling.getOrDefault(term, List.of());
  }
}
