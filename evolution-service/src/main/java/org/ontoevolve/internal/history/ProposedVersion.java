package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.PatchOutcome;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.HistoryEntry;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.MergeSource;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.store.RequestText;

/**
 * A version that is worked out but not committed.
 *
 * @param base the version that it follows
 * @param request what was asked for, as it was sent
 * @param next gives the new knowledge base from that of the base
 * @param merged the version of another branch that it merges, if any
 * @param writes the records that are written with it, or else nothing is
 */
public record ProposedVersion(
    long base,
    Kind kind,
    @Nullable RequestText request,
    Patch patch,
    KbSetup setup,
    UnaryOperator<LoadedKb> next,
    JsonObject report,
    @Nullable MergeSource merged,
    List<RecordWrite> writes) {
  /** One that merges nothing and writes no records. */
  ProposedVersion(
      long base,
      Kind kind,
      @Nullable RequestText request,
      Patch patch,
      KbSetup setup,
      UnaryOperator<LoadedKb> next,
      JsonObject report) {
    this(base, kind, request, patch, setup, next, report, null, List.of());
  }

  /** The operation that made it. */
  enum Kind {
    CHANGE,
    REPAIR,
    REVISE,
    OPINIONS,
    REPLACE,
    RESTORE,
    MERGE,
    CONSTRAINTS,
    SHAPES,
    IMPORTS,
    ID_RANGES,
    ORDERING;

    /** Its name in the history. */
    String label() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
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
        || merged != null
        || !patch.added().isEmpty()
        || !patch.deleted().isEmpty()
        || !setup.equals(head.setup());
  }

  /** The history's entry, with the request and any new setup. */
  HistoryEntry complete(HistoryEntry entry, KbSnapshot head) {
    return new HistoryEntry(
            entry.kind(),
            entry.author(),
            entry.message(),
            entry.effective(),
            request,
            entry.report(),
            setup.equals(head.setup()) ? null : setup,
            entry.key(),
            merged,
            entry.writes())
        .withWrites(writes);
  }
}
