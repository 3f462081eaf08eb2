package org.ontoevolve.internal.benchmark.dllite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.internal.benchmark.harness.Benchmark;
import org.ontoevolve.internal.benchmark.harness.Figures;
import org.ontoevolve.internal.benchmark.harness.Report;
import org.ontoevolve.internal.benchmark.harness.Scratch;
import org.ontoevolve.internal.benchmark.harness.Table;
import org.ontoevolve.internal.dllite.Revised;
import org.ontoevolve.internal.dllite.Reviser;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.time.Deadline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code benchmark revise}. */
@Command(name = "revise", description = "Times ABox revision at growing sizes, against reading.")
public final class ReviseCommand extends Benchmark {
  private static final int RUNS = 3;

  @Option(names = "--assertions", description = "The largest size (default: ${DEFAULT-VALUE}).")
  private int largest = 1_000_000;

  private record Row(int assertions, double read, double revise, double apply) {}

  @Override
  protected void run(Report report) throws IOException {
    requireBetween("--assertions", largest, 1000, 20_000_000);
    List<Row> rows = new ArrayList<>();
    try (Scratch scratch = Scratch.create()) {
      // The first round only warms the compiler up.
      measure(Club.ofAssertions(largest / 10), scratch, report);
      for (int tenths : List.of(1, 3, 10)) {
        rows.add(measure(Club.ofAssertions(largest / 10 * tenths), scratch, report));
      }
    }
    Table table =
        new Table(
            "assertions", "reading", "revising", "applying the patch", "both, against reading");
    double worst = 0;
    for (Row row : rows) {
      double ratio = (row.revise() + row.apply()) / row.read();
      worst = Math.max(worst, ratio);
      table.row(
          Figures.count(row.assertions()),
          Figures.time(row.read()),
          Figures.time(row.revise()),
          Figures.time(row.apply()),
          Figures.ratio(ratio));
    }
    report.heading("ABox revision");
    report.machine();
    report.table(table);
    double growth = rows.get(rows.size() - 1).revise() / rows.get(0).revise();
    report.target(
        "Ten times the assertions take at most 15× the time", Figures.ratio(growth), growth <= 15);
    report.target("Revising takes at most 2× the time to read", Figures.ratio(worst), worst <= 2);
  }

  private static Row measure(Club club, Scratch scratch, Report report) throws IOException {
    report.progress("Revising " + Figures.count(club.assertions()) + " assertions");
    List<Path> files =
        List.of(
            Club.axioms(scratch.file("axioms.ttl")), club.turtle(scratch.file("old.ttl"), false));
    Document news =
        RdfReader.read(List.of(club.turtle(scratch.file("new.ttl"), true)), report::wrong);
    Timed<Document> old = Timed.best(RUNS, () -> RdfReader.read(files, report::wrong));
    Timed<Revised> revised =
        Timed.best(RUNS, () -> Reviser.revise(old.result(), news, Deadline.none()));
    Timed<Document> applied = Timed.best(RUNS, revised.result()::document);
    int removed = revised.result().removed().size();
    int kept = revised.result().kept().size();
    if (removed != Club.CLASHES_EACH * club.inTheNews()
        || kept != Club.CONSEQUENCES_EACH * club.inTheNews()
        || applied.result().size() != old.result().size() + news.size() + kept - removed) {
      report.wrong(club.assertions() + " assertions: " + removed + " removed, " + kept + " kept");
    }
    return new Row(club.assertions(), old.seconds(), revised.seconds(), applied.seconds());
  }
}
