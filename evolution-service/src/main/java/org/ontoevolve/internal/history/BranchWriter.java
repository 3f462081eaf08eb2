package org.ontoevolve.internal.history;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ontoevolve.internal.store.HeadMoved;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.RecordChanged;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.time.Deadline;

/**
 * Carries out one operation on a branch that other servers may be writing to. It solves without the
 * branch's lock, so a long search holds up no other server, and takes the lock to commit. If the
 * head has moved by then it solves again and keeps the lock, so it cannot lose twice.
 */
final class BranchWriter {
  private record SolvedVersion(KbSnapshot head, ProposedVersion proposal, KbSnapshot next) {}

  private final VersionTimeline line;
  private final QueuedOperation task;
  private final VersionOperation operation;
  private final SubmissionTerms terms;

  /** The timeline has been refreshed since the task's turn came. */
  BranchWriter(
      VersionTimeline line,
      QueuedOperation task,
      VersionOperation operation,
      SubmissionTerms terms) {
    this.line = line;
    this.task = task;
    this.operation = operation;
    this.terms = terms;
  }

  /** Does the work under the branch's lock, and on its latest version. */
  static <T> T locked(VersionTimeline line, QueuedOperation task, Supplier<T> work) {
    AtomicBoolean held = new AtomicBoolean();
    Supplier<T> fresh =
        () -> {
          held.set(true);
          line.refresh();
          return work.get();
        };
    try {
      return line.read(kb -> kb.withBranchLock(task.startLocking(), fresh));
    } catch (Deadline.Expired e) {
      throw held.get() ? e : WriterQueue.tooBusy();
    }
  }

  CommitOutcome preview() {
    KbSnapshot head = line.head();
    terms.check(head.version());
    ProposedVersion proposal = operation.propose(line, head, task.startSolving(terms.timeLimit()));
    if (!proposal.kind().isSolved()) {
      StoreAdmission.admit(head, proposal);
    }
    task.startCommitting();
    CommitOutcome outcome = CommitOutcome.of(head.version(), proposal.report(), false);
    outcome.report().addProperty("preview", line.previews().keep(head, proposal, terms.notes()));
    return outcome;
  }

  CommitOutcome apply(Consumer<String> log) {
    // The head comes first: if this very request made it, its receipt is then sure to be found.
    KbSnapshot head = line.head();
    return earlierOutcome()
        .orElseGet(
            () -> {
              SolvedVersion first = solve(head);
              return locked(line, task, () -> earlierOutcome().orElseGet(() -> finish(first, log)));
            });
  }

  private Optional<CommitOutcome> earlierOutcome() {
    return line.read(terms::earlierOutcome);
  }

  private SolvedVersion solve(KbSnapshot head) {
    terms.check(head.version());
    ProposedVersion proposal = operation.propose(line, head, task.startSolving(terms.timeLimit()));
    terms.check(head, proposal);
    return new SolvedVersion(head, proposal, StoreAdmission.admit(head, proposal));
  }

  private CommitOutcome finish(SolvedVersion first, Consumer<String> log) {
    try {
      if (first.head().version() == line.version()) {
        try {
          return commit(first, log);
        } catch (RecordChanged e) {
          // The branch's lock does not guard records, so what was read of them may be out of date.
        }
      }
      return commit(solve(line.head()), log);
    } catch (RecordChanged e) {
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT, e.getMessage() + " meanwhile; nothing was committed");
    } catch (HeadMoved e) {
      throw new RefusedRequest(
          RefusedRequest.Reason.BUSY,
          "the database lost the branch's lock, and nothing was committed; try again");
    }
  }

  private CommitOutcome commit(SolvedVersion solved, Consumer<String> log) {
    KbSnapshot head = solved.head();
    ProposedVersion proposal = solved.proposal();
    task.startCommitting();
    if (!proposal.makesVersion(head)) {
      CommitOutcome outcome = CommitOutcome.of(head.version(), proposal.report(), false);
      List<RecordWrite> writes =
          Stream.concat(proposal.writes().stream(), task.writes(outcome).stream()).toList();
      if (!writes.isEmpty()) {
        line.write(writes);
      }
      terms.receipt(outcome).ifPresent(line.stored()::record);
      return outcome;
    }
    String kind = proposal.kind().label();
    CommitOutcome outcome = CommitOutcome.of(solved.next().version(), proposal.report(), true);
    HistoryEntry entry = proposal.complete(terms.entry(kind, outcome), head);
    line.commit(head, solved.next(), proposal.patch(), entry.withWrites(task.writes(outcome)));
    log.accept("version " + outcome.version() + " (" + kind + ")");
    return outcome;
  }
}
