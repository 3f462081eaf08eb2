package org.ontoevolve.internal.benchmark;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.ontoevolve.error.InputException;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.benchmark.damage.DamageBenchmark;
import org.ontoevolve.internal.benchmark.data.DataDownloadCommand;
import org.ontoevolve.internal.benchmark.dllite.OpinionsBenchmark;
import org.ontoevolve.internal.benchmark.dllite.ReviseBenchmark;
import org.ontoevolve.internal.benchmark.dynamics.DynamicsBenchmark;
import org.ontoevolve.internal.benchmark.el.ElBenchmark;
import org.ontoevolve.internal.benchmark.generate.GenerateCommand;
import org.ontoevolve.internal.benchmark.kernels.KernelsBenchmark;
import org.ontoevolve.internal.benchmark.protocol.ProtocolBenchmark;
import org.ontoevolve.internal.benchmark.runs.InPlaceBenchmark;
import org.ontoevolve.internal.benchmark.runs.MergeBenchmark;
import org.ontoevolve.internal.benchmark.runs.StrictRepairBenchmark;
import org.ontoevolve.internal.benchmark.runs.WholeRunsBenchmark;
import org.ontoevolve.internal.benchmark.scale.ScaleBenchmark;
import org.ontoevolve.internal.benchmark.service.BrowseBenchmark;
import org.ontoevolve.internal.benchmark.service.KillsBenchmark;
import org.ontoevolve.internal.benchmark.service.MemoryBenchmark;
import org.ontoevolve.internal.benchmark.service.StoreBenchmark;
import org.ontoevolve.internal.benchmark.service.WritersBenchmark;
import org.ontoevolve.internal.benchmark.shapes.ShapesBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code benchmark} command. */
@Command(
    name = "benchmark",
    description =
        "Measures OntoEvolve. Markdown goes to standard output, progress to standard error.",
    subcommands = {
      DataDownloadCommand.class,
      ProtocolBenchmark.class,
      ScaleBenchmark.class,
      WholeRunsBenchmark.class,
      InPlaceBenchmark.class,
      MergeBenchmark.class,
      StrictRepairBenchmark.class,
      ElBenchmark.class,
      ShapesBenchmark.class,
      KernelsBenchmark.class,
      ReviseBenchmark.class,
      OpinionsBenchmark.class,
      StoreBenchmark.class,
      DynamicsBenchmark.class,
      KillsBenchmark.class,
      DamageBenchmark.class,
      MemoryBenchmark.class,
      WritersBenchmark.class,
      BrowseBenchmark.class,
      GenerateCommand.class
    },
    synopsisSubcommandLabel = "COMMAND",
    sortOptions = false,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:every result was right, whether or not the targets were met",
      "1:a result was wrong",
      "2:bad usage or input",
      "4:out of memory, or a fault"
    })
public final class Main {
  private static final int BAD_INPUT = 2;
  private static final int FAULT = 4;

  @CommandLine.Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(
        run(
            arguments,
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8)));
  }

  /** Runs a command and returns its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setExecutionExceptionHandler((problem, command, parsed) -> failure(problem, err))
          .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      err.println("error: out of memory. Give Java more, as with JAVA_OPTS=-Xmx8g.");
      return FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int failure(Exception problem, PrintWriter err) {
    if (problem instanceof InputException || problem instanceof SolverException) {
      err.println("error: " + problem.getMessage());
      return problem instanceof InputException ? BAD_INPUT : FAULT;
    }
    if (problem instanceof IOException || problem instanceof UncheckedIOException) {
      err.println("error: " + problem);
      return BAD_INPUT;
    }
    problem.printStackTrace(err);
    return FAULT;
  }
}
