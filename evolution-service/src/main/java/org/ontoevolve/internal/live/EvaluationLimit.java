package org.ontoevolve.internal.live;

import java.time.Duration;
import java.util.function.Function;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.time.DeadlineAlarm;

/**
 * How long one evaluation may take.
 *
 * @param life is cancelled when the server stops, which ends the evaluation too
 */
record EvaluationLimit(Duration limit, Deadline life) {
  @SuppressWarnings("try") // The alarm works by being open.
  <T> T run(Function<Deadline, T> evaluation) {
    Deadline deadline = Deadline.after(limit);
    try (DeadlineAlarm unused = life.onExpiry(deadline::cancel)) {
      return evaluation.apply(deadline);
    } catch (Deadline.Expired e) {
      throw new RefusedRequest(
          RefusedRequest.Reason.OUT_OF_TIME,
          life.expired()
              ? "the server is stopping"
              : "the query reached its time limit of "
                  + limit.toMillis() / 1000.0
                  + " s (--query-time-limit)");
    }
  }
}
