package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.PatchOutcome;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RequestText;

/**
 * A version that is worked out but not committed.
 *
 * @param base the version that it follows
 * @param request what was asked for, as it was sent
 * @param next gives the new knowledge base from that of the base
 */
public record ProposedVersion(
    long base,
    Kind kind,
    @Nullable RequestText request,
    Patch patch,
    KbSetup setup,
    UnaryOperator<LoadedKb> next,
    JsonObject report) {
  /** The operation that made it. */
  enum Kind {
    CHANGE,
    REPAIR,
    REVISE,
    OPINIONS,
    REPLACE,
    RESTORE,
    CONSTRAINTS,
    SHAPES,
    ORDERING;

    /** Its name in the history. */
    String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether the solver made it, and so had it admitted already. */
    boolean isSolved() {
      return this == CHANGE || this == REPAIR;
    }
  }

  /** The version that an outcome's patch makes. A failure is thrown as a refusal. */
  static ProposedVersion of(
      Kind kind,
      @Nullable RequestText request,
      KbSnapshot head,
      PatchOutcome outcome,
      boolean markdown) {
    JsonObject report = VersionReports.of(outcome, head, markdown);
    Patch patch = outcome.patch();
    return new ProposedVersion(
        head.version(), kind, request, patch, head.setup(), base -> base.apply(patch), report);
  }

  boolean makesVersion(KbSnapshot head) {
    return kind == Kind.REPLACE
        || kind == Kind.RESTORE
        || !patch.added().isEmpty()
        || !patch.deleted().isEmpty()
        || !setup.equals(head.setup());
  }

  /** The history's entry, with the request and any new setup. */
  HistoryEntry complete(HistoryEntry entry, KbSnapshot head) {
    HistoryEntry asked =
        request == null ? entry : entry.withRequest(request.text(), request.mediaType());
    return setup.equals(head.setup()) ? asked : asked.withSetup(setup);
  }
}
