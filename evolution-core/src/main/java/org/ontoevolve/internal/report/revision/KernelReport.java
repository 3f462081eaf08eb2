package org.ontoevolve.internal.report.revision;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ontoevolve.internal.kernel.KernelCut;
import org.ontoevolve.internal.operation.KernelOutcome;
import org.ontoevolve.internal.report.model.Report;
import org.ontoevolve.internal.report.model.ReportOutline;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.report.statement.JsonValues;

/** The report of a kernel revision. */
public final class KernelReport {
  private static final int KERNELS_SHOWN = 10;

  private final KernelCut revision;

  private KernelReport(KernelCut revision) {
    this.revision = revision;
  }

  public static Report of(KernelOutcome outcome) {
    KernelReport report = new KernelReport(outcome.revision());
    return new Report(report::write, report::fields, outcome::warnings);
  }

  private void write(ReportOutline outline) {
    outline.verdict(headline());
    if (revision.ending() == KernelCut.Ending.INFEASIBLE) {
      outline.item(1, revision.kernels().get(0).cause());
      return;
    }
    if (!revision.rejected().isEmpty()) {
      outline.section();
      outline.warning("these new facts are not accepted.");
      outline.list(1, revision.rejected(), fact -> fact);
    }
    if (!revision.kernels().isEmpty()) {
      kernels(outline);
    }
    if (!revision.removed().isEmpty()) {
      outline.section("Removed");
      outline.edits(1, revision.removed(), fact -> false, fact -> fact);
    }
    if (!revision.added().isEmpty()) {
      outline.section("Added");
      outline.edits(1, revision.added(), fact -> true, fact -> fact);
    }
    if (!revision.answers().isEmpty()) {
      outline.section("Certain answers");
      revision.answers().forEach(answers -> answers(outline, answers));
    }
  }

  private String headline() {
    String among = " among " + ReportProse.count(revision.facts(), "fact");
    String cut =
        ReportProse.count(revision.kernels().size(), "kernel")
            + among
            + ", cut by removing "
            + ReportProse.number(revision.removed().size());
    return switch (revision.ending()) {
      case OPTIMAL ->
          revision.kernels().isEmpty()
              ? "No kernel" + among + ": nothing unwanted follows."
              : cut + ", proven optimal.";
      case FEASIBLE -> cut + ". The time limit came before the proof that this is optimal.";
      case INFEASIBLE ->
          "Infeasible: the rules alone lead to this, whatever the facts. Nothing changes.";
      case TIMEOUT -> "The time limit came before any result. Nothing changes.";
    };
  }

  private void kernels(ReportOutline outline) {
    Set<String> removed = new HashSet<>(revision.removed());
    Map<String, List<KernelCut.Kernel>> byCause =
        revision.kernels().stream()
            .collect(
                Collectors.groupingBy(
                    KernelCut.Kernel::cause, LinkedHashMap::new, Collectors.toList()));
    outline.section("Kernels, with * on what is removed");
    byCause.forEach(
        (cause, kernels) -> {
          outline.item(1, cause);
          outline.each(
              2,
              kernels,
              KERNELS_SHOWN,
              kernel ->
                  outline.item(
                      2,
                      kernel.facts().stream()
                          .map(fact -> fact + (removed.contains(fact) ? "*" : ""))
                          .collect(Collectors.joining(", ", "{", "}"))));
        });
  }

  private static void answers(ReportOutline outline, KernelCut.Answers answers) {
    outline.item(1, answers.query());
    if (answers.tuples().isEmpty()) {
      outline.item(2, answers.yesOrNo() ? "does not follow" : "(none)");
    } else if (answers.yesOrNo()) {
      outline.item(2, "follows");
    } else {
      outline.list(2, answers.tuples(), tuple -> String.join(", ", tuple));
    }
  }

  private JsonObject fields() {
    JsonObject json = new JsonObject();
    json.addProperty("status", revision.ending().name().toLowerCase(Locale.ROOT));
    json.addProperty("facts", revision.facts());
    if (revision.ending() != KernelCut.Ending.TIMEOUT) {
      json.add("kernels", lists(revision.kernels().stream().map(KernelCut.Kernel::facts)));
      json.add(
          "causes", JsonValues.strings(revision.kernels().stream().map(KernelCut.Kernel::cause)));
      json.add("removed", JsonValues.strings(revision.removed().stream()));
      json.add("added", JsonValues.strings(revision.added().stream()));
      json.add("rejected", JsonValues.strings(revision.rejected().stream()));
      json.add("queries", JsonValues.array(revision.answers().stream().map(KernelReport::query)));
    }
    json.add("warnings", JsonValues.strings(revision.warnings().stream()));
    return json;
  }

  private static JsonObject query(KernelCut.Answers answers) {
    JsonObject json = new JsonObject();
    json.addProperty("query", answers.query());
    json.add("answers", lists(answers.tuples().stream()));
    return json;
  }

  private static JsonArray lists(Stream<List<String>> lists) {
    return JsonValues.array(lists.map(list -> JsonValues.strings(list.stream())));
  }
}
