package org.ontoevolve.internal.review;

import com.google.gson.JsonObject;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.store.HistoryEntry;

/**
 * A branch that somebody wants merged into main. It is stored as JSON, under these names.
 *
 * @param key the idempotency key of the request that made it, if any
 * @param closing null while it is open
 */
public record Proposal(
    long id,
    String branch,
    long branchId,
    String author,
    String description,
    String created,
    HistoryEntry.@Nullable Key key,
    @Nullable Closing closing) {

  /** How far a proposal has come. */
  public enum ProposalState {
    OPEN,
    MERGED,
    DECLINED;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * How a proposal ended.
   *
   * @param version the last of its branch
   * @param mainVersion the latest of main until then; a merge made the next
   */
  record Closing(
      ProposalState state,
      String by,
      String message,
      String time,
      long version,
      long mainVersion) {}

  /** A remark on a proposal, made when its branch had a version. */
  public record ReviewComment(String author, String text, String time, long version) {}

  public ProposalState state() {
    return closing == null ? ProposalState.OPEN : closing.state();
  }

  /** What the history of main says of its merge, unless the reviewer says more. */
  public String title() {
    return "Proposal %d%s%s"
        .formatted(
            id,
            author.isEmpty() ? "" : " by " + author,
            description.strip().lines().findFirst().map(line -> ": " + line).orElse(""));
  }

  Proposal closed(Closing how) {
    return new Proposal(id, branch, branchId, author, description, created, key, how);
  }

  /** What a list says of it. */
  JsonObject summary(long version) {
    JsonObject json = new JsonObject();
    json.addProperty("id", id);
    json.addProperty("state", state().word());
    json.addProperty("branch", branch);
    json.addProperty("version", version);
    json.addProperty("author", author);
    json.addProperty("description", description);
    json.addProperty("created", created);
    if (closing != null) {
      json.addProperty("closed", closing.time());
      json.addProperty("closedBy", closing.by());
      json.addProperty("message", closing.message());
      if (closing.state() == ProposalState.MERGED) {
        json.addProperty("mergedAs", closing.mainVersion() + 1);
      }
    }
    return json;
  }
}
