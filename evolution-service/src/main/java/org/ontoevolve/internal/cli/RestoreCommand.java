package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.report.model.ReportProse;
import org.ontoevolve.internal.store.BackupRestore;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.store.format1.StoreUpgrade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve restore}. */
@Command(
    name = "restore",
    description =
        "Fills a new store from a backup, or brings back one knowledge base. It overwrites nothing.")
final class RestoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "FILE", description = "The backup to read.")
  private Path file = Path.of("");

  @Option(
      names = "--kb",
      paramLabel = "NAME",
      description =
          "Restore only this one, to a store where it is absent or damaged. What is left of a damaged one is kept.")
  private @Nullable String kb;

  @Mixin private StoreOption store = new StoreOption();

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    StoreLocation location = store.location();
    Supplier<KbStore> target = () -> StoreUpgrade.open(location, err::println);
    if (kb != null) {
      BackupRestore.one(
          file,
          kb,
          target,
          kept -> err.println("What is left of the damaged " + kb + " is kept in " + kept + "."));
      err.println("Restored " + kb + " to " + location + ".");
      return ExitStatus.DONE;
    }
    if (location instanceof StoreLocation.Folder data
        && !StoreUpgrade.waiting(data.path()).isEmpty()) {
      throw BackupRestore.notEmpty(location);
    }
    BackupRestore.BackupContents contents = BackupRestore.all(file, target);
    err.println("Restored " + count(contents.versions().keySet()) + " to " + location + ".");
    contents
        .leftOut()
        .forEach(
            (name, damage) ->
                err.println(
                    "warning: the backup lacks "
                        + name
                        + ", which was damaged: "
                        + ReportProse.printable(damage)));
    return ExitStatus.DONE;
  }

  static String count(Collection<String> names) {
    return names.size() + (names.size() == 1 ? " knowledge base" : " knowledge bases");
  }
}
