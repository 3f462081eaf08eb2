package org.ontoevolve.internal.statementded;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.FormulaAtom;
import org.ontoevolve.internal.ded.StatementDed;
import org.ontoevolve.internal.ded.StatementRelation;
import org.ontoevolve.internal.fact.FactRelation;

/** Which written tuples some atom of a program could match. No others are stored. */
final class TupleDemand {
  private final DedProgram program;
  private final TupleStore store;
  private final Map<String, List<Node[]>> patterns = new HashMap<>();
  private final Set<Node> linkProperties = new HashSet<>();
  private final boolean facts;

  TupleDemand(DedProgram program, TupleStore store) {
    this.program = program;
    this.store = store;
    Map<String, Set<List<Node>>> read = new HashMap<>();
    program
        .formulas()
        .forEach(
            ded ->
                DedProgram.atomsRead(ded)
                    .forEach(
                        atom ->
                            read.computeIfAbsent(atom.predicate(), unused -> new LinkedHashSet<>())
                                .add(pattern(ded, atom))));
    program.cycles.forEach(cycle -> read.put(cycle.steps(), Set.of(List.of(Node.ANY, Node.ANY))));
    read.getOrDefault(FactRelation.LINK.keyword(), Set.of())
        .forEach(link -> linkProperties.add(link.get(1)));
    Stream.concat(
            FactRelation.ALL.stream().map(FactRelation::keyword),
            Arrays.stream(StatementRelation.values()).map(StatementRelation::keyword))
        .forEach(
            predicate -> {
              Set<List<Node>> wanted = read.getOrDefault(program.stepsOf(predicate), Set.of());
              patterns.put(
                  predicate, wanted.stream().map(each -> each.toArray(Node[]::new)).toList());
            });
    this.facts =
        FactRelation.ALL.stream()
            .anyMatch(fact -> read.containsKey(program.stepsOf(fact.keyword())));
  }

  private static List<Node> pattern(StatementDed ded, FormulaAtom atom) {
    return atom.slots().stream()
        .map(
            slot ->
                ded.slots().get(slot) instanceof BindingSlot.Constant fixed
                    ? fixed.term()
                    : Node.ANY)
        .toList();
  }

  boolean wantsFacts() {
    return facts;
  }

  /** Whether an atom asks for the links of this very property. */
  boolean namesLink(Node property) {
    return linkProperties.contains(property);
  }

  /** Whether an atom could match these terms, in which {@link Node#ANY} stands for any. */
  boolean wants(String predicate, Node... terms) {
    for (Node[] pattern : patterns.getOrDefault(predicate, List.of())) {
      if (fits(pattern, terms)) {
        return true;
      }
    }
    return false;
  }

  private static boolean fits(Node[] pattern, Node[] terms) {
    for (int i = 0; i < terms.length; i++) {
      if (pattern[i].isConcrete()
          && terms[i].isConcrete()
          && (pattern[i].hashCode() != terms[i].hashCode() || !pattern[i].equals(terms[i]))) {
        return false;
      }
    }
    return true;
  }

  Tuple tuple(String predicate, Node... terms) {
    int[] numbers = new int[terms.length];
    for (int i = 0; i < terms.length; i++) {
      numbers[i] = store.terms.intern(terms[i]);
    }
    return store.relation(program.stepsOf(predicate)).intern(numbers);
  }
}
