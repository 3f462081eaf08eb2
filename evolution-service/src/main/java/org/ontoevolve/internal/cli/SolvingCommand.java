package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.ontoevolve.internal.focused.SolverPreloader;
import org.ontoevolve.internal.format.OutputTarget.PendingFile;
import org.ontoevolve.internal.operation.ChangeOutcome;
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
  @Mixin private ConfirmOption confirm = new ConfirmOption();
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
  abstract BiFunction<LoadedKb, OperationSettings, ChangeOutcome> prepare();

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
    if (output.editsInPlace()) {
      input.checkEditable();
    }
    BiFunction<LoadedKb, OperationSettings, ChangeOutcome> work = prepare();
    LoadedKb kb = input.read(err);
    emit.checkProfile(kb);
    ConstraintTypos.warnings(kb.kb()).forEach(typo -> err.println("warning: " + typo));
    ChangeOutcome result = ProgressDisplay.during("Solving", err, () -> work.apply(kb, options));

    // The report comes first, so that a failure in it leaves the files alone.
    String text =
        ProgressDisplay.during("Writing", err, () -> report.render(OutcomeReport.of(result), err));
    PrintWriter out = spec.commandLine().getOut();
    boolean asks = output.editsInPlace() && confirm.mustAsk(result);
    if (asks) {
      out.print(text);
      out.flush();
      if (!confirm.agrees(result)) {
        err.println("Nothing was written.");
        return ExitStatus.REFUSED;
      }
    }
    out.print(ProgressDisplay.during("Writing", err, () -> finish(result, asks ? "" : text, err)));
    return ExitStatus.of(result.status());
  }

  private String finish(ChangeOutcome result, String text, PrintWriter err) {
    Optional<PendingFile> program =
        result instanceof EvolutionOutcome facts
            ? emit.pending(facts.lastProblem().orElse(null), timeLimit, err)
            : Optional.empty();
    return output.deliver(result, text, program.stream().toList(), err);
  }

  private OperationSettings options() {
    return timeLimit.applyTo(
        decisions.applyTo(OperationSettings.defaults().withStrategy(strategy)));
  }
}
