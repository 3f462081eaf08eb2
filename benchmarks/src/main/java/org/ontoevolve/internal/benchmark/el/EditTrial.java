package org.ontoevolve.internal.benchmark.el;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.ontoevolve.Constraints;
import org.ontoevolve.Difference;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Result;
import org.ontoevolve.Status;
import org.ontoevolve.internal.benchmark.el.RandomEdits.RandomEdit;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;

/** One edit, tried on a loaded knowledge base. The time includes the report. */
record EditTrial(RandomEdit edit, Status status, int level, Difference patch, double seconds) {
  /** Tries each edit on a file as it is, with the imports of the catalog beside it. */
  static List<EditTrial> all(Path file, List<RandomEdit> edits, BenchmarkReport report) {
    Constraints el = Constraints.profile("el");
    Path catalog = BareElk.catalogOf(file);
    KnowledgeBase kb =
        Files.exists(catalog)
            ? KnowledgeBase.readWithImports(List.of(file), el, catalog)
            : KnowledgeBase.read(List.of(file), el);
    kb.validate();
    List<EditTrial> trials = new ArrayList<>();
    for (RandomEdit edit : edits) {
      report.tick(
          "%s: edit %d of %d".formatted(file.getFileName(), trials.size() + 1, edits.size()));
      long start = System.nanoTime();
      Result result = kb.evolve(edit.change());
      boolean succeeded = !result.report().isEmpty() && result.status().isSuccess();
      double seconds = TimeStatistics.since(start);
      Difference patch = succeeded ? result.patch() : new Difference(List.of(), List.of());
      trials.add(
          new EditTrial(edit, result.status(), succeeded ? result.level() : 0, patch, seconds));
    }
    return trials;
  }

  boolean isHarmless() {
    return status.isSuccess() && level == 0;
  }

  boolean hasSideEffects() {
    return status.isSuccess() && level > 0;
  }

  /** The median time of some trials, or not a number if there are none. */
  static double medianSeconds(List<EditTrial> trials, Predicate<EditTrial> which) {
    List<EditTrial> some = trials.stream().filter(which).toList();
    return some.isEmpty() ? Double.NaN : TimeStatistics.of(some, EditTrial::seconds).median();
  }
}
