package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.inplace.InPlaceEdit;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.operation.PatchOutcome;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The files that an edited knowledge base and its patch go to. */
final class OutputOptions {
  @Option(
      names = "--in-place",
      description = "Edit the files where they are. Only the lines of changed statements differ.")
  private boolean inPlace;

  @Option(
      names = "--diff",
      description =
          "Print that edit as a diff for git apply, and write nothing. The report goes to standard error.")
  private boolean diff;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the new knowledge base, in the syntax of the extension. Without --in-place, --out or"
              + " --patch nothing is written.")
  private @Nullable Path out;

  @Option(
      names = "--patch",
      paramLabel = "FILE",
      description = "Write the changed triples as RDF Patch.")
  private @Nullable Path patch;

  boolean editsInPlace() {
    return inPlace && !diff;
  }

  /** Fails now if a file cannot be written, or would take the place of one that must stay. */
  void checkTargets(CommandSpec command, List<Path> files) {
    for (String writing : List.of("--out", "--patch", "--emit-asp")) {
      OptionSpec option = command.findOption(writing);
      if (diff && option != null && option.getValue() != null) {
        throw new InputException("--diff writes nothing, so it does not go with " + writing);
      }
    }
    if (inPlace && out != null) {
      throw new InputException("give --in-place or --out, not both");
    }
    if (inPlace || diff) {
      InPlaceEdit.checkFiles(files);
    }
    if (patch != null) {
      OptionTargets.of(command, "--patch", OutputKind.PATCH, patch);
    }
    if (out != null) {
      OptionTargets.of(command, "--out", OutputKind.ONTOLOGY, out).forRdf();
    }
  }

  /**
   * Writes the files that were asked for, if the outcome is a success, together with some others.
   *
   * @return what goes to standard output: the report, or with {@code --diff} the diff
   */
  String deliver(PatchOutcome outcome, String report, List<PendingFile> others, PrintWriter err) {
    boolean success = outcome.status().isSuccess();
    List<PendingFile> files =
        new ArrayList<>(success ? OutcomeFiles.pending(outcome, out, patch) : List.of());
    files.addAll(others);
    InPlaceEdit edit = success && (inPlace || diff) ? OutcomeFiles.inPlace(outcome) : null;
    if (edit == null || diff) {
      OutputTarget.writeAll(files);
    } else {
      edit.write(files);
    }
    if (edit != null) {
      edit.notes().forEach(note -> err.println("note: " + note));
    }
    if (!diff) {
      return report;
    }
    err.print(report);
    return edit == null ? "" : edit.diff();
  }
}
