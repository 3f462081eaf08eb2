package org.ontoevolve.internal.writeback;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ontoevolve.internal.change.ChangeRequest;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.change.RequestedFact;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactRelation;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.inference.DedInstance;
import org.ontoevolve.internal.inference.ViolationFinder;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.Kb;

/**
 * Finds the facts that a shape needs because of a change. They are written even where they are
 * implied, since SHACL validators infer nothing but types from subclasses.
 */
final class ShapeRequiredFacts {
  private final Kb kb;
  private final FactOverlay result;
  private final FactTable table;
  private final ViolationFinder finder;
  private final IntSet written;

  private ShapeRequiredFacts(ChangeRequest request, IntList flips, IntList unimplied) {
    this.kb = request.kb();
    this.result = request.world(flips);
    this.table = request.table();
    this.finder = new ViolationFinder(kb.theory().constraints(), result);
    this.written = new IntOpenHashSet(unimplied);
    request.demands().stream()
        .filter(RequestedFact::holds)
        .forEach(demand -> written.add(demand.fact()));
  }

  /** Those that would otherwise stay unwritten. */
  static IntList find(ChangeRequest request, IntList flips, IntList unimplied) {
    return request.kb().theory().hasShapes()
        ? new ShapeRequiredFacts(request, flips, unimplied).select(flips)
        : IntList.of();
  }

  private IntList select(IntList flips) {
    IntList required = new IntArrayList();
    for (int fact : candidates(flips)) {
      if (!isWritten(fact) && !isInherited(fact) && isNeeded(fact)) {
        required.add(fact);
        written.add(fact);
      }
    }
    return required;
  }

  /** The facts that hold about the individuals of new facts, in an order that no number decides. */
  private int[] candidates(IntList flips) {
    IntSet individuals = new IntOpenHashSet();
    for (int fact :
        IntStream.concat(flips.intStream(), written.intStream()).filter(result::holds).toArray()) {
      FactRelation relation = table.relation(fact);
      for (int position = 0; position < relation.arity(); position++) {
        if (relation.kind(position) == TermKind.INDIVIDUAL) {
          individuals.add(table.argument(fact, position));
        }
      }
    }
    IntList facts = new IntArrayList();
    for (int term : individuals.toIntArray()) {
      facts.addAll(result.facts(FactRelation.TYPE, 0, term));
      facts.addAll(result.facts(FactRelation.LINK, 0, term));
    }
    facts.removeIf(this::isWritten);
    facts.sort(
        (left, right) ->
            NetChange.TRIPLE_ORDER.compare(
                FactTriples.triple(result, left), FactTriples.triple(result, right)));
    return facts.toIntArray();
  }

  /** Whether a shape fails without the fact, where the fact or the need for it is new. */
  private boolean isNeeded(int fact) {
    List<DedInstance> without = new ArrayList<>();
    result.flip(fact);
    finder.around(fact, without::add);
    result.flip(fact);
    return without.stream()
        .filter(violation -> violation.ded().source() != null)
        .anyMatch(
            violation -> isNew(fact) || Arrays.stream(violation.body()).anyMatch(this::isNew));
  }

  private boolean isInherited(int fact) {
    return table.relation(fact) == FactRelation.TYPE
        && result
            .facts(FactRelation.TYPE, 0, table.argument(fact, 0))
            .intStream()
            .filter(this::isWritten)
            .anyMatch(
                type ->
                    result.holds(
                        table.find(
                            FactRelation.SUB_CLASS_OF,
                            table.argument(type, 1),
                            table.argument(fact, 1),
                            0)));
  }

  private boolean isWritten(int fact) {
    return written.contains(fact) || kb.isWritten(fact);
  }

  private boolean isNew(int fact) {
    return !kb.contains(fact) || written.contains(fact);
  }
}
