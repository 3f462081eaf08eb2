package org.ontoevolve.internal.benchmark.el;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.ontoevolve.Status;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.el.RandomEdits.RandomEdit;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ProcessExit;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import org.semanticweb.owlapi.model.OWLException;
import org.semanticweb.owlapi.model.OWLOntology;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tries random edits under the profile el, has ELK judge each result, and compares the times. */
@Command(
    name = "el",
    description = "Judges and times random edits under the profile el, against ELK.")
public final class ElBenchmark extends BenchmarkCommand {
  private static final double LIMIT_SECONDS = 600;
  private static final int SCALED_EDITS = 150;

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "Ontologies, each with the imports of a catalog-v001.xml beside it.")
  private List<Path> files = new ArrayList<>();

  @Option(names = "--edits", paramLabel = "N", description = "Edits to each file (500).")
  private int count = 500;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the edits (1).")
  private long seed = 1;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Timed runs of each whole process (5); 0 leaves them out.")
  private int repeats = 5;

  @Option(
      names = "--times",
      paramLabel = "N",
      description = "Also edits the last file at N times its size (10); 1 leaves that out.")
  private int times = 10;

  @Option(names = "--no-verification", description = "Times the edits, and judges none.")
  private boolean unverified;

  @Option(names = "--no-timings", description = "Judges the edits, and measures no target.")
  private boolean untimed;

  private final MarkdownTable table =
      new MarkdownTable(
          "file", "harmless", "median", "with side-effects", "median", "refused", "ELK classifies");

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--edits", count, 1, 1_000_000);
    requireBetween("--repeats", repeats, 0, 1000);
    requireBetween("--times", times, 1, 100);
    if (unverified && untimed) {
      throw new InputException("--no-verification and --no-timings together leave nothing to do.");
    }
    files.forEach(file -> CheckoutPaths.input(file, "FILE", ""));
    for (int i = 0; i < files.size(); i++) {
      try {
        measure(files.get(i), i == files.size() - 1 && times > 1, report);
      } catch (OWLException e) {
        throw new InputException(files.get(i) + ": the OWL API cannot read or copy it.");
      }
    }
    report.machine();
    report.heading("Random edits under el" + (unverified ? ", not judged" : ""));
    report.table(table);
  }

  private void measure(Path file, boolean scaled, BenchmarkReport report)
      throws IOException, InterruptedException, OWLException {
    String name = String.valueOf(file.getFileName());
    OWLOntology ontology = BareElk.load(file);
    List<RandomEdit> edits =
        Stream.generate(new RandomEdits(ontology, seed)::next).limit(count).toList();
    List<EditTrial> trials = EditTrial.all(file, edits, report);
    double elk = judge(name, ontology, unverified ? List.of() : trials, report);
    double harmless = EditTrial.medianSeconds(trials, EditTrial::isHarmless);
    double harmful = EditTrial.medianSeconds(trials, EditTrial::hasSideEffects);
    table.row(
        name,
        trials.stream().filter(EditTrial::isHarmless).count(),
        FigureFormat.time(harmless),
        trials.stream().filter(EditTrial::hasSideEffects).count(),
        FigureFormat.time(harmful),
        trials.stream().filter(trial -> !trial.status().isSuccess()).count(),
        FigureFormat.time(elk));
    if (untimed) {
      return;
    }
    target(name + ": a harmless edit, to a classification", harmless, elk, 0.2, report);
    target(name + ": an edit with side-effects, to a classification", harmful, elk, 1, report);
    Optional<RandomEdit> addition =
        trials.stream()
            .filter(trial -> trial.isHarmless() && trial.edit().deleted().isEmpty())
            .map(EditTrial::edit)
            .findFirst();
    if (repeats > 0 && addition.isPresent()) {
      race(file, addition.get(), report);
    }
    if (scaled) {
      List<RandomEdit> some =
          trials.stream()
              .filter(EditTrial::isHarmless)
              .map(EditTrial::edit)
              .limit(SCALED_EDITS)
              .toList();
      target(
          "%s: a harmless edit at %d times the size, to one at its own".formatted(name, times),
          harmlessSeconds(ontology, times, some, report),
          harmlessSeconds(ontology, 1, some, report),
          2,
          report);
    }
  }

  /** Reports the wrong results, and returns the time of a classification. */
  private static double judge(
      String name, OWLOntology ontology, List<EditTrial> trials, BenchmarkReport report)
      throws OWLException {
    FreshElkJudge judge = new FreshElkJudge(ontology);
    for (int i = 0; i < trials.size(); i++) {
      report.tick("%s: judging %d of %d".formatted(name, i + 1, trials.size()));
      EditTrial trial = trials.get(i);
      Optional<String> fault =
          trial.status() == Status.OPTIMAL
              ? judge.fault(trial.patch(), trial.edit().deleted())
              : Optional.of("the status is " + trial.status())
                  .filter(unused -> trial.status() != Status.INFEASIBLE);
      fault.ifPresent(what -> report.wrong(name + ", " + trial.edit() + ": " + what));
    }
    return judge.classificationSeconds();
  }

  private static double harmlessSeconds(
      OWLOntology ontology, int times, List<RandomEdit> edits, BenchmarkReport report)
      throws IOException, OWLException {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path file = OntologyCopies.write(ontology, times, scratch.file("times-" + times + ".ofn"));
      return EditTrial.medianSeconds(EditTrial.all(file, edits, report), EditTrial::isHarmless);
    }
  }

  /** Times whole processes in turns, on a copy of the file's folder. The first round is untimed. */
  private void race(Path file, RandomEdit edit, BenchmarkReport report)
      throws IOException, InterruptedException {
    List<ProcessExit> ours = new ArrayList<>();
    List<ProcessExit> theirs = new ArrayList<>();
    try (ScratchFolder scratch = ScratchFolder.create()) {
      Path folder = Files.createDirectory(scratch.file("ontology"));
      if (Files.exists(BareElk.catalogOf(file))) {
        PathUtils.copyDirectory(BareElk.catalogOf(file).getParent(), folder);
      }
      Path copy = folder.resolve("edited-" + file.getFileName());
      for (int round = 0; round <= repeats; round++) {
        report.progress("%s: process %d of %d".formatted(file.getFileName(), round, repeats));
        Files.write(copy, Files.readAllBytes(file));
        theirs.add(launch(scratch, "benchmark", "bare-elk", copy, scratch.file("saved")));
        ours.add(
            launch(
                scratch,
                "ontoevolve",
                "evolve",
                copy,
                "--profile",
                "el",
                "--catalog",
                "auto",
                "--add",
                edit.added(),
                "--in-place"));
      }
    }
    Stream.concat(ours.stream(), theirs.stream())
        .filter(exit -> !exit.succeeded())
        .findFirst()
        .ifPresentOrElse(
            exit -> report.wrong(file.getFileName() + ": " + exit.failure()),
            () ->
                target(
                    file.getFileName() + ": a whole process, to loading, classifying and saving",
                    TimeStatistics.of(ours.subList(1, ours.size()), ProcessExit::seconds).median(),
                    TimeStatistics.of(theirs.subList(1, ours.size()), ProcessExit::seconds)
                        .median(),
                    1.5,
                    report));
  }

  private static ProcessExit launch(ScratchFolder scratch, String launcher, Object... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        Stream.concat(Stream.of(CheckoutPaths.launcher(launcher)), Stream.of(arguments))
            .map(Object::toString)
            .toList();
    return ProcessExit.of(new ProcessBuilder(command), LIMIT_SECONDS, scratch);
  }

  private static void target(
      String claim, double seconds, double yardstick, double most, BenchmarkReport report) {
    if (!Double.isNaN(seconds)) {
      report.target(
          claim + ": at most " + FigureFormat.ratio(most),
          "%s (%s to %s)"
              .formatted(
                  FigureFormat.ratio(seconds / yardstick),
                  FigureFormat.time(seconds),
                  FigureFormat.time(yardstick)),
          seconds / yardstick <= most);
    }
  }
}
