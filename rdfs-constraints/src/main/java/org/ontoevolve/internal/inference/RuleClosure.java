package org.ontoevolve.internal.inference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.ontoevolve.internal.ded.BindingSlot;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermProperties;
import org.ontoevolve.internal.time.AmbientDeadline;

/**
 * Adds to a table all that the rules imply. Each fact is joined once with those before it, so
 * premises always have lower numbers than what they imply.
 *
 * <p>A rule that climbs a transitive relation needs only its single steps, since it can be applied
 * again. That keeps the work near the size of the closure, however deep the hierarchy.
 */
public final class RuleClosure {
  /** A closure that has implied so many facts is worth counting ahead. */
  private static final int LARGE = 1 << 18;

  private static final int CHECK_EVERY = 1 << 12;

  private final IndexedDeds rules;
  private final FactOverlay world;
  private final ConjunctionMatcher[] joins;
  private final boolean[] transitive;
  private final boolean[] termwise;
  private final BitSet shortcuts = new BitSet();
  private final Derivations derivations;
  private final ClosureLimit limit;
  private final int written;
  private final List<Runnable> forecasts = new ArrayList<>();
  private int current;

  private RuleClosure(IndexedDeds rules, FactTable table, TermProperties lexicon) {
    this.rules = rules;
    this.world = new FactOverlay(table, lexicon, 0, new FactSet());
    this.joins = rules.joins(world);
    this.transitive = new boolean[joins.length];
    this.termwise = new boolean[joins.length];
    this.derivations = new Derivations(table.size());
    this.limit = new ClosureLimit(table);
    this.written = table.size();
  }

  /**
   * Closes the table, whose facts so far are the written ones.
   *
   * @throws org.ontoevolve.error.InputException past the {@link ClosureLimit}
   */
  public static Derivations close(IndexedDeds rules, FactTable table, TermProperties lexicon) {
    RuleClosure closure = new RuleClosure(rules, table, lexicon);
    closure.restrictClimbsToSteps();
    closure.run();
    return closure.derivations;
  }

  private void run() {
    BooleanSupplier derive = this::derive;
    for (current = 0; current < joins.length; current++) {
      if (rules.deds().get(current).body().atoms().isEmpty()) {
        joins[current].all(derive);
      }
    }
    FactTable table = world.table();
    for (int admitted = 0; admitted < table.size(); admitted++) {
      int fact = world.admitNext();
      List<IndexedDeds.BodyAtom> atoms = rules.inBodies(table, fact);
      for (int i = 0; i < atoms.size(); i++) {
        current = atoms.get(i).ded();
        if (!termwise[current] || !shortcuts.get(fact)) {
          joins[current].from(atoms.get(i).atom(), fact, derive);
        }
      }
    }
  }

  private boolean derive() {
    ConjunctionMatcher join = joins[current];
    List<DedAtom> head = rules.deds().get(current).head().get(0).atoms();
    for (int i = 0; i < head.size(); i++) {
      int next = world.table().size();
      if (ConjunctionMatcher.state(world, head.get(i), join.binding()) == next) {
        derivations.add(join.facts());
        if (transitive[current]) {
          shortcuts.set(next);
        }
        checkGrowth(next + 1);
      }
    }
    return true;
  }

  private void checkGrowth(int size) {
    limit.check(size);
    if (size % CHECK_EVERY == 0) {
      AmbientDeadline.current().check();
    }
    if (size - written == LARGE) {
      forecasts.forEach(Runnable::run);
    }
  }

  private void restrictClimbsToSteps() {
    Set<FactRelation> ladders = EnumSet.noneOf(FactRelation.class);
    for (int index = 0; index < joins.length; index++) {
      Ded rule = rules.deds().get(index);
      List<DedAtom> body = rule.body().atoms();
      transitive[index] = ladder(rule) >= 0 && body.get(0).relation() == body.get(1).relation();
      termwise[index] = isTermwise(rule);
      if (transitive[index]) {
        ladders.add(body.get(0).relation());
      }
    }
    for (int index = 0; index < joins.length; index++) {
      Ded rule = rules.deds().get(index);
      int ladder = ladder(rule);
      if (ladder >= 0 && ladders.contains(rule.body().atoms().get(ladder).relation())) {
        IntPredicate isStep = fact -> !shortcuts.get(fact);
        joins[index].restrict(ladder, isStep);
        List<DedAtom> body = rule.body().atoms();
        forecasts.add(
            () ->
                limit.checkClimb(
                    body.get(1 - ladder).relation(), body.get(ladder).relation(), isStep));
      }
    }
  }

  /**
   * Whether a rule only declares the terms of one fact. It has nothing new to say of a shortcut,
   * each of whose terms stands in the same place in a premise.
   */
  private static boolean isTermwise(Ded rule) {
    List<DedAtom> body = rule.body().atoms();
    return body.size() == 1
        && rule.body().guards().isEmpty()
        && body.get(0).first() != body.get(0).second()
        && rule.slots().stream().allMatch(BindingSlot.Variable.class::isInstance)
        && rule.head().get(0).atoms().stream().allMatch(atom -> atom.relation().isDeclaration());
  }

  /** For a rule {@code q(X,A), r(A,B) -> q(X,B)}, where {@code r} stands in the body; else -1. */
  private static int ladder(Ded rule) {
    List<DedAtom> body = rule.body().atoms();
    List<DedAtom> head = rule.head().get(0).atoms();
    if (body.size() != 2 || head.size() != 1 || rule.slots().size() != 3) {
      return -1;
    }
    for (int index = 0; index < 2; index++) {
      DedAtom ladder = body.get(index);
      DedAtom climber = body.get(1 - index);
      if (rule.body().guards().isEmpty()
          && rule.slots().stream().allMatch(BindingSlot.Variable.class::isInstance)
          && ladder.relation().arity() == 2
          && climber.relation().arity() == 2
          && climber.second() == ladder.first()
          && head.get(0)
              .equals(new DedAtom(climber.relation(), climber.first(), ladder.second(), -1))) {
        return index;
      }
    }
    return -1;
  }
}
