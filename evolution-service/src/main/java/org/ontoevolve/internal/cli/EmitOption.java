package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.paper.AspExport;
import org.ontoevolve.internal.report.change.SearchSpaceReport;
import org.ontoevolve.internal.strategy.EvolutionProblem;
import org.ontoevolve.internal.time.Deadline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The option {@code --emit-asp}. */
final class EmitOption {
  private static final String NAME = "--emit-asp";

  @Option(
      names = NAME,
      paramLabel = "FILE",
      description = "Write the problem as a commented program that plain clingo solves.")
  private @Nullable Path file;

  /** Fails now if the file cannot be written, or if the command names it for something else. */
  void checkTarget(CommandSpec command) {
    if (file != null) {
      OptionTargets.of(command, NAME, OutputKind.PROGRAM, file);
    }
  }

  /** Fails if the knowledge base's problems cannot be written as one program. */
  void checkProfile(LoadedKb kb) {
    if (file != null && kb.statements().isPresent()) {
      throw new InputException(
          "%s does not work under the profile %s, where a reasoner finds the clauses one by one"
              .formatted(NAME, kb.constraints().profile()));
    }
  }

  /**
   * The program, if it is asked for.
   *
   * @param problem null if the knowledge base was refused as invalid
   * @param limit bounds, afresh, the grounding that finds the placeholders of {@code exists new}
   */
  Optional<PendingFile> pending(
      @Nullable EvolutionProblem problem, TimeLimitOption limit, PrintWriter err) {
    if (file == null) {
      return Optional.empty();
    }
    if (problem == null) {
      err.println("warning: " + file + " is not written: the knowledge base is invalid.");
      return Optional.empty();
    }
    if (!problem.protections().isEmpty()
        || !problem.excluded().isEmpty()
        || !problem.costModel().ordering().termLevels().isEmpty()) {
      throw new InputException(
          NAME
              + " cannot express --protect, --choose, imports, transitions or levels for single terms");
    }
    try {
      return Optional.of(
          OutputTarget.of(OutputKind.PROGRAM, file, NAME)
              .with(
                  AspExport.program(
                      problem, SearchSpaceReport.termNames(problem.request()), limit.start())));
    } catch (Deadline.Expired e) {
      err.println("warning: " + file + " is not written: the time limit came first.");
      return Optional.empty();
    }
  }
}
