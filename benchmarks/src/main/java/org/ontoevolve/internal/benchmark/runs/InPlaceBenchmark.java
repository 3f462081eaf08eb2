package org.ontoevolve.internal.benchmark.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.HeapMeter;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.runs.InPlaceRace.RacedFile;
import org.ontoevolve.internal.benchmark.runs.InPlaceRace.RacedProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code in-place} subcommand. */
@Command(
    name = "in-place",
    description = "Times one edit in place as a whole process, against Jena and the OWL API.")
public final class InPlaceBenchmark extends BenchmarkCommand {
  private static final double MOST = 1.2;
  private static final double LIMIT_SECONDS = 600;

  @Option(
      names = "--go",
      paramLabel = "FILE",
      description = "GO as N-Triples (in benchmarks/data).")
  private @Nullable Path go;

  @Option(
      names = "--go-obo",
      paramLabel = "FILE",
      description = "GO as OBO; left out if not given.")
  private @Nullable Path goObo;

  @Option(
      names = "--cl",
      paramLabel = "FILE",
      description = "The Cell Ontology's cl-edit.owl; left out if not given.")
  private @Nullable Path cl;

  @Option(names = "--repeats", paramLabel = "N", description = "Timed runs of each command (5).")
  private int repeats = 5;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--repeats", repeats, 1, 1000);
    Map<RacedFile, Path> files = new EnumMap<>(RacedFile.class);
    files.put(RacedFile.GO_NT, CheckoutPaths.input(go, "--go", CheckoutPaths.GO));
    if (goObo != null) {
      files.put(RacedFile.GO_OBO, CheckoutPaths.input(goObo, "--go-obo", ""));
    }
    if (cl != null) {
      files.put(RacedFile.CL, CheckoutPaths.input(cl, "--cl", ""));
    }
    List<InPlaceRace> finished = new ArrayList<>();
    try (ScratchFolder scratch = ScratchFolder.create()) {
      for (Map.Entry<RacedFile, Path> file : files.entrySet()) {
        InPlaceRace race = new InPlaceRace(file.getKey(), file.getValue(), scratch);
        measure(race, report)
            .ifPresentOrElse(
                fault -> report.wrong(race.kind().title + ": " + fault), () -> finished.add(race));
      }
    }
    report.machine();
    report.heading("One edit in place");
    report.paragraph("Timed runs of each command: " + repeats + ". Figures are their medians.");
    report.table(table(finished));
    finished.forEach(race -> judge(race, report));
  }

  private Optional<String> measure(InPlaceRace race, BenchmarkReport report)
      throws IOException, InterruptedException {
    report.progress("Checking: " + race.kind().title);
    Optional<String> fault = race.check(LIMIT_SECONDS);
    HeapMeter.live();
    for (int round = 1; round <= repeats && fault.isEmpty(); round++) {
      report.progress("Round %d of %d: %s".formatted(round, repeats, race.kind().title));
      fault = race.round(LIMIT_SECONDS);
    }
    return fault;
  }

  private static MarkdownTable table(List<InPlaceRace> races) {
    MarkdownTable table =
        new MarkdownTable(
            "file",
            "in place",
            "library reads and writes",
            "ratio",
            "peak memory",
            "with nothing written");
    for (InPlaceRace race : races) {
      table.row(
          race.kind().title,
          FigureFormat.time(race.seconds(RacedProcess.IN_PLACE)),
          race.kind().library + ": " + FigureFormat.time(race.seconds(RacedProcess.LIBRARY)),
          FigureFormat.ratio(timeRatio(race)),
          FigureFormat.bytes(race.peakBytes(RacedProcess.IN_PLACE)),
          FigureFormat.bytes(race.peakBytes(RacedProcess.NOTHING_WRITTEN)));
    }
    return table;
  }

  private static void judge(InPlaceRace race, BenchmarkReport report) {
    String within = race.kind().title + ": within " + FigureFormat.ratio(MOST);
    report.target(
        within + " the time of " + race.kind().library,
        FigureFormat.ratio(timeRatio(race)),
        timeRatio(race) <= MOST);
    long unwritten = race.peakBytes(RacedProcess.NOTHING_WRITTEN);
    if (unwritten > 0) {
      double memory = (double) race.peakBytes(RacedProcess.IN_PLACE) / unwritten;
      report.target(
          within + " the memory of a run that writes nothing",
          FigureFormat.ratio(memory),
          memory <= MOST);
    }
  }

  private static double timeRatio(InPlaceRace race) {
    return race.seconds(RacedProcess.IN_PLACE) / race.seconds(RacedProcess.LIBRARY);
  }
}
