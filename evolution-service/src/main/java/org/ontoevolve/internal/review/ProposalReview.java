package org.ontoevolve.internal.review;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.history.BranchComparison;
import org.ontoevolve.internal.history.BranchMerge;
import org.ontoevolve.internal.history.KbSnapshot;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.history.VersionTimeline;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.review.Proposal.Closing;
import org.ontoevolve.internal.review.Proposal.ReviewComment;
import org.ontoevolve.internal.time.Deadline;

/** All that a reviewer is shown of a proposal. The changes and the trial are of one version. */
public final class ProposalReview {
  private final Proposal proposal;
  private final long version;
  private final ProposedChanges changes;
  private final List<ReviewComment> comments;

  /** What accepting it now would give; null unless it is open. */
  private final @Nullable JsonObject trial;

  /** The review, with a trial of this merge if the proposal is open. */
  public ProposalReview(
      Proposals proposals, Proposal proposal, BranchMerge merge, Deadline deadline) {
    this.proposal = proposal;
    this.comments = proposals.comments(proposal);
    Closing closing = proposal.closing();
    VersionTimeline main = proposals.main();
    VersionTimeline branch = proposals.branch(proposal).orElse(null);
    if (branch == null) {
      version = closing == null ? 0 : closing.version();
      changes = proposals.keptChanges(proposal).orElse(new ProposedChanges(new JsonObject(), ""));
      trial = null;
    } else if (closing != null) {
      version = closing.version();
      changes =
          ProposedChanges.of(BranchComparison.of(main, closing.mainVersion(), branch, version));
      trial = null;
    } else {
      version = branch.version();
      KbSnapshot head = main.head();
      BranchComparison sides = BranchComparison.of(main, head.version(), branch, version);
      trial = trial(merge, head, sides, deadline);
      changes = ProposedChanges.of(sides);
    }
  }

  /** If the time runs out, it is not known whether it merges, and {@code mergeable} is missing. */
  private static JsonObject trial(
      BranchMerge merge, KbSnapshot head, BranchComparison sides, Deadline deadline) {
    JsonObject report;
    try {
      report = merge.trial(head, sides, deadline);
      report.addProperty("mergeable", true);
    } catch (RefusedRequest refusal) {
      report = refusal.report();
      report.addProperty("detail", refusal.getMessage());
      if (refusal.reason() != RefusedRequest.Reason.OUT_OF_TIME) {
        report.addProperty("mergeable", false);
      }
    }
    report.addProperty("version", head.version());
    return report;
  }

  public JsonObject json() {
    JsonObject json = proposal.summary(version);
    if (trial != null) {
      JsonObject merge = trial.deepCopy();
      json.add("mergeable", merge.remove("mergeable"));
      json.add("merge", merge);
    }
    changes.fields().asMap().forEach(json::add);
    json.add("comments", Proposals.GSON.toJsonTree(comments));
    return json;
  }

  public String markdown() {
    return markdown(this::writeState)
        + "\n"
        + changes.markdown()
        + (comments.isEmpty() ? "" : "\n" + markdown(this::writeComments));
  }

  private static String markdown(Consumer<ReportOutline> lines) {
    return new Report(lines, JsonObject::new, List::of).markdown(true);
  }

  private void writeState(ReportOutline outline) {
    outline.verdict(
        "Proposal %d is %s, at version %d."
            .formatted(proposal.id(), proposal.state().word(), version));
    outline.section("Description");
    outline.item(1, "Branch " + proposal.branch() + by(proposal.author()));
    proposal.description().lines().forEach(line -> outline.item(2, line));
    Closing closing = proposal.closing();
    if (closing != null) {
      outline.item(1, "Closed" + by(closing.by()));
      closing.message().lines().forEach(line -> outline.item(2, line));
    }
    if (trial != null) {
      writeTrial(trial, outline);
    }
  }

  private static void writeTrial(JsonObject trial, ReportOutline outline) {
    String main = "version " + trial.get("version") + " of main";
    if (!trial.has("mergeable")) {
      outline.section("The time limit came before it was known whether it merges.");
    } else if (trial.get("mergeable").getAsBoolean()) {
      outline.section("It merges into " + main + ".");
      for (String field : List.of("renumbered", "settled", "sideEffects")) {
        if (!trial.getAsJsonArray(field).isEmpty()) {
          outline.warning("The merge settles or mends something; a dry run of it says what.");
          break;
        }
      }
    } else {
      outline.section("It does not merge into " + main);
      JsonArray conflicts = trial.getAsJsonArray("conflicts");
      if (conflicts == null) {
        outline.item(1, trial.get("detail").getAsString());
      } else {
        conflicts.forEach(
            each -> outline.item(1, each.getAsJsonObject().get("message").getAsString()));
      }
    }
  }

  private void writeComments(ReportOutline outline) {
    outline.section("Comments");
    for (ReviewComment comment : comments) {
      outline.item(1, "On version " + comment.version() + by(comment.author()));
      comment.text().lines().forEach(line -> outline.item(2, line));
    }
  }

  private static String by(String author) {
    return author.isEmpty() ? "" : ", by " + author;
  }
}
