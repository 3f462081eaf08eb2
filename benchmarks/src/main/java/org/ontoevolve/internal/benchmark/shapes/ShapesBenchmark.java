package org.ontoevolve.internal.benchmark.shapes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Result;
import org.ontoevolve.Status;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code shapes}. */
@Command(
    name = "shapes",
    description = "Times a repair under SHACL shapes against Jena's reading and validating.")
public final class ShapesBenchmark extends BenchmarkCommand {
  private static final double TARGET = 3;

  @Option(names = "--triples", description = "Instance triples (default: ${DEFAULT-VALUE}).")
  private int triples = 100_000;

  @Option(
      names = "--violations",
      description = "Independent violations (default: ${DEFAULT-VALUE}).")
  private int violations = 1000;

  @Option(names = "--rounds", description = "Timed rounds (default: ${DEFAULT-VALUE}).")
  private int rounds = 7;

  private record Round(double jena, double read, double repair) {
    double total() {
      return read + repair;
    }
  }

  @Override
  protected void run(BenchmarkReport report) throws IOException {
    requireBetween("--triples", triples, GeneratedPeople.TRIPLES_EACH, 10_000_000);
    int people = triples / GeneratedPeople.TRIPLES_EACH;
    requireBetween("--violations", violations, 1, people);
    requireBetween("--rounds", rounds, 1, 100);
    List<Round> timed = new ArrayList<>();
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path shapes = Files.writeString(scratch.file("shapes.ttl"), GeneratedPeople.SHAPES);
      Path data =
          Files.writeString(scratch.file("data.ttl"), GeneratedPeople.data(people, violations));
      report.progress("Warming up, and judging the result");
      Path out = scratch.file("repaired.ttl");
      read(shapes, data).repair().write(out, null);
      if (jena(shapes, out) != 0) {
        report.wrong("Jena finds violations in the repaired file");
      }
      for (int round = 1; round <= rounds; round++) {
        report.tick("Round " + round + " of " + rounds);
        timed.add(round(shapes, data, report));
      }
    }
    double jena = TimeStatistics.of(timed, Round::jena).median();
    double total = TimeStatistics.of(timed, Round::total).median();
    report.heading("Repair under shapes");
    report.machine();
    MarkdownTable table =
        new MarkdownTable(
            "triples",
            "violations",
            "Jena reads and validates",
            "read",
            "repair",
            "read and repair");
    table.row(
        FigureFormat.count(triples),
        FigureFormat.count(violations),
        FigureFormat.time(jena),
        FigureFormat.time(TimeStatistics.of(timed, Round::read).median()),
        FigureFormat.time(TimeStatistics.of(timed, Round::repair).median()),
        FigureFormat.time(total));
    report.table(table);
    report.target(
        "Reading and repairing take at most 3 times Jena's reading and validating",
        FigureFormat.ratio(total / jena),
        total <= TARGET * jena);
  }

  private Round round(Path shapes, Path data, BenchmarkReport report) {
    long start = System.nanoTime();
    int found = jena(shapes, data);
    double jena = TimeStatistics.since(start);
    start = System.nanoTime();
    KnowledgeBase kb = read(shapes, data);
    double read = TimeStatistics.since(start);
    start = System.nanoTime();
    Result result = kb.repair();
    int edits = result.patch().added().size() + result.patch().deleted().size();
    double repair = TimeStatistics.since(start);
    if (found != violations || edits != violations || result.status() != Status.OPTIMAL) {
      report.wrong(
          "Jena finds %d violations; the repair is %s, with %d edits"
              .formatted(found, result.status(), edits));
    }
    return new Round(jena, read, repair);
  }

  private static KnowledgeBase read(Path shapes, Path data) {
    return KnowledgeBase.read(List.of(data), Constraints.profile("rdfs").with(shapes));
  }

  private static int jena(Path shapes, Path data) {
    return ShaclValidator.get()
        .validate(RDFParser.source(shapes).toGraph(), RDFParser.source(data).toGraph())
        .getEntries()
        .size();
  }
}
