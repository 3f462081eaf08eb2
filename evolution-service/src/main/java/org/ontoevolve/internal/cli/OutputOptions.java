package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.operation.PatchOutcome;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The files that an edited knowledge base and its patch go to. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the new knowledge base, in the syntax of the extension. Without --out or --patch"
              + " nothing is written.")
  private @Nullable Path out;

  @Option(
      names = "--patch",
      paramLabel = "FILE",
      description = "Write the changed triples as RDF Patch.")
  private @Nullable Path patch;

  /** Fails now if a file cannot be written, or would take the place of one that must stay. */
  void checkTargets(CommandSpec command) {
    if (patch != null) {
      OptionTargets.of(command, "--patch", OutputKind.PATCH, patch);
    }
    if (out != null) {
      OptionTargets.of(command, "--out", OutputKind.ONTOLOGY, out).forRdf();
    }
  }

  /** The files that were asked for; none unless the outcome is a success. */
  List<PendingFile> pending(PatchOutcome outcome) {
    return outcome.status().isSuccess() ? OutcomeFiles.pending(outcome, out, patch) : List.of();
  }
}
