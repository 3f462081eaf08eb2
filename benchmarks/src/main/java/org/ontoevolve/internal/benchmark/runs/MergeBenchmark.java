package org.ontoevolve.internal.benchmark.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.BenchmarkCommand;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.FigureFormat;
import org.ontoevolve.internal.benchmark.harness.MarkdownTable;
import org.ontoevolve.internal.benchmark.harness.ProcessExit;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.benchmark.harness.TimeStatistics;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code merge} subcommand. */
@Command(
    name = "merge",
    description = "Times a merge as a whole process, against one validation and git's line merge.")
public final class MergeBenchmark extends BenchmarkCommand {
  private static final double MOST = 2.5;
  private static final double LIMIT_SECONDS = 600;

  /** The median seconds of each command for one folder, and how the two merges ended. */
  private record MergeTimes(
      String name, String status, int hunks, double merge, double validate, double git) {}

  @Parameters(
      arity = "1..*",
      paramLabel = "FOLDER",
      description = "Each has three files named base, ours and theirs, with any extension.")
  private List<Path> folders = new ArrayList<>();

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description = "The profile of both commands (obo).")
  private String profile = "obo";

  @Option(names = "--repeats", paramLabel = "N", description = "Timed runs of each command (5).")
  private int repeats = 5;

  @Override
  protected void run(BenchmarkReport report) throws IOException, InterruptedException {
    requireBetween("--repeats", repeats, 1, 1000);
    List<MergeTimes> all = new ArrayList<>();
    try (ScratchFolder scratch = ScratchFolder.create()) {
      for (Path folder : folders) {
        measure(folder, scratch, report).ifPresent(all::add);
      }
    }
    report.machine();
    report.heading("A merge under " + profile);
    report.paragraph("Timed runs of each command: " + repeats + ". Figures are their medians.");
    MarkdownTable table =
        new MarkdownTable("files", "merge", "validate", "ratio", "git merge-file");
    for (MergeTimes times : all) {
      table.row(
          times.name(),
          FigureFormat.time(times.merge()) + ", " + times.status(),
          FigureFormat.time(times.validate()),
          FigureFormat.ratio(times.merge() / times.validate()),
          FigureFormat.time(times.git()) + (times.hunks() == 0 ? ", merged" : ", conflict"));
    }
    report.table(table);
    for (MergeTimes times : all) {
      double ratio = times.merge() / times.validate();
      report.target(
          times.name() + ": within " + FigureFormat.ratio(MOST) + " the time of validate",
          FigureFormat.ratio(ratio),
          ratio <= MOST);
    }
  }

  /** The commands take turns. The first round is not timed, since it sets the launcher up. */
  private Optional<MergeTimes> measure(Path folder, ScratchFolder scratch, BenchmarkReport report)
      throws IOException, InterruptedException {
    String base = version(folder, "base");
    String ours = version(folder, "ours");
    String theirs = version(folder, "theirs");
    String launcher = CheckoutPaths.launcher("ontoevolve").toString();
    Path out = scratch.file("merged");
    List<List<String>> commands =
        List.of(
            List.of(
                launcher,
                "merge",
                base,
                ours,
                theirs,
                "--profile",
                profile,
                "--out",
                out.toString()),
            List.of(launcher, "validate", ours, "--profile", profile),
            List.of("git", "merge-file", "--stdout", ours, base, theirs));
    List<List<ProcessExit>> exits =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int round = 0; round <= repeats; round++) {
      report.progress("Round %d of %d: %s".formatted(round, repeats, folder));
      Files.deleteIfExists(out);
      for (int at = 0; at < commands.size(); at++) {
        ProcessExit exit =
            ProcessExit.of(new ProcessBuilder(commands.get(at)), LIMIT_SECONDS, scratch);
        // Git's status is the number of conflicts, up to 127.
        if (exit.stopped() || exit.status() > (at == 2 ? 127 : 1) || !Files.exists(out)) {
          report.wrong(folder + ": " + exit.failure());
          return Optional.empty();
        }
        exits.get(at).add(exit);
      }
    }
    Path whole = folder.toAbsolutePath().normalize();
    return Optional.of(
        new MergeTimes(
            whole.subpath(Math.max(0, whole.getNameCount() - 2), whole.getNameCount()).toString(),
            exits.get(0).get(0).succeeded() ? "merged" : "conflict",
            exits.get(2).get(0).status(),
            median(exits.get(0)),
            median(exits.get(1)),
            median(exits.get(2))));
  }

  private static double median(List<ProcessExit> exits) {
    return TimeStatistics.of(exits.subList(1, exits.size()), ProcessExit::seconds).median();
  }

  private static String version(Path folder, String name) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), 0, "this is no folder");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(name + "."))
          .map(Path::toString)
          .min(Comparator.naturalOrder())
          .orElseThrow(
              () ->
                  new InputException(
                      folder.toString(), 0, "there is no file " + name + ".* in it"));
    }
  }
}
