package org.ontoevolve.internal.statementded;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.ded.AtomGroup;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.FormulaAtom;
import org.ontoevolve.internal.ded.StatementRelation;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.inference.PlaceholderFactory;
import org.ontoevolve.internal.statement.StatementGraph;

/** Finds the triples that would meet the head of a violated instance. */
final class HeadRemedies {
  /** Placeholders can need placeholders without end, so a chain of them stops at this length. */
  private static final int MAX_CHAIN = 3;

  private final Map<Node, Integer> chainLengths = new HashMap<>();

  /**
   * The deleted statements that help to meet the head, each by itself. No option can hold again
   * without one of them, or without an addition.
   *
   * @param restored the model of the graph with all its deleted triples put back
   */
  static List<List<Triple>> lostStatements(
      ViolatedInstance instance, DedModel restored, StatementGraph graph) {
    List<Tuple> witnesses = new ArrayList<>();
    for (AtomGroup option : instance.optionsWithAtoms()) {
      new TupleJoin(restored.store, option)
          .all(
              instance.slots(),
              (binding, tuples) -> {
                witnesses.addAll(TupleJoin.matched(tuples));
                return true;
              });
    }
    StatementFinder statements = restored.graph().statements();
    return restored
        .support(witnesses)
        .everySource()
        .filter(triple -> !graph.contains(triple))
        .flatMap(
            triple ->
                statements.mainTriplesOf(triple).stream()
                    .map(main -> graph.contains(main) ? triple : main))
        .distinct()
        .map(List::of)
        .toList();
  }

  /** For each option that can be written, the triples that it lacks. */
  List<List<Triple>> additions(ViolatedInstance instance, TupleStore store) {
    List<List<Triple>> remedies = new ArrayList<>();
    for (AtomGroup option : instance.optionsWithAtoms()) {
      for (int[] binding : witnesses(instance, option, store)) {
        missing(option, binding, store).ifPresent(remedies::add);
      }
    }
    return remedies;
  }

  /** A witness is a term that the option already ties to the instance, or else a placeholder. */
  private List<int[]> witnesses(ViolatedInstance instance, AtomGroup option, TupleStore store) {
    List<Integer> open = option.existentials();
    if (open.isEmpty()) {
      return List.of(instance.slots());
    }
    List<int[]> bindings = new ArrayList<>();
    for (FormulaAtom atom : option.atoms()) {
      boolean ties =
          atom.slots().stream()
              .anyMatch(
                  slot ->
                      !open.contains(slot)
                          && instance.ded().slots().get(slot) instanceof BindingSlot.Variable);
      if (ties && !option.fresh() && !atom.isComputed() && atom.slots().containsAll(open)) {
        new TupleJoin(store, new AtomGroup(List.of(atom), List.of()))
            .all(instance.slots(), (binding, tuples) -> bindings.add(binding.clone()));
      }
    }
    int chain =
        1
            + instance.violation().terms().stream()
                .mapToInt(term -> chainLengths.getOrDefault(term, 0))
                .max()
                .orElse(0);
    if (chain <= MAX_CHAIN) {
      int[] binding = instance.slots();
      for (int slot : open) {
        Node placeholder =
            PlaceholderFactory.placeholder(
                instance.violation() + "\n" + slot, option.guards(), slot);
        chainLengths.put(placeholder, chain);
        binding[slot] = store.terms.intern(placeholder);
      }
      bindings.add(binding);
    }
    return bindings;
  }

  private static Optional<List<Triple>> missing(AtomGroup option, int[] binding, TupleStore store) {
    if (!option.guards().stream().allMatch(guard -> guard.holds(binding, store.properties))) {
      return Optional.empty();
    }
    List<Triple> triples = new ArrayList<>();
    for (FormulaAtom atom : option.atoms()) {
      if (!new TupleJoin(store, new AtomGroup(List.of(atom), List.of())).any(binding)) {
        Optional<Triple> triple =
            spell(atom, atom.slots().stream().map(slot -> store.terms.node(binding[slot])).toList())
                .filter(each -> !each.getSubject().isLiteral() && each.getPredicate().isURI());
        if (triple.isEmpty()) {
          return Optional.empty();
        }
        triples.add(triple.get());
      }
    }
    return Optional.of(triples);
  }

  /** The one triple that makes an atom hold, if there is such a triple. */
  private static Optional<Triple> spell(FormulaAtom atom, List<Node> terms) {
    Node subject = terms.get(0);
    Node last = terms.get(terms.size() - 1);
    Optional<FactRelation> fact = FactRelation.named(atom.predicate());
    if (fact.isEmpty()) {
      return StatementRelation.named(atom.predicate())
          .filter(
              relation ->
                  relation == StatementRelation.TRIPLE || relation == StatementRelation.ANNOTATION)
          .map(relation -> Triple.create(subject, terms.get(1), last));
    }
    if (fact.get() != FactRelation.LINK
        && (!(last.isURI() || fact.get().isDeclaration())
            || (fact.get().isHierarchy() && subject.equals(last)))) {
      return Optional.empty();
    }
    return Optional.of(
        switch (fact.get()) {
          case CLASS -> Triple.create(subject, BuiltInTerms.TYPE, BuiltInTerms.owl("Class"));
          case PROPERTY -> Triple.create(subject, BuiltInTerms.TYPE, BuiltInTerms.rdf("Property"));
          case INDIVIDUAL ->
              Triple.create(subject, BuiltInTerms.TYPE, BuiltInTerms.owl("NamedIndividual"));
          case SUB_CLASS_OF -> Triple.create(subject, BuiltInTerms.SUB_CLASS_OF, last);
          case SUB_PROPERTY_OF -> Triple.create(subject, BuiltInTerms.SUB_PROPERTY_OF, last);
          case DOMAIN -> Triple.create(subject, BuiltInTerms.DOMAIN, last);
          case RANGE -> Triple.create(subject, BuiltInTerms.RANGE, last);
          case TYPE -> Triple.create(subject, BuiltInTerms.TYPE, last);
          case LINK -> Triple.create(subject, terms.get(1), last);
        });
  }
}
