package org.ontoevolve.internal.benchmark.dllite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.dllite.ABoxReviser;
import org.ontoevolve.internal.dllite.RevisedABox;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.time.Deadline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmark revise}. */
@Command(name = "revise", description = "Times ABox revision at growing sizes, against reading.")
public final class ReviseBenchmark extends BenchmarkCommand {
  private static final int RUNS = 3;

  @Option(names = "--assertions", description = "The largest size (default: ${DEFAULT-VALUE}).")
  private int largest = 1_000_000;

  private record Row(int assertions, double read, double revise, double apply) {}

  @Override
  protected void run(BenchmarkReport report) throws IOException {
    requireBetween("--assertions", largest, 1000, 20_000_000);
    List<Row> rows = new ArrayList<>();
    try (ScratchFolder scratch = ScratchFolder.create()) {
      // The first round only warms the compiler up.
      measure(GeneratedClub.ofAssertions(largest / 10), scratch, report);
      for (int tenths : List.of(1, 3, 10)) {
        rows.add(measure(GeneratedClub.ofAssertions(largest / 10 * tenths), scratch, report));
      }
    }
    MarkdownTable table =
        new MarkdownTable(
            "assertions", "reading", "revising", "applying the patch", "both, against reading");
    double worst = 0;
    for (Row row : rows) {
      double ratio = (row.revise() + row.apply()) / row.read();
      worst = Math.max(worst, ratio);
      table.row(
          FigureFormat.count(row.assertions()),
          FigureFormat.time(row.read()),
          FigureFormat.time(row.revise()),
          FigureFormat.time(row.apply()),
          FigureFormat.ratio(ratio));
    }
    report.heading("ABox revision");
    report.machine();
    report.table(table);
    double growth = rows.get(rows.size() - 1).revise() / rows.get(0).revise();
    report.target(
        "Ten times the assertions take at most 15× the time",
        FigureFormat.ratio(growth),
        growth <= 15);
    report.target(
        "Revising takes at most 2× the time to read", FigureFormat.ratio(worst), worst <= 2);
  }

  private static Row measure(GeneratedClub club, ScratchFolder scratch, BenchmarkReport report)
      throws IOException {
    report.progress("Revising " + FigureFormat.count(club.assertions()) + " assertions");
    List<Path> files =
        List.of(
            GeneratedClub.axioms(scratch.file("axioms.ttl")),
            club.turtle(scratch.file("old.ttl"), false));
    Document news =
        RdfReader.read(List.of(club.turtle(scratch.file("new.ttl"), true)), report::wrong);
    TimedResult<Document> old = TimedResult.best(RUNS, () -> RdfReader.read(files, report::wrong));
    TimedResult<RevisedABox> revised =
        TimedResult.best(RUNS, () -> ABoxReviser.revise(old.result(), news, Deadline.none()));
    TimedResult<Document> applied = TimedResult.best(RUNS, revised.result()::document);
    int removed = revised.result().removed().size();
    int kept = revised.result().kept().size();
    if (removed != GeneratedClub.CLASHES_EACH * club.inTheNews()
        || kept != GeneratedClub.CONSEQUENCES_EACH * club.inTheNews()
        || applied.result().size() != old.result().size() + news.size() + kept - removed) {
      report.wrong(club.assertions() + " assertions: " + removed + " removed, " + kept + " kept");
    }
    return new Row(club.assertions(), old.seconds(), revised.seconds(), applied.seconds());
  }
}
