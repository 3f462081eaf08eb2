package org.ontoevolve.internal.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.ontoevolve.error.InputException;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.store.StoreException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code ontoevolve} command. */
@Command(
    name = "ontoevolve",
    description =
        "Changes an RDF/S knowledge base with the smallest side-effects that keep every constraint"
            + " true, and explains each one.",
    synopsisSubcommandLabel = "COMMAND",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    scope = ScopeType.INHERIT,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done, or valid",
      "1:the change is infeasible, the knowledge base invalid, or the merge in conflict",
      "2:bad usage or input",
      "3:the time limit came before any result",
      "4:out of memory, or a fault in the solver or in OntoEvolve"
    })
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          EvolveCommand.class,
          RepairCommand.class,
          ValidateCommand.class,
          DiffCommand.class,
          MergeCommand.class,
          GitSetupCommand.class,
          ConvertCommand.class,
          ProfileCommand.class,
          MigrateCommand.class,
          ReviseCommand.class,
          OpinionsCommand.class,
          SideEffectsCommand.class,
          KernelsCommand.class,
          ServeCommand.class,
          UpgradeCommand.class,
          ImportCommand.class,
          DynamicsCommand.class,
          BackupCommand.class,
          RestoreCommand.class,
          VerifyCommand.class);

  private Main() {}

  /** Runs a command and exits with its status. */
  public static void main(String[] arguments) {
    System.exit(run(arguments, writer(FileDescriptor.out), writer(FileDescriptor.err)));
  }

  /** Runs a command and returns its exit status. */
  public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
    try {
      return commandLine(arguments.length == 0 ? "" : arguments[0], out, err)
          .setExecutionStrategy(new ProjectSettings(name -> commandLine(name, out, err)))
          .setParameterExceptionHandler((problem, unused) -> misuse(problem, err))
          .setExecutionExceptionHandler((problem, command, parsed) -> failure(problem, err))
          .execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
    } catch (OutOfMemoryError e) {
      err.println("error: out of memory. Give Java more, as with JAVA_OPTS=-Xmx8g.");
      return ExitStatus.FAULT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's annotations slows the start, so one that is named is the only one read. */
  private static CommandLine commandLine(String first, PrintWriter out, PrintWriter err) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(command -> command.getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static int misuse(ParameterException problem, PrintWriter err) {
    err.println("error: " + problem.getMessage());
    UnmatchedArgumentException.printSuggestions(problem, err);
    err.println("Try '" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return ExitStatus.BAD_INPUT;
  }

  private static int failure(Exception problem, PrintWriter err) {
    if (problem instanceof InputException
        || problem instanceof SolverException
        || problem instanceof StoreException) {
      err.println("error: " + problem.getMessage());
      return problem instanceof InputException ? ExitStatus.BAD_INPUT : ExitStatus.FAULT;
    }
    err.println("error: a fault in OntoEvolve: " + problem);
    if (System.getenv("ONTOEVOLVE_DEBUG") == null) {
      err.println("Please report it, with what this command prints under ONTOEVOLVE_DEBUG=1.");
    } else {
      problem.printStackTrace(err);
    }
    return ExitStatus.FAULT;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        true);
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"ontoevolve " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
