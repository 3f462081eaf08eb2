package org.ontoevolve.internal.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.ded.DedSet;
import org.ontoevolve.internal.el.ElChecker;
import org.ontoevolve.internal.el.ElProfile;
import org.ontoevolve.internal.obo.RepeatedStanza;
import org.ontoevolve.internal.shaperepair.ShapeChecker;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.RememberingChecker;
import org.ontoevolve.internal.statement.StatementChecker;
import org.ontoevolve.internal.statement.StatementGraph;
import org.ontoevolve.internal.statementded.StatementDedChecker;
import org.ontoevolve.internal.time.Deadline;

/**
 * The checkers that all versions of a knowledge base share, so that the reasoner stays warm. They
 * serve one thread at a time, and the others wait in line for as long as their deadlines allow.
 */
final class SharedCheckers {
  private static final long POLL_MILLIS = 20;

  private final @Nullable ElProfile el;
  private final @Nullable ShapeChecker shapes;
  private final List<StatementChecker> checkers;
  private final ReentrantLock turn = new ReentrantLock(true);

  SharedCheckers(
      StatementProfile profile, KbConstraints constraints, List<RepeatedStanza> repeated) {
    DedSet deds = constraints.deds();
    this.el = profile.reasons() ? new ElProfile() : null;
    List<StatementChecker> all = new ArrayList<>(el == null ? List.of() : el.checkers());
    if (!deds.statementDeds().isEmpty()) {
      all.add(new StatementDedChecker(deds));
    }
    if (!repeated.isEmpty()) {
      all.add(new RepeatedStanzaChecker(repeated));
    }
    this.shapes =
        constraints.shapes().isEmpty()
            ? null
            : new ShapeChecker(constraints.shapes(), constraints.changeSeverity());
    if (shapes != null) {
      all.add(shapes);
    }
    this.checkers = all.stream().<StatementChecker>map(RememberingChecker::new).toList();
  }

  /** Empty under a profile that has no reasoner. */
  <T> Optional<T> useReasoner(Deadline deadline, Function<ElChecker, T> work) {
    return Optional.ofNullable(el).map(it -> use(deadline, all -> work.apply(it.reasoner())));
  }

  /** Every result of the shapes, if there are any, whatever its severity. */
  List<ShapeResult> shapeResults(StatementGraph graph, Deadline deadline) {
    return use(
        deadline, all -> shapes == null ? List.of() : shapes.validator().results(graph, deadline));
  }

  <T> T use(Deadline deadline, Function<List<StatementChecker>, T> work) {
    await(deadline);
    try {
      return work.apply(checkers);
    } finally {
      turn.unlock();
    }
  }

  @SuppressWarnings("LockNotBeforeTry")
  private void await(Deadline deadline) {
    try {
      while (!turn.tryLock(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        deadline.check();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Deadline.Expired();
    }
  }
}
