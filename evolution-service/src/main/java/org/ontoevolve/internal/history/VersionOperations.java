package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.operation.ChangeOperation;
import org.ontoevolve.internal.operation.ChangeOutcome;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.RequestText;
import org.ontoevolve.internal.time.Deadline;

/** The ways to make the next version of a knowledge base. */
public final class VersionOperations {
  private VersionOperations() {}

  /** Evolves by a change, which may depend on the version that it meets. */
  public static VersionOperation change(
      RequestText request,
      BiFunction<KbSnapshot, Deadline, ChangeScript> change,
      OperationSettings options,
      boolean markdown) {
    return (timeline, head, deadline) ->
        ProposedVersion.of(
            ProposedVersion.Kind.CHANGE,
            request,
            head,
            ChangeOperation.evolve(
                head.knowledgeBase(),
                change.apply(head, deadline),
                head.complete(options, deadline)
                    .withMinting(new IdReservations(timeline, head, deadline)::govern)),
            markdown);
  }

  public static VersionOperation repair(OperationSettings options, boolean markdown) {
    return (timeline, head, deadline) ->
        ProposedVersion.of(
            ProposedVersion.Kind.REPAIR,
            null,
            head,
            ChangeOperation.repair(head.knowledgeBase(), head.complete(options, deadline)),
            markdown);
  }

  /** Puts another graph in place, valid or not. */
  public static VersionOperation replace(UploadedGraph upload) {
    return (timeline, head, deadline) -> {
      UploadedGraph.IndexedUpload indexed = upload.replacing(head, deadline);
      KbSnapshot next = indexed.snapshot();
      return new ProposedVersion(
          head.version(),
          ProposedVersion.Kind.REPLACE,
          null,
          difference(head, next),
          next.setup(),
          unused -> next.knowledgeBase(),
          indexed.report(),
          null,
          indexed.writes());
    };
  }

  /**
   * Goes back to the graph and the source of a version, under the constraints of today.
   *
   * @param repair how to repair violations, or null to refuse new ones
   */
  public static VersionOperation restore(long version, @Nullable OperationSettings repair) {
    return (timeline, head, deadline) -> {
      Document old = timeline.document(version);
      KbSetup.FileRef source = timeline.setup(version).source();
      KbSetup setup = head.setup().withPrefixes(old.prefixes());
      KbSnapshot next = head.holding(old, source == null ? setup : setup.withSource(source));
      return rebuilt(
          ProposedVersion.Kind.RESTORE, plain("version " + version), head, next, repair, deadline);
    };
  }

  /**
   * Replaces the knowledge base's own constraints.
   *
   * @param profile another profile, or null to keep it
   * @param repair how to repair violations, or null to refuse new ones
   */
  public static VersionOperation constraints(
      String text, @Nullable String profile, @Nullable OperationSettings repair) {
    return (timeline, head, deadline) -> {
      KbSetup setup =
          head.setup()
              .withProfile(profile)
              .withConstraints(
                  text.isEmpty() ? List.of() : List.of(new KbSetup.Text("constraints", text)));
      KbSnapshot next = head.holding(head.document(), setup);
      return rebuilt(ProposedVersion.Kind.CONSTRAINTS, plain(text), head, next, repair, deadline);
    };
  }

  /** Replaces the levels; an empty text stands for the default ones. */
  public static VersionOperation ordering(String text) {
    if (!text.isEmpty()) {
      Ordering.parse(text, "ordering");
    }
    return (timeline, head, deadline) ->
        new ProposedVersion(
            head.version(),
            ProposedVersion.Kind.ORDERING,
            plain(text),
            Patch.EMPTY,
            head.setup().withOrdering(text.isEmpty() ? null : text),
            UnaryOperator.identity(),
            new JsonObject());
  }

  private static RequestText plain(String text) {
    return new RequestText(text, "text/plain");
  }

  /** Proposes a knowledge base that was indexed afresh, with its repair if one is asked for. */
  static ProposedVersion rebuilt(
      ProposedVersion.Kind kind,
      @Nullable RequestText request,
      KbSnapshot head,
      KbSnapshot candidate,
      @Nullable OperationSettings repair,
      Deadline deadline) {
    LoadedKb made = candidate.knowledgeBase();
    JsonObject report;
    if (repair == null) {
      report = VersionReports.validation(candidate);
    } else {
      ChangeOutcome result = ChangeOperation.repair(made, candidate.complete(repair, deadline));
      report = VersionReports.of(result, head, false);
      made = made.apply(result.patch());
    }
    KbSnapshot next = new KbSnapshot(head.version(), made, candidate.setup());
    Patch patch = difference(head, next);
    made.profileChoice().ifPresent(picked -> report.addProperty("profile", picked.profile()));
    report.add("patch", VersionReports.patch(patch));
    return new ProposedVersion(
        head.version(), kind, request, patch, next.setup(), unused -> next.knowledgeBase(), report);
  }

  private static Patch difference(KbSnapshot from, KbSnapshot to) {
    return DocumentDiff.patch(from.document(), to.document());
  }
}
