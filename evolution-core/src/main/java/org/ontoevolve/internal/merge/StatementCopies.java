package org.ontoevolve.internal.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.axiom.OwlStatement;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.diff.KeyedStatement;
import org.ontoevolve.internal.diff.StatementChanges;
import org.ontoevolve.internal.diff.StatementKey;

/** Finds a statement that some side edited as each document writes it, with its blank labels. */
final class StatementCopies {
  private final BothSides sides;
  private @Nullable StatementChanges across;

  StatementCopies(BothSides sides) {
    this.sides = sides;
  }

  Optional<KeyedStatement> inBase(StatementKey key) {
    StatementEdit our = sides.ours().of(key);
    return Optional.ofNullable(our != null ? our : sides.theirs().of(key))
        .map(StatementEdit::before);
  }

  Optional<KeyedStatement> in(MergeSide which, StatementKey key) {
    SideEdits side = sides.side(which);
    StatementEdit edit = side.of(key);
    return edit != null
        ? Optional.ofNullable(edit.after())
        : inBase(key).map(old -> unchanged(side, old));
  }

  /** A side that left a statement alone may still spell it otherwise than the base. */
  private KeyedStatement unchanged(SideEdits side, KeyedStatement old) {
    if (old.copies().stream().allMatch(copy -> isSpelledAlike(side, old.graph(), copy))) {
      return old;
    }
    Optional<Node> individual =
        old.copies().stream()
            .flatMap(copy -> copy.triples().stream())
            .flatMap(triple -> Stream.of(triple.getSubject(), triple.getObject()))
            .filter(sides.base()::isBlankIndividual)
            .findFirst();
    return individual
        .flatMap(side::fromBase)
        .flatMap(node -> around(node, side, old))
        .or(() -> byKey(side.side(), old.key()))
        .orElse(old);
  }

  /** Whether a side has the base's very triples, and no new one that could be a second copy. */
  private boolean isSpelledAlike(SideEdits side, Node name, OwlStatement old) {
    Triple main = old.main();
    TripleLookup graph = side.input().graph(name);
    TripleLookup base = sides.base().graph(name);
    Predicate<Node> isKnown =
        object ->
            !object.isBlank()
                || base.contains(Triple.create(main.getSubject(), main.getPredicate(), object));
    return main.getSubject().isURI()
        && old.triples().stream().allMatch(graph::contains)
        && !graph.contains(Triple.create(main.getObject(), main.getPredicate(), main.getSubject()))
        && (!main.getObject().isBlank()
            || graph.objects(main.getSubject(), main.getPredicate()).stream().allMatch(isKnown))
        && new StatementFinder(graph).statement(main).triples().size() == old.triples().size();
  }

  /** Only one side has edited the statement, so it is among those in which the sides differ. */
  private Optional<KeyedStatement> byKey(MergeSide side, StatementKey key) {
    if (across == null) {
      across =
          StatementChanges.between(
              sides.ours().input().document(), sides.theirs().input().document());
    }
    boolean isOurs = side == MergeSide.OURS;
    StatementChanges.Reannotation both = across.reannotated().get(key);
    return both != null
        ? Optional.of(isOurs ? both.before() : both.after())
        : Optional.ofNullable((isOurs ? across.deleted() : across.added()).get(key));
  }

  /** A key names a blank individual as the base does, so such a statement is found by its shape. */
  private Optional<KeyedStatement> around(Node individual, SideEdits side, KeyedStatement old) {
    TripleLookup graph = side.input().graph(old.graph());
    Set<Triple> wanted = shape(old.statement(), sides.base(), UnaryOperator.identity());
    List<Triple> near = new ArrayList<>(graph.about(individual));
    near.addAll(graph.pointingAt(individual));
    return new StatementFinder(graph)
        .statementsOf(near).stream()
            .filter(found -> shape(found, side.input(), side::identity).equals(wanted))
            .findFirst()
            .map(
                found ->
                    new KeyedStatement(old.key(), old.graph(), List.of(found), old.reifications()));
  }

  private static Set<Triple> shape(
      OwlStatement statement, MergeInput input, UnaryOperator<Node> identity) {
    UnaryOperator<Node> name =
        node -> node.isBlank() && !input.isBlankIndividual(node) ? Node.ANY : identity.apply(node);
    return statement.triples().stream()
        .map(
            it ->
                Triple.create(
                    name.apply(it.getSubject()), it.getPredicate(), name.apply(it.getObject())))
        .collect(Collectors.toSet());
  }
}
