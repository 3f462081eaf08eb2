package org.ontoevolve.internal.writeback;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactSet;
import org.ontoevolve.internal.inference.IncrementalClosure;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;

/** Finds the facts of a result that must be written because nothing else implies them. */
final class UnimpliedFacts {
  private final FactOverlay world;
  private final IncrementalClosure deriver;

  private UnimpliedFacts(ChangeRequest request, IntList flips) {
    this.world = request.world(flips);
    this.deriver = new IncrementalClosure(request.kb().rules(), world);
  }

  static IntList find(ChangeRequest request, IntList flips) {
    UnimpliedFacts search = new UnimpliedFacts(request, flips);
    return search.select(search.doubtful(request, flips));
  }

  /** The facts that hold but are not written, and are new or have lost their derivation. */
  private IntList doubtful(ChangeRequest request, IntList flips) {
    Kb kb = request.kb();
    FactSet asserted = new FactSet();
    for (RequestedFact demand : request.demands()) {
      if (demand.holds()) {
        asserted.add(demand.fact());
      }
    }
    IntList deleted = new IntArrayList(request.unwritten());
    IntList added = new IntArrayList();
    flips.forEach(fact -> (kb.contains(fact) ? deleted : added).add(fact));
    IntList doubtful =
        new IncrementalClosure(kb.rules(), request.world())
            .withDependents(deleted, fact -> asserted.contains(fact) || kb.isWritten(fact));
    doubtful.addAll(added);
    doubtful.removeIf(fact -> asserted.contains(fact) || !world.holds(fact));
    return doubtful;
  }

  private IntList select(IntList doubtful) {
    IntList writable = new IntArrayList(doubtful.size());
    for (int fact : doubtful.toIntArray()) {
      if (FactTriples.isWritable(world, fact)) {
        writable.add(fact);
      } else {
        world.flip(fact);
      }
    }
    IntList written = new IntArrayList();
    IntList derivable = new IntArrayList();
    writable.forEach(fact -> (deriver.follows(fact) ? derivable : written).add(fact));
    derivable.forEach(world::flip);
    derivable.forEach(fact -> world.set(fact, deriver.follows(fact)));
    deriver.restore(doubtful);
    derivable.removeIf(world::holds);
    derivable.sort(
        (left, right) ->
            NetChange.TRIPLE_ORDER.compare(
                FactTriples.triple(world, left), FactTriples.triple(world, right)));
    written.addAll(breakCircles(derivable));
    return written;
  }

  /**
   * Picks among facts that follow only from one another, as under a rule for a symmetric property.
   * A pick that later ones imply is taken back.
   */
  private IntList breakCircles(IntList circular) {
    IntList picks = new IntArrayList();
    List<IntList> gains = new ArrayList<>();
    for (int fact : circular.toIntArray()) {
      if (!world.holds(fact)) {
        picks.add(fact);
        gains.add(deriver.assume(fact));
      }
    }
    gains.forEach(gain -> gain.forEach(world::flip));
    // No pick follows from earlier ones, so going backwards drops those that later ones imply.
    IntList needed = new IntArrayList();
    for (int i = picks.size() - 1; i >= 0; i--) {
      if (!deriver.assume(picks.getInt(i)).isEmpty()) {
        needed.add(picks.getInt(i));
      }
    }
    return needed;
  }
}
