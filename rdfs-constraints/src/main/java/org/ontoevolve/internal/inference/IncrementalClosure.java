package org.ontoevolve.internal.inference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.fact.FactTable;

/** Applies rules around single facts, to close a world again after it has changed. */
public final class IncrementalClosure {
  private final IndexedDeds rules;
  private final FactOverlay world;
  private final BodyMatchers joins;

  /** A deriver for a theory of rules alone. */
  public IncrementalClosure(IndexedDeds rules, FactOverlay world) {
    this.rules = rules;
    this.world = world;
    this.joins = new BodyMatchers(rules, world);
  }

  /** Whether one rule gives the fact from other facts that hold. */
  public boolean follows(int fact) {
    boolean held = world.set(fact, false);
    boolean follows = false;
    List<IndexedDeds.HeadAtom> heads = rules.inHeads(world.table(), fact);
    for (int i = 0; i < heads.size() && !follows; i++) {
      IndexedDeds.HeadAtom head = heads.get(i);
      follows = !joins.of(head.ded()).toward(head.atom(), fact, List.of(), () -> false);
    }
    world.set(fact, held);
    return follows;
  }

  /** Makes a fact hold with all that follows, and returns the facts that did not hold before. */
  public IntList assume(int fact) {
    IntList gained = new IntArrayList();
    if (world.set(fact, true)) {
      gained.add(fact);
    }
    for (int next = 0; next < gained.size(); next++) {
      int premise = gained.getInt(next);
      for (IndexedDeds.BodyAtom atom : rules.inBodies(world.table(), premise)) {
        joins.of(atom.ded()).from(atom.atom(), premise, deriving(atom.ded(), gained));
      }
    }
    return gained;
  }

  /** Makes those of the facts hold again that still follow, with all that follows from them. */
  public void restore(IntList facts) {
    for (int i = 0; i < facts.size(); i++) {
      if (!world.holds(facts.getInt(i)) && follows(facts.getInt(i))) {
        assume(facts.getInt(i));
      }
    }
  }

  /**
   * Some facts that hold, and all that any derivation makes rest on them, ascending.
   *
   * @param secure tells the facts that need no derivation
   */
  public IntList withDependents(IntCollection facts, IntPredicate secure) {
    FactSet seen = new FactSet();
    IntArrayList pending = new IntArrayList(facts);
    pending.forEach(seen::add);
    IntConsumer doubt =
        fact -> {
          if (world.holds(fact) && !seen.contains(fact) && !secure.test(fact)) {
            seen.add(fact);
            pending.add(fact);
          }
        };
    while (!pending.isEmpty()) {
      int premise = pending.popInt();
      for (IndexedDeds.BodyAtom atom : rules.inBodies(world.table(), premise)) {
        joins.of(atom.ded()).from(atom.atom(), premise, visitingHead(atom.ded(), doubt));
      }
    }
    return seen.toList();
  }

  private BooleanSupplier visitingHead(int rule, IntConsumer visitor) {
    List<DedAtom> head = rules.deds().get(rule).head().get(0).atoms();
    return () -> {
      for (int i = 0; i < head.size(); i++) {
        visitor.accept(
            ConjunctionMatcher.find(world.table(), head.get(i), joins.of(rule).binding()));
      }
      return true;
    };
  }

  private BooleanSupplier deriving(int rule, IntList gained) {
    List<DedAtom> head = rules.deds().get(rule).head().get(0).atoms();
    return () -> {
      for (int i = 0; i < head.size(); i++) {
        int fact = ConjunctionMatcher.state(world, head.get(i), joins.of(rule).binding());
        if (fact != FactTable.NONE && world.set(fact, true)) {
          gained.add(fact);
        }
      }
      return true;
    };
  }
}
