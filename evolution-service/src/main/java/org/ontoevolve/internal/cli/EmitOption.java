package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.paper.AspExport;
import org.ontoevolve.internal.rdf.AtomicFile;
import org.ontoevolve.internal.report.change.SearchSpaceReport;
import org.ontoevolve.internal.strategy.Problem;
import org.ontoevolve.internal.time.Deadline;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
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
  void checkTarget(CommandSpec command, List<Path> knowledgeBase) {
    if (file == null) {
      return;
    }
    AtomicFile.checkTarget(file);
    Targets.keepApart(NAME, file, knowledgeBase, "the knowledge base");
    for (OptionSpec option : command.options()) {
      if (!option.longestName().equals(NAME)) {
        Targets.keepApart(NAME, file, paths(option), "the file of " + option.longestName());
      }
    }
  }

  private static List<Path> paths(OptionSpec option) {
    Object value = option.getValue();
    Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return values.filter(Path.class::isInstance).map(Path.class::cast).toList();
  }

  /**
   * Writes the program, if it is asked for.
   *
   * @param problem null if the knowledge base was refused as invalid
   * @param limit bounds, afresh, the grounding that finds the placeholders of {@code exists new}
   */
  void write(@Nullable Problem problem, TimeLimit limit, PrintWriter err) {
    if (file == null) {
      return;
    }
    if (problem == null) {
      err.println("warning: " + file + " is not written: the knowledge base is invalid.");
      return;
    }
    if (!problem.protections().isEmpty()
        || !problem.excluded().isEmpty()
        || !problem.prices().ordering().termLevels().isEmpty()) {
      throw new InputException(
          NAME + " cannot express --protect, --choose, transitions or levels for single terms");
    }
    try (AtomicFile program =
        AtomicFile.stageText(
            file,
            AspExport.program(
                problem, SearchSpaceReport.termNames(problem.request()), limit.start()))) {
      program.commit();
    } catch (Deadline.Expired e) {
      err.println("warning: " + file + " is not written: the time limit came first.");
    }
  }
}
