package org.ontoevolve.internal.operation;

import java.time.Duration;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ontoevolve.internal.ordering.EditLock;
import org.ontoevolve.internal.statement.StatementViolation;
import org.ontoevolve.internal.statementsearch.StatementResult;
import org.ontoevolve.internal.time.Deadline;

/**
 * Finds out which lock would mend the results of shapes that a repair left. It repairs again with
 * each lock open, so whatever it names is known to work.
 */
public final class LockTrials {
  /** For an outcome that left nothing to try. */
  static final LockTrials NONE = new LockTrials(deadline -> Map.of());

  /** A hint is not worth the time of a large repair. */
  private static final int MAX_VIOLATIONS = 200;

  /** An escape from a shape mends anything and supplies nothing, so it is not suggested. */
  private static final List<EditLock> TRIED = List.of(EditLock.UNLINK, EditLock.INVENT);

  private static final Duration MAX_TIME = Duration.ofSeconds(5);

  private final Function<Deadline, Map<EditLock, Set<StatementViolation>>> trials;

  private LockTrials(Function<Deadline, Map<EditLock, Set<StatementViolation>>> trials) {
    this.trials = trials;
  }

  /** The trials for a repair, which run only when they are asked for. */
  static LockTrials of(StatementOutcome repair, OperationSettings settings) {
    LoadedKb kb = repair.before();
    StatementResult.Solved solved = repair.last().admitted().orElse(null);
    if (solved == null
        || kb.constraints().shapes().isEmpty()
        || solved.oldViolations().size() > MAX_VIOLATIONS
        || solved.leftViolations().isEmpty()) {
      return NONE;
    }
    return new LockTrials(
        deadline -> {
          Map<EditLock, Set<StatementViolation>> mended = new EnumMap<>(EditLock.class);
          for (EditLock lock : TRIED) {
            if (!settings.allowed.contains(lock) && !deadline.remaining().isZero()) {
              Duration time = Collections.min(List.of(MAX_TIME, deadline.remaining()));
              OperationSettings open =
                  settings
                      .withAllowed(List.of(lock.keyword()))
                      .withAlternatives(0)
                      .withChoice(1)
                      .withDeadline(Deadline.after(time));
              StatementOperation.repair(kb, open)
                  .last()
                  .admitted()
                  .ifPresent(better -> mended.put(lock, ended(solved, better)));
            }
          }
          return mended;
        });
  }

  private static Set<StatementViolation> ended(
      StatementResult.Solved result, StatementResult.Solved better) {
    return result.leftViolations().stream()
        .filter(each -> !better.leftViolations().contains(each))
        .collect(Collectors.toSet());
  }

  /** The violations that each lock would mend, as far as that is known by a deadline. */
  public Map<EditLock, Set<StatementViolation>> run(Deadline deadline) {
    return trials.apply(deadline);
  }
}
