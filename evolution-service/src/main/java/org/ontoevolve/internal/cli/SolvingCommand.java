package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.ontoevolve.internal.focused.SolverPreloader;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.operation.EvolutionOutcome;
import org.ontoevolve.internal.operation.LoadedKb;
import org.ontoevolve.internal.operation.OperationSettings;
import org.ontoevolve.internal.report.OutcomeReport;
import org.ontoevolve.internal.report.validation.ConstraintTypos;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What {@code evolve} and {@code repair} share: read, solve, write the files, print the report. */
abstract class SolvingCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();
  @Mixin private InputOptions input = new InputOptions();

  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private DecisionOptions decisions = new DecisionOptions();

  @Mixin private EmitOption emit = new EmitOption();
  @Mixin private TimeLimitOption timeLimit = new TimeLimitOption();

  @Option(
      names = "--strategy",
      paramLabel = "focused|levels|direct",
      description =
          "focused (default) looks only at what the change reaches. levels and direct are the"
              + " paper's methods: the same cost, found more slowly.")
  private OperationSettings.SearchStrategy strategy = OperationSettings.SearchStrategy.FOCUSED;

  @Mixin private ReportOptions report = new ReportOptions();

  /** Checks the command's own options, and returns the work to do on the knowledge base. */
  abstract BiFunction<LoadedKb, OperationSettings, EvolutionOutcome> prepare();

  @Override
  public Integer call() {
    report.check();
    PrintWriter err = spec.commandLine().getErr();
    SolverPreloader.start();
    OperationSettings given = options();
    // This tells the knowledge base from the constraints, which --out must not replace.
    List<Path> files = input.files();
    OperationSettings options = given.withIdRangesBeside(files.get(0));
    emit.checkTarget(spec);
    output.checkTargets(spec, files);
    BiFunction<LoadedKb, OperationSettings, EvolutionOutcome> work = prepare();
    LoadedKb kb = input.read(err);
    ConstraintTypos.warnings(kb.kb()).forEach(typo -> err.println("warning: " + typo));
    EvolutionOutcome result = ProgressDisplay.during("Solving", err, () -> work.apply(kb, options));

    String text = ProgressDisplay.during("Writing", err, () -> finish(result, err));
    spec.commandLine().getOut().print(text);
    return ExitStatus.of(result.status());
  }

  /** The report comes first, so that a failure in it leaves the files alone. */
  private String finish(EvolutionOutcome result, PrintWriter err) {
    String text = report.render(OutcomeReport.of(result), err);
    Optional<PendingFile> program = emit.pending(result.lastProblem().orElse(null), timeLimit, err);
    return output.deliver(result, text, program.stream().toList(), err);
  }

  private OperationSettings options() {
    return timeLimit.applyTo(
        decisions.applyTo(OperationSettings.defaults().withStrategy(strategy)));
  }
}
