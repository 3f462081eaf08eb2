package org.ontoevolve.internal.review;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.history.BranchComparison;
import org.ontoevolve.internal.history.VersionReports;
import org.ontoevolve.internal.operation.DiffOutcome;
import org.ontoevolve.internal.operation.TermDiffOutcome;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.report.diff.TermDiffReport;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.statement.TermDisplay;
import org.ontoevolve.internal.store.VersionSummary;

/** What a branch changes, by term and by version. It is rendered, so it can outlast the branch. */
record ProposedChanges(JsonObject fields, String markdown) {
  /** The fields of a version's report that tell what came along with the change, and why. */
  private static final List<String> EXPLAINING =
      List.of("status", "sideEffects", "descriptions", "warnings");

  static ProposedChanges of(BranchComparison sides) {
    Document before = sides.baseDocument();
    Document after = sides.source().document(sides.version());
    Report terms =
        TermDiffReport.of(
            TermDiffOutcome.of(new DiffOutcome(DocumentDiff.of(before, after), List.of())));
    List<String> setup = sides.setupChanges();
    List<JsonObject> versions =
        sides.ownVersions().stream().map(version -> describe(sides, version)).toList();

    JsonObject fields = new JsonObject();
    fields.add("changes", terms.fields());
    fields.add("setup", Proposals.GSON.toJsonTree(setup));
    fields.add("versions", Proposals.GSON.toJsonTree(versions));
    SideEffectLines lines = new SideEffectLines(new TermDisplay(after, before));
    Report all =
        terms.followedBy(
            outline -> {
              if (!setup.isEmpty()) {
                outline.section("Changes to the setup");
                outline.each(1, setup, setup.size(), part -> outline.item(1, part));
              }
              if (!versions.isEmpty()) {
                outline.section("Versions, with their side-effects");
                versions.forEach(version -> write(version, lines, outline));
              }
            },
            unused -> {});
    return new ProposedChanges(fields, all.markdown(true));
  }

  private static JsonObject describe(BranchComparison sides, VersionSummary version) {
    JsonObject json = VersionReports.summary(version);
    JsonObject report = sides.source().report(version.number());
    json.add("sideEffects", new JsonArray());
    EXPLAINING.stream().filter(report::has).forEach(field -> json.add(field, report.get(field)));
    return json;
  }

  private static void write(JsonObject version, SideEffectLines lines, ReportOutline outline) {
    String author = version.get("author").getAsString();
    String message = version.get("message").getAsString();
    outline.item(
        1,
        "Version %s, %s%s%s"
            .formatted(
                version.get("version").getAsString(),
                version.get("kind").getAsString(),
                author.isEmpty() ? "" : " by " + author,
                message.isEmpty() ? "" : ": " + message));
    lines.write(version, outline);
  }
}
