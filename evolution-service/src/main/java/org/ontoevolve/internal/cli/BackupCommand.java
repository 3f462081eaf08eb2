package org.ontoevolve.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.store.BackupWriter;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.store.format1.StoreUpgrade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve backup}. */
@Command(
    name = "backup",
    description =
        "Writes a store's knowledge bases, with their histories, to one file. A data folder's server must be stopped; a running one gives the same at GET /backup.",
    exitCodeList = {
      "0:done",
      "1:done, but a damaged knowledge base was left out",
      "2:bad usage or input",
      "4:the disk or the database failed"
    })
final class BackupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The backup to write.")
  private Path file = Path.of("");

  @Mixin private StoreOption store = new StoreOption();

  @Override
  public Integer call() throws IOException {
    // The backup itself may be going to standard output.
    PrintWriter err = spec.commandLine().getErr();
    StoreLocation location = store.location(err);
    if (location instanceof StoreLocation.Folder data) {
      StoreOption.requireFolder(data.path());
      if (file.toFile().getCanonicalFile().toPath().startsWith(data.path().toRealPath())) {
        throw new InputException("cannot write " + file + ": it is inside the data folder");
      }
    }
    OutputTarget target = OutputTarget.of(OutputKind.BACKUP, file);
    try (KbStore opened =
        location instanceof StoreLocation.Folder
            ? StoreUpgrade.open(location, err::println)
            : KbStore.openExisting(location)) {
      BackupWriter backup = new BackupWriter(opened);
      List<String> names = new ArrayList<>();
      target.withBytes(out -> names.addAll(backup.writeTo(out))).write();
      err.println("Backed up " + RestoreCommand.count(names) + " to " + file + ".");
      backup
          .leftOut()
          .forEach(
              (name, damage) -> err.println("Left out " + name + ", which is damaged: " + damage));
      return backup.leftOut().isEmpty() ? ExitStatus.DONE : ExitStatus.REFUSED;
    }
  }
}
