package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.IdempotencyReceipt;
import org.ontoevolve.internal.store.MergeSource;
import org.ontoevolve.internal.store.StoredKb;

/**
 * The terms on which an operation is to run.
 *
 * @param expected whether a version may be the latest when the turn comes; 0 is none at all
 * @param key what makes a second sending of the request harmless, if anything
 * @param keepsSetup whether the client may change the graph alone
 * @param timeLimit how long the solver may take
 * @param patience how long to wait for a turn
 */
public record SubmissionTerms(
    CommitNotes notes,
    LongPredicate expected,
    HistoryEntry.@Nullable Key key,
    boolean dryRun,
    boolean keepsSetup,
    Duration timeLimit,
    Duration patience) {
  SubmissionTerms withNotes(CommitNotes others) {
    return new SubmissionTerms(others, expected, key, dryRun, keepsSetup, timeLimit, patience);
  }

  /** These terms without a precondition or a key, for clearing up after a refusal. */
  public SubmissionTerms unconditional() {
    return new SubmissionTerms(
        notes, version -> true, null, dryRun, keepsSetup, timeLimit, patience);
  }

  /** Refuses to go on unless the client expects this to be the latest version. */
  void check(long version) {
    if (!expected.test(version)) {
      JsonObject report = new JsonObject();
      if (version > 0) {
        report.addProperty("version", version);
      }
      throw new RefusedRequest(
          RefusedRequest.Reason.STALE,
          "the precondition fails: "
              + (version > 0
                  ? "the latest version is " + version
                  : "there is no such knowledge base"),
          report);
    }
  }

  /** Refuses a version that the client may not make. What main has, a merge may bring. */
  void check(KbSnapshot head, ProposedVersion proposal) {
    MergeSource merged = proposal.merged();
    if (keepsSetup
        && !proposal.setup().withSource(head.setup().source()).equals(head.setup())
        && (merged == null || !merged.branch().equals(StoredKb.MAIN))) {
      throw new RefusedRequest(
          RefusedRequest.Reason.FORBIDDEN,
          "this token may not change the profile, constraints, shapes, ordering, imports, ranges or prefixes");
    }
  }

  HistoryEntry entry(String kind, CommitOutcome outcome) {
    return new HistoryEntry(
        kind,
        notes.author(),
        notes.message(),
        notes.effective(),
        null,
        outcome.report().toString(),
        null,
        key);
  }

  Optional<IdempotencyReceipt> receipt(CommitOutcome outcome) {
    return Optional.ofNullable(key)
        .map(
            known ->
                new IdempotencyReceipt(
                    known.value(),
                    known.fingerprint(),
                    outcome.version(),
                    outcome.report().toString()));
  }

  /** What this very request was answered, if it has been sent before. */
  Optional<CommitOutcome> earlierOutcome(StoredKb stored) {
    if (key == null) {
      return Optional.empty();
    }
    Optional<IdempotencyReceipt> receipt = stored.receipt(key.value());
    if (receipt.isPresent() && !receipt.get().fingerprint().equals(key.fingerprint())) {
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT, "this Idempotency-Key was used for a different request");
    }
    return receipt.map(
        known ->
            new CommitOutcome(
                known.version(),
                VersionReports.stored(Objects.requireNonNullElse(known.report(), "{}"))));
  }
}
