package org.ontoevolve.internal.ordering;

import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;

/**
 * The figures by which deltas are ranked, in the order in which they count. Lower is better.
 *
 * @param counts the number of edits at each level that has any; fewer is better
 * @param depths the sum of argument depths at each level, greater being better; empty in a repair
 * @param orphans in a repair, the terms that lose all their written parents
 * @param implied in a repair, the implied facts that still hold
 * @param writtenDeleted the written triples that state deleted facts
 */
public record DeltaCost(
    NavigableMap<Integer, Integer> counts,
    NavigableMap<Integer, Long> depths,
    int orphans,
    int implied,
    int writtenDeleted)
    implements Comparable<DeltaCost> {

  @Override
  public int compareTo(DeltaCost other) {
    return compareTo(other, false);
  }

  /** Compares as an ordering does that has its {@link Ordering#depthsByLevel() depths by level}. */
  public int compareTo(DeltaCost other, boolean depthsByLevel) {
    int countsDiffer = highestDifference(counts, other.counts);
    int depthsDiffer = highestDifference(depths, other.depths);
    int order =
        countsDiffer > 0 && (!depthsByLevel || countsDiffer >= depthsDiffer)
            ? Long.compare(valueAt(counts, countsDiffer), valueAt(other.counts, countsDiffer))
            : Long.compare(valueAt(other.depths, depthsDiffer), valueAt(depths, depthsDiffer));
    order = order != 0 ? order : Integer.compare(orphans, other.orphans);
    order = order != 0 ? order : Integer.compare(implied, other.implied);
    return order != 0 ? order : Integer.compare(writtenDeleted, other.writtenDeleted);
  }

  /** The highest level at which two figures differ, or 0. */
  public static int highestDifference(
      Map<Integer, ? extends Number> left, Map<Integer, ? extends Number> right) {
    return Stream.concat(left.keySet().stream(), right.keySet().stream())
        .filter(level -> valueAt(left, level) != valueAt(right, level))
        .max(Integer::compare)
        .orElse(0);
  }

  private static long valueAt(Map<Integer, ? extends Number> figures, int level) {
    Number value = figures.get(level);
    return value == null ? 0 : value.longValue();
  }
}
