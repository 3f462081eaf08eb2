package org.ontoevolve.internal.inference;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.ontoevolve.internal.ded.Ded;
import org.ontoevolve.internal.fact.FactOverlay;

/** Finds the instances that a world violates. The world must not change during a call. */
public final class ViolationFinder {
  private final IndexedDeds theory;
  private final FactOverlay world;
  private final BodyMatchers joins;
  private final Reporter reporter = new Reporter();

  public ViolationFinder(IndexedDeds theory, FactOverlay world) {
    this.theory = theory;
    this.world = world;
    this.joins = new BodyMatchers(theory, world);
  }

  /**
   * Reports the violations that a fact has a part in: in the body if it holds, in the head if it
   * does not. The work depends on the fact's neighbours, not on the size of the world.
   */
  public void around(int fact, Consumer<DedInstance> sink) {
    reporter.sink =
        instance -> {
          sink.accept(instance);
          return true;
        };
    if (world.holds(fact)) {
      List<IndexedDeds.BodyAtom> atoms = theory.inBodies(world.table(), fact);
      for (int i = 0; i < atoms.size(); i++) {
        reporter.ded = atoms.get(i).ded();
        joins.of(reporter.ded).from(atoms.get(i).atom(), fact, reporter);
      }
    } else {
      List<IndexedDeds.HeadAtom> atoms = theory.inHeads(world.table(), fact);
      for (int i = 0; i < atoms.size(); i++) {
        IndexedDeds.HeadAtom head = atoms.get(i);
        reporter.ded = head.ded();
        joins.of(head.ded()).toward(head.atom(), fact, head.option().existentials(), reporter);
      }
    }
  }

  /**
   * Reports every violation while the sink returns true.
   *
   * @return whether the sink always did
   */
  public boolean everywhere(Predicate<DedInstance> sink) {
    reporter.sink = sink;
    for (int ded = 0; ded < theory.deds().size(); ded++) {
      reporter.ded = ded;
      if (!joins.of(ded).all(reporter)) {
        return false;
      }
    }
    return true;
  }

  /** Passes on the current match of a body if its head fails. */
  private final class Reporter implements BooleanSupplier {
    private Predicate<DedInstance> sink = instance -> true;
    private int ded;

    @Override
    public boolean getAsBoolean() {
      Ded dependency = theory.deds().get(ded);
      ConjunctionMatcher join = joins.of(ded);
      return DedInstance.headHolds(dependency, join.binding(), world)
          || sink.test(new DedInstance(dependency, join.binding().clone(), join.facts().clone()));
    }
  }
}
