package org.ontoevolve.internal.review;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.BranchComparison;
import org.ontoevolve.internal.history.BranchMerge;
import org.ontoevolve.internal.history.BranchSeal;
import org.ontoevolve.internal.history.CommitNotes;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.ProposedVersion;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.history.VersionOperation;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.review.Proposal.Closing;
import org.ontoevolve.internal.review.Proposal.ProposalState;
import org.ontoevolve.internal.review.Proposal.ReviewComment;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbRecords;
import org.ontoevolve.internal.store.RecordChanged;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.store.StoredKb;

/**
 * The proposals of one knowledge base. Each write expects the records as it read them, so of two
 * that race one fails, on whichever servers they run.
 */
public final class Proposals {
  static final Gson GSON = new Gson();

  private static final String PROPOSAL = "proposal";
  private static final String OF_BRANCH = "proposal-of-branch";
  private static final String COMMENT = "proposal-comment";

  /** What a closed proposal changed, kept when its branch is deleted. */
  private static final String CHANGES = "proposal-changes";

  private final LiveKb main;
  private final KbRecords records;

  public Proposals(LiveKb kb) {
    this.main = kb.branch(StoredKb.MAIN);
    this.records = main.timeline().stored().records();
  }

  /** Oldest first. */
  public List<Proposal> all() {
    return read(PROPOSAL, "", Proposal.class);
  }

  /**
   * The one with this number.
   *
   * @throws RefusedRequest if there is none
   */
  public Proposal get(String id) {
    return Optional.of(id)
        .filter(text -> text.matches("[0-9]{1,9}"))
        .flatMap(text -> records.text(PROPOSAL, key(Long.parseLong(text))))
        .map(text -> GSON.fromJson(text, Proposal.class))
        .orElseThrow(
            () ->
                new RefusedRequest(
                    RefusedRequest.Reason.NOT_FOUND, "there is no proposal '" + id + "'"));
  }

  /** What this very request made, if it has been sent before. */
  public Optional<Proposal> madeWith(HistoryEntry.Key key) {
    for (Proposal each : all()) {
      if (each.key() != null && each.key().value().equals(key.value())) {
        if (!each.key().equals(key)) {
          throw conflict("this Idempotency-Key was used for a different request");
        }
        return Optional.of(each);
      }
    }
    return Optional.empty();
  }

  /** Proposes a branch. Each has one proposal at most. */
  public Proposal open(
      LiveKb branch, String author, String description, HistoryEntry.@Nullable Key key) {
    long branchId = branch.timeline().stored().branchId();
    while (true) {
      checkProposable(branch);
      long id = records.keys(PROPOSAL, "").size() + 1L;
      Proposal made =
          new Proposal(id, branch.branchName(), branchId, author, description, now(), key, null);
      if (tryWrite(
          List.of(
              RecordWrite.put(PROPOSAL, key(id), GSON.toJson(made)).expecting(null),
              RecordWrite.put(OF_BRANCH, key(branchId), Long.toString(id)).expecting(null)))) {
        return made;
      }
    }
  }

  /** Refuses main, and a branch that has a proposal. */
  public void checkProposable(LiveKb branch) {
    if (branch.isMain()) {
      throw new InputException("main cannot be proposed, since proposals are merged into it");
    }
    Optional<Long> id = idOf(records, branch.timeline().stored().branchId());
    if (id.isPresent()) {
      throw conflict(
          "the branch '" + branch.branchName() + "' is proposal " + id.get() + " already");
    }
  }

  /**
   * Merges a proposal into main and closes it, in one commit.
   *
   * @param read the version of its branch that the reviewer read, or null for whichever is latest
   */
  public VersionOperation accept(
      String id, @Nullable Long read, BranchMerge merge, CommitNotes notes) {
    return (target, head, deadline) -> {
      Proposal proposal = stillOpen(id);
      VersionTimeline source =
          branch(proposal).orElseThrow(() -> conflict("the proposal's branch was deleted"));
      long version = source.version();
      if (read != null && read != version) {
        throw new RefusedRequest(
            RefusedRequest.Reason.STALE,
            "the proposal is at version " + version + ", not " + read + "; read it again");
      }
      Closing how =
          new Closing(
              ProposalState.MERGED,
              notes.author(),
              notes.message(),
              now(),
              version,
              head.version());
      BranchComparison sides = BranchComparison.of(target, head.version(), source, version);
      ProposedVersion merged = merge.propose(head, sides, closing(proposal, how), deadline);
      merged.report().add("proposal", proposal.closed(how).summary(version));
      return merged;
    };
  }

