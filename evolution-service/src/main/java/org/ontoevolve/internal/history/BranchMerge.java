package org.ontoevolve.internal.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.merge.MergeChoices;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.MergeDocuments;
import org.ontoevolve.internal.operation.MergeOperation;
import org.ontoevolve.internal.operation.MergeOutcome;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.report.merge.MergeReport;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.store.KbSetup;
import org.ontoevolve.internal.store.MergeSource;
import org.ontoevolve.internal.store.RecordWrite;
import org.ontoevolve.internal.store.RequestText;
import org.ontoevolve.internal.store.StoredKb;
import org.ontoevolve.internal.time.Deadline;

/** Merges a branch into another: ours is the target, and theirs the source. */
public record BranchMerge(MergeChoices choices, OperationSettings options, boolean markdown) {
  /**
   * Merges what the source has when the turn comes. If that is nothing new, it makes no version.
   */
  public VersionOperation from(VersionTimeline source) {
    return (target, head, deadline) -> {
      BranchComparison sides =
          BranchComparison.of(target, head.version(), source, source.version());
      return sides.isEmpty() ? nothing(head, sides) : propose(head, sides, List.of(), deadline);
    };
  }

  /**
   * The report of a merge that would be admitted. Nothing is kept of it.
   *
   * @throws RefusedRequest if it would not
   */
  public JsonObject trial(KbSnapshot head, BranchComparison sides, Deadline deadline) {
    ProposedVersion merged = propose(head, sides, List.of(), deadline);
    StoreAdmission.admit(head, merged);
    return merged.report();
  }

  /**
   * The version that merges the source, and writes some records.
   *
   * @throws RefusedRequest if a conflict is left
   */
  public ProposedVersion propose(
      KbSnapshot head, BranchComparison sides, List<RecordWrite> writes, Deadline deadline) {
    SetupMerge setups =
        new SetupMerge(
            sides.baseSetup(),
            head.setup(),
            sides.source().setup(sides.version()),
            choices.prefer());
    KbSetup setup = setups.result;
    Document ours = head.knowledgeBase().document();
    Function<Document, LoadedKb> index =
        setup.equals(head.setup())
            ? joined -> head.knowledgeBase().apply(DocumentDiff.patch(ours, joined))
            : joined -> head.sibling(sides.target(), head.version(), joined, setup).knowledgeBase();
    KbSnapshot governing = new KbSnapshot(head.version(), head.knowledgeBase(), setup);
    MergeOutcome outcome =
        MergeOperation.merge(
            new MergeDocuments(
                sides.baseDocument(), ours, sides.source().document(sides.version())),
            choices,
            index,
            governing
                .complete(options, deadline)
                .withMinting(new IdReservations(sides.target(), governing, deadline)::govern));
    JsonObject report = report(head, sides, outcome, setups);
    Document merged = BlankLabels.restored(outcome);
    Patch patch = DocumentDiff.patch(ours, merged);
    report.add("patch", VersionReports.patch(patch));
    StoredKb source = sides.source().stored();
    return new ProposedVersion(
        head.version(),
        ProposedVersion.Kind.MERGE,
        new RequestText(
            "version " + sides.version() + " of the branch " + source.branchName(), "text/plain"),
        patch,
        setup,
        unused ->
            merged.equals(outcome.checked().document()) ? outcome.checked() : index.apply(merged),
        report,
        new MergeSource(source.branchId(), source.branchName(), sides.version()),
        writes);
  }

  private JsonObject report(
      KbSnapshot head, BranchComparison sides, MergeOutcome outcome, SetupMerge setups) {
    Report report =
        MergeReport.of(outcome)
            .followedBy(
                outline -> {
                  if (!setups.taken.isEmpty()) {
                    outline.section("Taken from the setup of theirs");
                    outline.list(1, setups.taken, part -> part);
                  }
                },
                fields -> addTo(fields, sides, setups));
    JsonObject json = report.fields();
    int open = json.getAsJsonArray("conflicts").size();
    if (open > 0) {
      json.addProperty("status", "conflict");
      throw RefusedRequest.at(
          head,
          RefusedRequest.Reason.CONFLICT,
          "conflict: nothing was merged, because of %s; 'conflicts' says what would settle each"
              .formatted(ReportProse.count(open, "conflict")),
          json);
    }
    if (outcome.inherited().isEmpty()) {
      throw RefusedRequest.at(
          head,
          RefusedRequest.Reason.OUT_OF_TIME,
          "timeout: the time limit came before the merge was checked; a job (async=true) gets more time",
          new JsonObject());
    }
    if (markdown) {
      json.addProperty(VersionReports.MARKDOWN, report.markdown(false));
    }
    return json;
  }

  private static void addTo(JsonObject fields, BranchComparison sides, SetupMerge setups) {
    for (JsonElement conflict : fields.getAsJsonArray("conflicts")) {
      // The command line's options are parameters here.
      List<JsonElement> flags = conflict.getAsJsonObject().getAsJsonArray("flags").asList();
      flags.replaceAll(
          flag -> new JsonPrimitive(flag.getAsString().replace("--", "").replace(' ', '=')));
    }
    fields.getAsJsonArray("conflicts").addAll(setups.conflicts);
    fields.getAsJsonArray("settled").addAll(setups.settled);
    JsonArray taken = new JsonArray();
    setups.taken.forEach(taken::add);
    fields.add("setup", taken);
    addVersions(fields, sides);
  }

  private static void addVersions(JsonObject fields, BranchComparison sides) {
    fields.add("merged", version(sides.source().stored(), sides.version()));
    fields.add("base", version(sides.base().branch(), sides.base().version()));
  }

  private static JsonObject version(StoredKb branch, long number) {
    JsonObject json = new JsonObject();
    json.addProperty("branch", branch.branchName());
    json.addProperty("version", number);
    return json;
  }

  private ProposedVersion nothing(KbSnapshot head, BranchComparison sides) {
    Report report = Report.ofStatus("optimal", "There is nothing new to merge.", List.of());
    JsonObject json = report.fields();
    json.add("conflicts", new JsonArray());
    json.add("patch", VersionReports.patch(Patch.EMPTY));
    addVersions(json, sides);
    if (markdown) {
      json.addProperty(VersionReports.MARKDOWN, report.markdown(false));
    }
    return new ProposedVersion(
        head.version(),
        ProposedVersion.Kind.MERGE,
        null,
        Patch.EMPTY,
        head.setup(),
        UnaryOperator.identity(),
        json);
  }
}
