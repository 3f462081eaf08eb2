package org.ontoevolve.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.OutcomeFiles;
import org.ontoevolve.internal.operation.PatchOutcome;
import org.ontoevolve.internal.rdf.AtomicFile;
import org.ontoevolve.internal.rdf.RdfWriter;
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

  /**
   * Fails now if a file cannot be written, or if the patch would take the place of an ontology.
   *
   * @return the files of the knowledge base, before and after
   */
  List<Path> checkTargets(List<Path> inputs) {
    List<Path> knowledgeBase = new ArrayList<>(inputs);
    if (out != null) {
      RdfWriter.checkTarget(out);
      knowledgeBase.add(out);
    }
    if (patch != null) {
      AtomicFile.checkTarget(patch);
      if (Files.isRegularFile(patch) && RdfWriter.isRdfName(patch)) {
        throw new InputException(
            patch.toString(),
            0,
            "--patch would replace this RDF file with a patch; did you mean --out?");
      }
    }
    keepPatchFrom(knowledgeBase, "the knowledge base");
    return knowledgeBase;
  }

  void keepPatchFrom(List<Path> others, String what) {
    if (patch != null) {
      Targets.keepApart("--patch", patch, others, what);
    }
  }

  /** Writes the files that were asked for, if the outcome is a success. */
  void write(PatchOutcome outcome) {
    if (outcome.status().isSuccess()) {
      OutcomeFiles.write(outcome, out, patch);
    }
  }
}
