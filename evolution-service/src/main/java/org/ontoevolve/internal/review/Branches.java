package org.ontoevolve.internal.review;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.LiveKb;
import org.ontoevolve.internal.history.RefusedRequest;
import org.ontoevolve.internal.store.BranchSummary;
import org.ontoevolve.internal.store.StoredKb;

/** Starts and lists the branches of a knowledge base, and knows whose token started each. */
public final class Branches {
  private static final String OWNER = "branch-owner";
  private static final int MAX = 1000;

  private Branches() {}

  /**
   * Starts a branch at a version of another.
   *
   * @throws RefusedRequest if there is no such version, or the name is taken
   */
  public static LiveKb start(LiveKb from, long version, String name, Optional<String> owner) {
    StoredKb origin = from.timeline().stored();
    from.timeline().setup(version);
    if (origin.branches().size() >= MAX) {
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT,
          "a knowledge base has " + MAX + " branches at most; delete one");
    }
    StoredKb started;
    try {
      started = origin.startBranch(name, version);
    } catch (InputException e) {
      if (!exists(from, name)) {
        throw e;
      }
      throw new RefusedRequest(
          RefusedRequest.Reason.CONFLICT, "there is a branch '" + name + "' already");
    }
    owner.ifPresent(holder -> origin.records().put(OWNER, key(started), holder));
    return from.branch(name);
  }

  public static boolean exists(LiveKb kb, String name) {
    return kb.timeline().stored().branch(name).isPresent();
  }

  /** The name of the token that started a branch. Main has none. */
  public static Optional<String> owner(LiveKb branch) {
    return owner(branch.timeline().stored());
  }

  private static Optional<String> owner(StoredKb branch) {
    return branch.records().text(OWNER, key(branch));
  }

  /** Main, and then the others by name. */
  public static List<JsonObject> list(LiveKb kb) {
    StoredKb stored = kb.timeline().stored();
    return stored.branches().stream().map(branch -> describe(stored, branch)).toList();
  }

  public static JsonObject describe(LiveKb branch) {
    StoredKb stored = branch.timeline().stored();
    return stored.branches().stream()
        .filter(each -> each.id() == stored.branchId())
        .map(each -> describe(stored, each))
        .findAny()
        .orElseThrow(
            () -> new RefusedRequest(RefusedRequest.Reason.NOT_FOUND, "the branch is gone"));
  }

  private static JsonObject describe(StoredKb kb, BranchSummary branch) {
    JsonObject json = new JsonObject();
    json.addProperty("name", branch.name());
    json.addProperty("version", branch.head());
    if (branch.from() != null) {
      json.addProperty("from", branch.from());
      json.addProperty("fromVersion", branch.fromVersion());
    }
    kb.records()
        .text(OWNER, Long.toString(branch.id()))
        .ifPresent(owner -> json.addProperty("owner", owner));
    Proposals.idOf(kb.records(), branch.id()).ifPresent(id -> json.addProperty("proposal", id));
    return json;
  }

  private static String key(StoredKb branch) {
    return Long.toString(branch.branchId());
  }
}
