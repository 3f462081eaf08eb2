package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.operation.ChangeScript;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.EvolveOperation;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.ordering.Ordering;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.store.Request;
import org.ontoevolve.internal.store.Setup;
import org.ontoevolve.internal.time.Deadline;

/** The ways to make the next version of a knowledge base. */
public final class Operations {
  private Operations() {}

  /** Evolves by a change, which may depend on the version that it meets. */
  public static Operation change(
      Request request,
      BiFunction<Snapshot, Deadline, ChangeScript> change,
      OperationSettings options,
      boolean markdown) {
    return (timeline, head, deadline) ->
        Proposal.of(
            Proposal.Kind.CHANGE,
            request,
            head,
            EvolveOperation.evolve(
                head.knowledgeBase(),
                change.apply(head, deadline),
                head.complete(options, deadline)),
            markdown);
  }

  public static Operation repair(OperationSettings options, boolean markdown) {
    return (timeline, head, deadline) ->
        Proposal.of(
            Proposal.Kind.REPAIR,
            null,
            head,
            EvolveOperation.repair(head.knowledgeBase(), head.complete(options, deadline)),
            markdown);
  }

  /** Puts another graph in place, valid or not. */
  static Operation replace(Upload upload) {
    return (timeline, head, deadline) -> {
      Snapshot next = Snapshot.of(head.version(), upload.document(), upload.setup(head.setup()));
      return new Proposal(
          head.version(),
          Proposal.Kind.REPLACE,
          null,
          difference(head, next),
          next.setup(),
          unused -> next.knowledgeBase(),
          upload.report(next));
    };
  }

  /**
   * Goes back to the graph of a version, under the constraints of today.
   *
   * @param repair how to repair violations, or null to refuse new ones
   */
  public static Operation restore(long version, @Nullable OperationSettings repair) {
    return (timeline, head, deadline) -> {
      Document old = timeline.document(version);
      Snapshot next = Snapshot.of(head.version(), old, head.setup().withPrefixes(old.prefixes()));
      return rebuilt(
          Proposal.Kind.RESTORE, plain("version " + version), head, next, repair, deadline);
    };
  }

  /**
   * Replaces the knowledge base's own constraints.
   *
   * @param profile another profile, or null to keep it
   * @param repair how to repair violations, or null to refuse new ones
   */
  public static Operation constraints(
      String text, @Nullable String profile, @Nullable OperationSettings repair) {
    return (timeline, head, deadline) -> {
      Setup now = head.setup();
      Setup setup =
          new Setup(
              Objects.requireNonNullElse(profile, now.profile()),
              text.isEmpty() ? List.of() : List.of(new Setup.Text("constraints", text)),
              now.ordering(),
              now.prefixes());
      Snapshot next = Snapshot.of(head.version(), head.kb().document(), setup);
      return rebuilt(Proposal.Kind.CONSTRAINTS, plain(text), head, next, repair, deadline);
    };
  }

  /** Replaces the levels; an empty text stands for the default ones. */
  public static Operation ordering(String text) {
    if (!text.isEmpty()) {
      Ordering.parse(text, "ordering");
    }
    return (timeline, head, deadline) -> {
      Setup now = head.setup();
      return new Proposal(
          head.version(),
          Proposal.Kind.ORDERING,
          plain(text),
          Patch.EMPTY,
          new Setup(now.profile(), now.constraints(), text.isEmpty() ? null : text, now.prefixes()),
          UnaryOperator.identity(),
          new JsonObject());
    };
  }

  private static Request plain(String text) {
    return new Request(text, "text/plain");
  }

  /** Proposes a knowledge base that was indexed afresh, with its repair if one is asked for. */
  private static Proposal rebuilt(
      Proposal.Kind kind,
      @Nullable Request request,
      Snapshot head,
      Snapshot candidate,
      @Nullable OperationSettings repair,
      Deadline deadline) {
    LoadedKb made = candidate.knowledgeBase();
    JsonObject report;
    if (repair == null) {
      report = Reports.validation(candidate);
    } else {
      EvolutionOutcome result = EvolveOperation.repair(made, candidate.complete(repair, deadline));
      report = Reports.of(result, head, false);
      made = made.apply(result.patch());
    }
    Snapshot next = new Snapshot(head.version(), made, candidate.setup());
    Patch patch = difference(head, next);
    report.add("patch", Reports.patch(patch));
    return new Proposal(
        head.version(), kind, request, patch, next.setup(), unused -> next.knowledgeBase(), report);
  }

  private static Patch difference(Snapshot from, Snapshot to) {
    return DocumentDiff.patch(from.kb().document(), to.kb().document());
  }
}
