package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.git.MergeDriver;
import org.ontoevolve.internal.mergetext.MarkerStyle;
import org.ontoevolve.internal.operation.FileMerge;
import org.ontoevolve.internal.operation.MergeFiles;
import org.ontoevolve.internal.operation.MergeOutcome;
import org.ontoevolve.internal.operation.OutcomeStatus;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.merge.MergeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve merge}. */
@Command(
    name = "merge",
    description = "Merge two people's edits of one file by their statements, and check the result.",
    customSynopsis = "ontoevolve merge BASE OURS THEIRS [OPTION]...",
    footerHeading = "%nExample:%n",
    footer = "  ontoevolve merge base.obo ours.obo theirs.obo --resolve --in-place")
final class MergeCommand implements Callable<Integer> {
  static final String PATH = "--path";
  private static final int LONGEST_MARKER = 1000;

  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(
      index = "0",
      paramLabel = "BASE",
      description = "The version that both sides started from. It may be empty.")
  private Path base = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "OURS",
      description = "Our version, whose layout the result keeps.")
  private Path ours = Path.of("");

  @Parameters(index = "2", paramLabel = "THEIRS", description = "Their version.")
  private Path theirs = Path.of("");

  @Option(
      names = "--in-place",
      description = "Write the result to OURS, with git's markers around any conflict.")
  private boolean inPlace;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write it here instead. Without --in-place or --out nothing is written.")
  private @Nullable Path out;

  @Option(
      names = "--diff",
      description =
          "Print the edit of OURS as a diff for git apply, and write nothing. The report goes to standard error.")
  private boolean diff;

  @Option(
      names = PATH,
      paramLabel = "FILE",
      description =
          "For git's merge driver: the file of which the three are temporary copies. The catalog and the settings are found from there.")
  private @Nullable Path path;

  @Option(
      names = "--marker-size",
      paramLabel = "N",
      description = "How many characters make a conflict marker (default: 7).")
  private int markerSize = MarkerStyle.DEFAULT.length();

  @Mixin private MergeOptions options = new MergeOptions();
  @Mixin private ReportOptions report = new ReportOptions();

  @Override
  public Integer call() {
    report.check();
    MergeFiles files = options.files(base, ours, theirs, path, markers());
    checkTargets(files);
    PrintWriter err = spec.commandLine().getErr();
    boolean underGit = path != null || MergeDriver.isTemporaryCopy(ours);
    FileMerge merge;
    try {
      merge = options.merge(files, underGit, err);
    } catch (InputException e) {
      if (!files.isBlamedBy(e) || !Stream.of(base, ours, theirs).allMatch(Files::isReadable)) {
        throw e;
      }
      if (!underGit || !inPlace || diff) {
        throw new InputException(
            e.getMessage()
                + "\nMend that file, or merge the lines unchecked, as git's merge driver then does: git merge-file %s %s %s"
                    .formatted(ours, base, theirs));
      }
      err.println("warning: " + e.getMessage());
      err.println("warning: so git's line merge is used instead, and nothing is checked");
      return MergeDriver.mergeLines(base, ours, theirs, files.markers())
          ? ExitStatus.DONE
          : ExitStatus.REFUSED;
    }
    String text = report.render(OutcomeReport.of(merge.outcome()), err);
    if (diff || inPlace || out != null) {
      if (diff) {
        spec.commandLine().getOut().print(merge.diff());
      } else if (out != null) {
        merge.write(out);
      } else {
        merge.writeInPlace();
      }
      merge.notes().forEach(note -> err.println("note: " + note));
    }
    (diff ? err : spec.commandLine().getOut()).print(text);
    if (path != null) {
      spec.commandLine().getOut().flush();
      adviseOnGit(merge.outcome(), err);
    }
    return ExitStatus.of(merge.outcome().status());
  }

  private void adviseOnGit(MergeOutcome outcome, PrintWriter err) {
    if (outcome.status() == OutcomeStatus.CONFLICT) {
      List<String> flags = MergeReport.furtherFlags(outcome);
      err.println(
          "note: edit %s and git add it".formatted(path)
              + (flags.isEmpty()
                  ? ""
                  : ", or merge it again with options, as in: ONTOEVOLVE_MERGE='%s' git checkout -m FILE"
                      .formatted(String.join(" ", flags))));
    } else if (!System.getenv().getOrDefault("ONTOEVOLVE_MERGE", "").isBlank()) {
      err.println(
          "note: %s has no conflict left. After git checkout -m, git add it, although git says that it recreated one"
              .formatted(path));
    }
  }

  private MarkerStyle markers() {
    if (markerSize < 1 || markerSize > LONGEST_MARKER) {
      throw new InputException("--marker-size must be from 1 to " + LONGEST_MARKER);
    }
    return new MarkerStyle(
        MarkerStyle.DEFAULT.oursLabel(), MarkerStyle.DEFAULT.theirsLabel(), markerSize);
  }

  private void checkTargets(MergeFiles files) {
    if (out != null && inPlace) {
      throw new InputException("give --in-place or --out, not both");
    }
    if (out != null && diff) {
      throw new InputException("--diff writes nothing, so it does not go with --out");
    }
    if (inPlace || diff) {
      SourceFile.requireRegular(ours);
    }
    if (out != null) {
      OptionTargets.of(spec, "--out", OutputTarget.OutputKind.ONTOLOGY, out);
      files.target(out, "--out");
    } else if (inPlace && !diff) {
      OptionTargets.of(spec, "--in-place", OutputTarget.OutputKind.ONTOLOGY, ours);
      files.target(ours, "--in-place");
    }
  }
}
