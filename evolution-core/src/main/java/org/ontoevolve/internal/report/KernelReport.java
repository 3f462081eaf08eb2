package org.ontoevolve.internal.report;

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
import org.ontoevolve.internal.kernel.Revision;

/** The report of a kernel revision, as text and as JSON. */
public final class KernelReport {
  private static final int KERNELS_SHOWN = 10;

  private final Revision revision;

  public KernelReport(Revision revision) {
    this.revision = revision;
  }

  /** The text, whose long lists are cut short unless it is {@code full}. */
  public String text(boolean full) {
    Page page = new Page(full);
    page.block(headline());
    if (revision.ending() == Revision.Ending.INFEASIBLE) {
      page.line(1, Names.printable(revision.kernels().get(0).cause()));
      return page.toString();
    }
    if (!revision.rejected().isEmpty()) {
      page.block("Warning: these new facts are not accepted.");
      page.list(1, revision.rejected(), Names::printable);
    }
    if (!revision.kernels().isEmpty()) {
      kernels(page);
    }
    if (!revision.removed().isEmpty()) {
      page.block("Removed");
      page.list(1, revision.removed(), fact -> "- " + Names.printable(fact));
    }
    if (!revision.added().isEmpty()) {
      page.block("Added");
      page.list(1, revision.added(), fact -> "+ " + Names.printable(fact));
    }
    if (!revision.answers().isEmpty()) {
      page.block("Certain answers");
      revision.answers().forEach(answers -> answers(page, answers));
    }
    return page.toString();
  }

  private String headline() {
    String among = " among " + Page.count(revision.facts(), "fact");
    String cut =
        Page.count(revision.kernels().size(), "kernel")
            + among
            + ", cut by removing "
            + Page.number(revision.removed().size());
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

  private void kernels(Page page) {
    Set<String> removed = new HashSet<>(revision.removed());
    Map<String, List<Revision.Kernel>> byCause =
        revision.kernels().stream()
            .collect(
                Collectors.groupingBy(
                    Revision.Kernel::cause, LinkedHashMap::new, Collectors.toList()));
    page.block("Kernels, with * on what is removed");
    byCause.forEach(
        (cause, kernels) -> {
          page.line(1, Names.printable(cause));
          page.each(
              2,
              kernels,
              KERNELS_SHOWN,
              kernel ->
                  page.line(
                      2,
                      kernel.facts().stream()
                          .map(fact -> Names.printable(fact) + (removed.contains(fact) ? "*" : ""))
                          .collect(Collectors.joining(", ", "{", "}"))));
        });
  }

  private static void answers(Page page, Revision.Answers answers) {
    page.line(1, Names.printable(answers.query()));
    if (answers.tuples().isEmpty()) {
      page.line(2, answers.yesOrNo() ? "does not follow" : "(none)");
    } else if (answers.yesOrNo()) {
      page.line(2, "follows");
    } else {
      page.list(2, answers.tuples(), tuple -> Names.printable(String.join(", ", tuple)));
    }
  }

  /** The report's fields. */
  public JsonObject fields() {
    JsonObject json = new JsonObject();
    json.addProperty("status", revision.ending().name().toLowerCase(Locale.ROOT));
    json.addProperty("facts", revision.facts());
    if (revision.ending() != Revision.Ending.TIMEOUT) {
      json.add("kernels", lists(revision.kernels().stream().map(Revision.Kernel::facts)));
      json.add("causes", Json.strings(revision.kernels().stream().map(Revision.Kernel::cause)));
      json.add("removed", Json.strings(revision.removed().stream()));
      json.add("added", Json.strings(revision.added().stream()));
      json.add("rejected", Json.strings(revision.rejected().stream()));
      json.add("queries", Json.array(revision.answers().stream().map(KernelReport::query)));
    }
    json.add("warnings", Json.strings(revision.warnings().stream()));
    return json;
  }

  public String json() {
    return Json.print(fields());
  }

  private static JsonObject query(Revision.Answers answers) {
    JsonObject json = new JsonObject();
    json.addProperty("query", answers.query());
    json.add("answers", lists(answers.tuples().stream()));
    return json;
  }

  private static JsonArray lists(Stream<List<String>> lists) {
    return Json.array(lists.map(list -> Json.strings(list.stream())));
  }
}
