package org.ontoevolve.internal.dynamics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * The shortest cycle that a course could be following.
 *
 * @param states its length; that of the course if nothing repeats, and {@link #NEVER} if an
 *     alternation has shown itself irregular
 * @param proven whether the course has gone round often enough
 * @param versions how many versions a round takes on average, if it is proven
 */
record StateCycle(int states, boolean proven, double versions) {
  private static final int NEVER = Integer.MAX_VALUE;

  /** Changes between two values: two full rounds. */
  private static final int VALUE_CHANGES = 4;

  /** A fact that has merely come and left twice has made four changes, so it needs more. */
  private static final int PRESENCE_CHANGES = 5;

  private static final double TOLERANCE = 1.1;

  static StateCycle of(StateSequence course, HistorySteps clock) {
    int length = course.length();
    boolean blinks =
        IntStream.range(0, length)
            .allMatch(
                at -> course.state(at) == (at % 2 == 0 ? course.state(0) : StateSequence.NOTHING));
    boolean ended =
        course.state(length - 1) == StateSequence.NOTHING && (course.hasLeft || !blinks);
    int used = ended ? length - 1 : length;
    int period = period(course, used);
    if (period == 2) {
      // Only a fact's coming is a change; a first value may have been due long before.
      int first = blinks && course.step(0) > 0 ? 0 : 1;
      return used - first < (blinks ? PRESENCE_CHANGES : VALUE_CHANGES)
          ? new StateCycle(2, false, 0)
          : alternation(course, first, used, clock);
    }
    return period > 2 && used >= 2 * period
        ? new StateCycle(period, true, meanRound(course, 1, used, period))
        : new StateCycle(period, false, 0);
  }

  /** Two states can only alternate, so their order says nothing, and they must keep time. */
  private static StateCycle alternation(
      StateSequence course, int first, int used, HistorySteps clock) {
    int[] rounds = IntStream.range(first, used - 2).toArray();
    DoubleSummaryStatistics versions =
        Arrays.stream(rounds)
            .mapToDouble(at -> course.step(at + 2) - course.step(at))
            .summaryStatistics();
    DoubleSummaryStatistics seconds =
        Arrays.stream(rounds)
            .mapToDouble(at -> clock.seconds(course.step(at), course.step(at + 2)))
            .summaryStatistics();
    int last = course.step(used - 1);
    int end = used < course.length() ? course.step(used) : clock.steps() - 1;
    return keepsTime(versions, end - last) || keepsTime(seconds, clock.seconds(last, end))
        ? new StateCycle(2, true, versions.getAverage())
        : new StateCycle(NEVER, false, 0);
  }

  private static boolean keepsTime(DoubleSummaryStatistics rounds, double sinceLastChange) {
    return rounds.getMin() > 0
        && rounds.getMax() <= TOLERANCE * rounds.getMin()
        && sinceLastChange <= rounds.getMax();
  }

  private static double meanRound(StateSequence course, int first, int used, int period) {
    return IntStream.range(first, used - period)
        .map(at -> course.step(at + period) - course.step(at))
        .average()
        .orElseThrow();
  }

  /** The smallest period of the first states, by the prefix function of Knuth, Morris and Pratt. */
  private static int period(StateSequence course, int length) {
    int[] border = new int[length];
    for (int at = 1; at < length; at++) {
      int matched = border[at - 1];
      while (matched > 0 && course.state(at) != course.state(matched)) {
        matched = border[matched - 1];
      }
      border[at] = course.state(at) == course.state(matched) ? matched + 1 : 0;
    }
    return length - border[length - 1];
  }
}