  /** Closes a proposal without merging it. */
  public Proposal decline(String id, CommitNotes notes) {
    while (true) {
      Proposal proposal = stillOpen(id);
      Closing how =
          new Closing(
              ProposalState.DECLINED,
              notes.author(),
              notes.message(),
              now(),
              version(proposal),
              main.timeline().version());
      if (tryWrite(closing(proposal, how))) {
        return proposal.closed(how);
      }
    }
  }

  private Proposal stillOpen(String id) {
    Proposal proposal = get(id);
    if (proposal.closing() != null) {
      throw conflict("proposal " + proposal.id() + " is " + proposal.state().word() + " already");
    }
    return proposal;
  }

  private List<RecordWrite> closing(Proposal proposal, Closing how) {
    List<RecordWrite> writes = new ArrayList<>();
    writes.add(
        RecordWrite.put(PROPOSAL, key(proposal.id()), GSON.toJson(proposal.closed(how)))
            .expecting(GSON.toJson(proposal)));
    for (VersionTimeline branch : branch(proposal).stream().toList()) {
      writes.add(
          BranchSeal.closing(branch.stored(), how.version())
              .orElseThrow(() -> conflict("the proposal has just changed; read it again")));
    }
    return writes;
  }

  /** Adds a comment, even to a closed proposal. */
  public ReviewComment comment(Proposal proposal, String author, String text) {
    ReviewComment comment = new ReviewComment(author, text, now(), version(proposal));
    String prefix = key(proposal.id()) + "/";
    while (true) {
      String next = prefix + key(records.keys(COMMENT, prefix).size());
      if (records.compareAndSet(COMMENT, next, null, GSON.toJson(comment))) {
        return comment;
      }
    }
  }

  /** Oldest first. */
  public List<ReviewComment> comments(Proposal proposal) {
    return read(COMMENT, key(proposal.id()) + "/", ReviewComment.class);
  }

  public JsonObject summary(Proposal proposal) {
    return proposal.summary(version(proposal));
  }

  /**
   * Lets a branch's proposal do without it.
   *
   * @throws RefusedRequest if that is still open
   */
  public void release(LiveKb branch) {
    for (long id : idOf(records, branch.timeline().stored().branchId()).stream().toList()) {
      Proposal proposal = get(Long.toString(id));
      Closing closing = proposal.closing();
      if (closing == null) {
        throw conflict("the branch is proposal " + id + ", which is open; decline it first");
      }
      BranchComparison sides =
          BranchComparison.of(
              main.timeline(), closing.mainVersion(), branch.timeline(), closing.version());
      records.put(CHANGES, key(id), GSON.toJson(ProposedChanges.of(sides)));
    }
  }

  Optional<ProposedChanges> keptChanges(Proposal proposal) {
    return records
        .text(CHANGES, key(proposal.id()))
        .map(text -> GSON.fromJson(text, ProposedChanges.class));
  }

  VersionTimeline main() {
    return main.timeline();
  }

  /** Its branch, unless that was deleted; the name may be another's by now. */
  Optional<VersionTimeline> branch(Proposal proposal) {
    return main.timeline()
        .stored()
        .branch(proposal.branch())
        .map(unused -> main.branch(proposal.branch()).timeline())
        .filter(line -> line.stored().branchId() == proposal.branchId());
  }

  private long version(Proposal proposal) {
    return proposal.closing() != null
        ? proposal.closing().version()
        : branch(proposal).map(VersionTimeline::version).orElse(0L);
  }

  static Optional<Long> idOf(KbRecords records, long branchId) {
    return records.text(OF_BRANCH, key(branchId)).map(Long::valueOf);
  }

  private boolean tryWrite(List<RecordWrite> writes) {
    try {
      records.write(writes);
      return true;
    } catch (RecordChanged lost) {
      return false;
    }
  }

  private <T> List<T> read(String kind, String prefix, Class<T> type) {
    return records.list(kind, prefix).stream()
        .map(each -> GSON.fromJson(each.text(), type))
        .toList();
  }

  /** Records are listed by the text of their keys. */
  private static String key(long number) {
    return String.format(Locale.ROOT, "%010d", number);
  }

  private static String now() {
    return Instant.now().truncatedTo(ChronoUnit.MILLIS).toString();
  }

  private static RefusedRequest conflict(String message) {
    return new RefusedRequest(RefusedRequest.Reason.CONFLICT, message);
  }
}
