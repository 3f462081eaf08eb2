package org.ontoevolve.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.store.KbStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve backup}. */
@Command(
    name = "backup",
    description =
        "Writes a stopped server's knowledge bases, with their histories, to one file. A running server gives the same at GET /backup.")
final class BackupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The backup to write.")
  private Path file = Path.of("");

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of the store (default: ontoevolve-data).")
  private Path data = Path.of("ontoevolve-data");

  @Override
  public Integer call() throws IOException {
    if (!KbStore.exists(data)) {
      throw new InputException(data + " is no OntoEvolve data folder; name one with --data");
    }
    OutputTarget target = OutputTarget.of(OutputKind.BACKUP, file);
    if (file.toFile().getCanonicalFile().toPath().startsWith(data.toRealPath())) {
      throw new InputException("cannot write " + file + ": it is inside the data folder");
    }
    try (KbStore store = KbStore.open(data)) {
      target.withBytes(store::backup).write();
      // The backup itself may be going to standard output.
      spec.commandLine()
          .getErr()
          .println("Backed up " + RestoreCommand.count(store.names()) + " to " + file + ".");
    }
    return ExitStatus.DONE;
  }
}
