package org.ontoevolve.internal.dynamics;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Objects;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * What has happened to the facts of one class or property. A fact is a subject with a value, and an
 * instance's value is the class.
 */
final class TermActivity {
  final TermKind kind;
  final Node term;
  final int id;
  final Int2ObjectMap<StateSequence> courses = new Int2ObjectOpenHashMap<>(2);

  /** The facts that were removed at some time. */
  final LongSet gone = new LongOpenHashSet(2);

  int atStart;
  int added;
  int removed;
  int returned;
  int cameAndLeft;

  /** The facts that were removed together with their individual. */
  int departed;

  /** The facts that an individual got when something was known of it already. */
  int acquired;

  int changingSteps;

  /** How many triples state or imply each fact that holds. */
  private final Long2IntOpenHashMap reasons = new Long2IntOpenHashMap(2);

  private final LongSet came = new LongOpenHashSet(2);

  /** The facts that differ from the step before. */
  private @Nullable LongSet flipped;

  TermActivity(TermKind kind, Node term, int id) {
    this.kind = kind;
    this.term = term;
    this.id = id;
  }

  static long pair(int subject, int value) {
    return ((long) subject << Integer.SIZE) | value;
  }

  static int subject(long pair) {
    return (int) (pair >>> Integer.SIZE);
  }

  static int value(long pair) {
    return (int) pair;
  }

  /** Counts reasons for a fact, and tells whether this is the first news of the step. */
  boolean count(int subject, int value, int change) {
    long fact = pair(subject, value);
    int before = reasons.addTo(fact, change);
    if (before + change == 0) {
      reasons.remove(fact);
    } else if (before != 0) {
      return false;
    }
    boolean first = flipped == null;
    if (flipped == null) {
      flipped = new LongOpenHashSet(2);
    }
    if (!flipped.add(fact)) {
      flipped.remove(fact);
    }
    return first;
  }

  /** Ends a step that had news. */
  void settle(int step, TermDictionary terms, PresentIndividuals individuals) {
    long[] facts = Objects.requireNonNull(flipped).toLongArray();
    flipped = null;
    // In this order, the facts of one subject are neighbours.
    LongArrays.radixSort(facts);
    if (step > 0 && facts.length > 0) {
      changingSteps++;
    }
    for (int at = 0; at < facts.length; at++) {
      int subject = subject(facts[at]);
      StateSequence course = courses.computeIfAbsent(subject, unused -> new StateSequence());
      boolean holds = reasons.containsKey(facts[at]);
      tally(facts[at], holds, step, individuals);
      course.flip(value(facts[at]), holds);
      if (at + 1 == facts.length || subject(facts[at + 1]) != subject) {
        course.settle(step, terms, individuals.exists(subject));
      }
    }
  }

  private void tally(long fact, boolean holds, int step, PresentIndividuals individuals) {
    if (step == 0) {
      atStart++;
    } else if (holds) {
      added++;
      came.add(fact);
      returned += gone.contains(fact) ? 1 : 0;
      acquired += individuals.wasDescribed(subject(fact)) ? 1 : 0;
    } else {
      removed++;
      gone.add(fact);
      cameAndLeft += came.contains(fact) ? 1 : 0;
      departed += individuals.exists(subject(fact)) ? 0 : 1;
    }
  }
}
