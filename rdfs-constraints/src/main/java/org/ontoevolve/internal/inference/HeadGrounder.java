package org.ontoevolve.internal.inference;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.ded.DedAtom;
import org.ontoevolve.internal.ded.HeadOption;
import org.ontoevolve.internal.fact.FactOverlay;
import org.ontoevolve.internal.fact.FactTable;
import org.ontoevolve.internal.fact.TermKind;

/** Spells out the ways to meet an instance's head, each as the facts that it needs. */
public final class HeadGrounder {
  /** The most choices of witnesses that one instance may have. */
  private static final long MAX_WITNESSES = 1_000_000;

  /** Gives the terms that an existential variable of an instance ranges over. */
  public interface VariableRange {
    IntList of(DedInstance instance, HeadOption option, int slot);
  }

  private final FactOverlay requested;
  private final PlaceholderFactory placeholders;

  /**
   * A grounder for one change.
   *
   * @param requested the knowledge base with the change's additions
   */
  public HeadGrounder(FactOverlay requested) {
    this.requested = requested;
    this.placeholders = new PlaceholderFactory(requested.lexicon().terms());
  }

  /** Every way to meet the head. */
  public List<int[]> options(DedInstance instance, VariableRange variableRange) {
    List<int[]> found = new ArrayList<>(1);
    for (HeadOption option : instance.ded().head()) {
      if (!option.isExistential()) {
        ground(instance, option, instance.binding(), found);
      } else if (option.fresh()) {
        collectWitnesses(instance, option, requested, found);
        placeholders
            .bind(instance, option)
            .ifPresent(with -> ground(instance, option, with, found));
      } else {
        enumerate(
            instance,
            option,
            ranges(instance, option, variableRange),
            instance.binding().clone(),
            found);
      }
    }
    return found;
  }

  /** The ways in which a world meets the head's existential options. */
  public static List<int[]> witnesses(DedInstance instance, FactOverlay world) {
    List<int[]> found = new ArrayList<>();
    for (HeadOption option : instance.ded().head()) {
      if (option.isExistential()) {
        collectWitnesses(instance, option, world, found);
      }
    }
    return found;
  }

  private static void collectWitnesses(
      DedInstance instance, HeadOption option, FactOverlay world, List<int[]> found) {
    ConjunctionMatcher join =
        new ConjunctionMatcher(world, option.conjunction(), instance.binding().clone());
    join.all(() -> found.add(join.facts().clone()));
  }

  private static List<IntList> ranges(
      DedInstance instance, HeadOption option, VariableRange variableRange) {
    List<IntList> ranges = new ArrayList<>();
    long choices = 1;
    for (int slot : option.existentials()) {
      IntList range = variableRange.of(instance, option, slot);
      ranges.add(range);
      choices *= range.size();
      if (choices > MAX_WITNESSES) {
        throw new InputException(
            "the constraint '%s' leaves more than %,d ways to choose its witnesses; write 'exists"
                    .formatted(instance.ded().name(), MAX_WITNESSES)
                + " new', or quantify fewer variables");
      }
    }
    return ranges;
  }

  /** The kind of the first position in which a variable stands. */
  public static TermKind kind(HeadOption option, int slot) {
    for (DedAtom atom : option.atoms()) {
      for (int position = 0; position < atom.relation().arity(); position++) {
        if (atom.slot(position) == slot) {
          return atom.relation().kind(position);
        }
      }
    }
    throw new IllegalArgumentException("slot " + slot + " stands in no atom of " + option);
  }

  private void enumerate(
      DedInstance instance,
      HeadOption option,
      List<IntList> ranges,
      int[] binding,
      List<int[]> found) {
    if (ranges.isEmpty()) {
      ground(instance, option, binding, found);
      return;
    }
    int slot = option.existentials().get(option.existentials().size() - ranges.size());
    List<IntList> rest = ranges.subList(1, ranges.size());
    for (int i = 0; i < ranges.get(0).size(); i++) {
      binding[slot] = ranges.get(0).getInt(i);
      enumerate(instance, option, rest, binding, found);
    }
  }

  /** Adds the option under a full binding, unless nothing could make it hold. */
  private void ground(DedInstance instance, HeadOption option, int[] binding, List<int[]> found) {
    if (!option.conjunction().guardsHold(binding, requested.lexicon())) {
      return;
    }
    IntArrayList facts = new IntArrayList(option.atoms().size());
    for (DedAtom atom : option.atoms()) {
      int fact = ConjunctionMatcher.state(requested, atom, binding);
      if (fact == FactTable.NONE) {
        if (option.isExistential()
            || !DedInstance.needsNoFact(instance.ded(), atom, binding, requested)) {
          return;
        }
      } else if (!facts.contains(fact)) {
        facts.add(fact);
      }
    }
    found.add(facts.toIntArray());
  }
}
