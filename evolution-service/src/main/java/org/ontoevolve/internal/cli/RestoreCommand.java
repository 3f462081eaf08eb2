package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.ontoevolve.internal.store.KbStore;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve restore}. */
@Command(
    name = "restore",
    description = "Fills a new data folder from a backup. It overwrites nothing.")
final class RestoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The backup to read.")
  private Path file = Path.of("");

  @Mixin private StoreOption store = new StoreOption();

  @Override
  public Integer call() {
    List<String> names = KbStore.restore(file, store.folder());
    spec.commandLine().getErr().println("Restored " + count(names) + " to " + store.folder() + ".");
    return ExitStatus.DONE;
  }

  static String count(List<String> names) {
    return names.size() + (names.size() == 1 ? " knowledge base" : " knowledge bases");
  }
}
