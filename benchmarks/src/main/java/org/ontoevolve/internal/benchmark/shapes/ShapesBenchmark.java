package org.ontoevolve.internal.benchmark.shapes;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ontoevolve.Change;
import org.ontoevolve.Constraints;
import org.ontoevolve.KnowledgeBase;
import org.ontoevolve.Result;
import org.ontoevolve.Status;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ProcessExit;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.ontoevolve.internal.cli.Main;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The subcommand {@code shapes}. */
@Command(
    name = "shapes",
    description = "Times repairs and changes of DCAT-AP catalogues against Jena's validation.")
public final class ShapesBenchmark extends BenchmarkCommand {
  private static final double MOST_TIME = 3;
  private static final double MOST_MEMORY = 2;
  private static final double MOST_SHARE = 0.001;

  /** The size from which the target for one change holds. */
  private static final int LARGE = 1_000_000;

  private static final double LIMIT_SECONDS = 600;

  @Option(
      names = "--shapes",
      paramLabel = "FILE",
      arity = "1..*",
      required = true,
      description = "The shapes of DCAT-AP 3.")
  private List<Path> shapes = List.of();

  @Option(
      names = "--triples",
      paramLabel = "N",
      split = ",",
      description = "The catalogues' sizes (100000,1000000).")
  private List<Integer> sizes = List.of(100_000, LARGE);

  @Option(names = "--rounds", paramLabel = "N", description = "Timed runs of each process (3).")
  private int rounds = 3;

  @Option(names = "--changes", paramLabel = "N", description = "Timed changes (200).")
  private int changes = 200;

  private final MarkdownTable table =
      new MarkdownTable(
          "triples",
          "damaged nodes",
          "violations",
          "Jena reads and validates",
          "repair",
          "Jena validates",
          "one change");

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    sizes.forEach(size -> requireBetween("--triples", size, 5000, 10_000_000));
    requireBetween("--rounds", rounds, 1, 100);
    requireBetween("--changes", changes, 1, 100_000);
    shapes.forEach(file -> CheckoutPaths.input(file, "--shapes", ""));
    for (int size : sizes) {
      try (ScratchFolder scratch = ScratchFolder.create()) {
        measure(size, scratch, report);
      }
    }
    report.heading("Repair under shapes");
    report.machine();
    report.table(table);
  }

  private void measure(int size, ScratchFolder scratch, BenchmarkReport report)
      throws IOException, InterruptedException {
    String name = FigureFormat.count(size) + " triples: ";
    GeneratedCatalogue catalogue = new GeneratedCatalogue(size);
    Path data = scratch.file("catalogue.ttl");
    Path out = scratch.file("repaired.nt");
    catalogue.write(data);
    List<ProcessExit> jena = new ArrayList<>();
    List<ProcessExit> repair = new ArrayList<>();
    for (int round = 1; round <= rounds; round++) {
      report.progress(name + "round " + round + " of " + rounds);
      Files.deleteIfExists(out);
      jena.add(process(scratch, BareShacl.class, data));
      repair.add(process(scratch, Main.class, "repair", data, "--out", out, "--shapes"));
      if (!jena.get(round - 1).succeeded() || !Files.exists(out)) {
        report.wrong(name + (Files.exists(out) ? jena : repair).get(round - 1).failure());
        return;
      }
    }
    report.progress(name + "judging the repair, and timing changes");
    CatalogueJudge judge = new CatalogueJudge(shapes, data);
    long triples = judge.triples();
    judge.faultOfRepair(out).ifPresent(fault -> report.wrong(name + "after the repair, " + fault));
    double change = medianChange(data, catalogue, judge, report);
    judge.faultOfChanges().ifPresent(fault -> report.wrong(name + "after the changes, " + fault));

    table.row(
        FigureFormat.count(triples),
        FigureFormat.count(catalogue.damagedNodes()),
        FigureFormat.count(judge.violations()),
        FigureFormat.time(seconds(jena)) + ", " + FigureFormat.bytes(peak(jena)),
        FigureFormat.time(seconds(repair)) + ", " + FigureFormat.bytes(peak(repair)),
        FigureFormat.time(judge.validationSeconds()),
        FigureFormat.time(change));
    double time = seconds(repair) / seconds(jena);
    report.target(
        name + "repair within 3 times Jena's time", FigureFormat.ratio(time), time <= MOST_TIME);
    if (peak(jena) > 0) {
      double memory = (double) peak(repair) / peak(jena);
      report.target(
          name + "repair within 2 times Jena's memory",
          FigureFormat.ratio(memory),
          memory <= MOST_MEMORY);
    }
    if (size >= LARGE) {
      double share = change / judge.validationSeconds();
      report.target(
          name + "one change within 0.1% of Jena's validation",
          "%.3f%%".formatted(100 * share),
          share <= MOST_SHARE);
    }
  }

  /** Makes changes one after the other, after as many to warm up. Half have a side-effect. */
  private double medianChange(
      Path data, GeneratedCatalogue catalogue, CatalogueJudge judge, BenchmarkReport report) {
    Constraints constraints = Constraints.profile("shacl").withShapes(shapes.toArray(Path[]::new));
    KnowledgeBase kb = KnowledgeBase.read(List.of(data), constraints);
    Random random = new Random(2);
    List<Double> times = new ArrayList<>();
    for (int step = 0; step < 2 * changes; step++) {
      String triple =
          ":dataset"
              + random.nextInt(catalogue.datasets())
              + (step % 2 == 0 ? " dct:publisher :office" : " dcat:keyword \"new " + step + "\"");
      long start = System.nanoTime();
      Result result = kb.evolve(Change.empty().add(triple));
      if (result.status() != Status.OPTIMAL) {
        report.wrong("Adding " + triple + " is " + result.status());
        return Double.NaN;
      }
      kb = result.knowledgeBase();
      times.add(TimeStatistics.since(start));
      judge.follow(result.patch());
    }
    return TimeStatistics.of(times.subList(changes, times.size()), Double::doubleValue).median();
  }

  /** Runs a class with this process's Java and its options. The shapes' files come last. */
  private ProcessExit process(ScratchFolder scratch, Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    shapes.forEach(file -> command.add(file.toString()));
    return ProcessExit.of(new ProcessBuilder(command), LIMIT_SECONDS, scratch);
  }

  private static double seconds(List<ProcessExit> exits) {
    return TimeStatistics.of(exits, ProcessExit::seconds).median();
  }

  private static long peak(List<ProcessExit> exits) {
    return exits.stream().mapToLong(ProcessExit::peakBytes).max().orElse(0);
  }
}
