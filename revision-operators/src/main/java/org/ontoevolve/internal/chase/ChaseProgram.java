package org.ontoevolve.internal.chase;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Dependencies as clauses with one head atom each, so that every step of the chase is a plain
 * derivation whose premises can be traced. For {@code r(X,Z), s(Z) :- p(X)} they are:
 *
 * <pre>
 * due(X) :- p(X).
 * made(X,null) :- due(X).                (an {@link Invention})
 * made(X,W) :- made(X,Z), same(Z,W).     (only if equalities can merge nulls)
 * r(X,Z) :- made(X,Z).    s(Z) :- made(X,Z).
 * </pre>
 *
 * <p>A merge thus deletes nothing. It applies the rule again with the other term as its witness,
 * and what followed from the null follows anew. The atoms over terms that have not given way form a
 * model, and they do so for each subset of the facts.
 */
final class ChaseProgram {
  /** A Datalog rule. One that concludes {@link #same} holds only where the first term yields. */
  record Clause(ChaseAtom head, List<ChaseAtom> body) {}

  /** How an atom of the predicate {@code due} gets so many nulls, as an atom of {@code made}. */
  record Invention(int made, int nulls) {}

  final List<Clause> clauses = new ArrayList<>();
  final Int2ObjectMap<Invention> inventions = new Int2ObjectOpenHashMap<>();
  final int same;

  private final boolean merges;
  private final Map<List<ChaseAtom>, Integer> projections = new HashMap<>();
  private final Int2IntMap written = new Int2IntOpenHashMap();
  private int predicates;

  /** The equalities are those that may merge nulls, each as the query for its two terms. */
  ChaseProgram(
      ChaseSignature vocabulary, List<ExistentialRule> rules, List<ConjunctiveQuery> equalities) {
    predicates = vocabulary.predicates();
    same = predicates++;
    merges = !equalities.isEmpty();
    rules.forEach(this::addRule);
    for (ConjunctiveQuery equality : equalities) {
      int[] terms = equality.answer().terms;
      add(new ChaseAtom(same, terms[0], terms[1]), equality.body());
      add(new ChaseAtom(same, terms[1], terms[0]), equality.body());
    }
  }

  private void addRule(ExistentialRule rule) {
    IntSet existentials = rule.existentials();
    if (existentials.isEmpty()) {
      rule.head().forEach(atom -> add(atom, rule.body()));
      return;
    }
    ChaseAtom due = new ChaseAtom(predicates++, rule.frontier().toIntArray());
    IntList terms = new IntArrayList(due.terms);
    terms.addAll(existentials);
    ChaseAtom made = new ChaseAtom(predicates++, terms.toIntArray());
    add(due, rule.body());
    inventions.put(due.predicate, new Invention(made.predicate, existentials.size()));
    rule.head().forEach(atom -> add(atom, List.of(made)));
    if (merges) {
      addReplacements(made, due.terms.length);
    }
  }

  /** Lets the terms of an atom, from a position on, be replaced by what they equal. */
  private void addReplacements(ChaseAtom atom, int from) {
    int other = ~ChaseAtom.width(List.of(atom));
    for (int i = from; i < atom.terms.length; i++) {
      int old = atom.terms[i];
      clauses.add(
          new Clause(
              atom.map(term -> term == old ? other : term),
              List.of(atom, new ChaseAtom(same, old, other))));
    }
  }

  /** The predicate under which to enter a fact that has a null, so that the null can give way. */
  int entrance(ChaseAtom fact) {
    if (!merges) {
      return fact.predicate;
    }
    if (!written.containsKey(fact.predicate)) {
      int[] variables = IntStream.range(0, fact.terms.length).map(i -> ~i).toArray();
      ChaseAtom entered = new ChaseAtom(predicates++, variables);
      written.put(fact.predicate, entered.predicate);
      add(new ChaseAtom(fact.predicate, variables), List.of(entered));
      addReplacements(entered, 0);
    }
    return written.get(fact.predicate);
  }

  private void add(ChaseAtom head, List<ChaseAtom> body) {
    clauses.add(new Clause(head, projected(head, body)));
  }

  /**
   * The body without the variables that only one of its atoms has. They would multiply its matches,
   * so a clause of their own projects them away.
   */
  List<ChaseAtom> projected(ChaseAtom head, List<ChaseAtom> body) {
    if (body.size() == 1) {
      return body;
    }
    Int2IntOpenHashMap uses = new Int2IntOpenHashMap();
    Stream.concat(Stream.of(head), body.stream())
        .forEach(atom -> ChaseAtom.variables(List.of(atom)).forEach(each -> uses.addTo(each, 1)));
    List<ChaseAtom> projected = new ArrayList<>();
    for (ChaseAtom atom : body) {
      IntList all = new IntArrayList(ChaseAtom.variables(List.of(atom)));
      int[] shared = all.intStream().filter(variable -> uses.get(variable) > 1).toArray();
      if (shared.length == all.size()) {
        projected.add(atom);
      } else {
        IntUnaryOperator renumber = term -> term < 0 ? ~all.indexOf(term) : term;
        int predicate = projection(atom.map(renumber), ChaseAtom.map(shared, renumber));
        projected.add(new ChaseAtom(predicate, shared));
      }
    }
    return projected;
  }

  private int projection(ChaseAtom atom, int[] kept) {
    return projections.computeIfAbsent(
        List.of(atom, new ChaseAtom(0, kept)),
        unused -> {
          clauses.add(new Clause(new ChaseAtom(predicates, kept), List.of(atom)));
          return predicates++;
        });
  }
}
