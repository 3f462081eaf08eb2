package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.store.BackupRestore;
import org.ontoevolve.internal.store.DamagedKb;
import org.ontoevolve.internal.store.FolderCopies;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.store.format1.StoreUpgrade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ontoevolve verify}. */
@Command(
    name = "verify",
    description = "Checks every version and record of a store or a backup, and changes nothing.",
    exitCodeList = {
      "0:all is intact",
      "1:something is damaged",
      "2:bad usage or input",
      "4:the check could not be made"
    })
final class VerifyCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Parameters(paramLabel = "PATH", arity = "0..1", description = "A backup, or a data folder.")
  private @Nullable Path path;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of a stopped server (default: ontoevolve-data).")
  private @Nullable Path data;

  @Option(
      names = "--store",
      paramLabel = "JDBC-URL",
      description = "A store in PostgreSQL, which servers may go on using.")
  private @Nullable String url;

  private int intact;
  private int damaged;

  @Override
  public Integer call() {
    if (Stream.of(path, data, url).filter(Objects::nonNull).count() > 1) {
      throw new InputException("name one of a backup, --data and --store");
    }
    if (url != null) {
      verify(KbStore.openExisting(StoreLocation.jdbc(url)));
    } else if (path == null || Files.isDirectory(path)) {
      verifyFolder(
          Objects.requireNonNullElse(path == null ? data : path, Path.of("ontoevolve-data")));
    } else if (!verifyBackup(path)) {
      return ExitStatus.REFUSED;
    }
    out().println(intact + " intact, " + damaged + " damaged.");
    return damaged == 0 ? ExitStatus.DONE : ExitStatus.REFUSED;
  }

  private void verifyFolder(Path folder) {
    if (KbStore.formatOf(folder) == 1) {
      verify(StoreUpgrade.waiting(folder), name -> StoreUpgrade.verify(folder, name));
    } else {
      FolderCopies.forEach(folder, copy -> verify(KbStore.open(copy)), this::report);
    }
  }

  /** Tells whether the file is whole. Damage to its start makes it look like any other file. */
  private boolean verifyBackup(Path backup) {
    BackupRestore.BackupContents contents;
    try {
      contents = BackupRestore.check(backup);
    } catch (InputException e) {
      String problem = String.valueOf(e.getMessage());
      if (!problem.contains("the backup is damaged")
          && !problem.endsWith("not an OntoEvolve backup")) {
        throw e;
      }
      out().println(problem);
      return false;
    }
    contents.versions().forEach(this::reportIntact);
    contents
        .leftOut()
        .forEach(
            (name, cause) ->
                report(new DamagedKb(name, "it is not in the backup, because " + cause)));
    return true;
  }

  private void verify(KbStore store) {
    try (store) {
      verify(store.names(), store::verify);
    }
  }

  private void verify(List<String> names, ToLongFunction<String> check) {
    for (String name : names) {
      try {
        reportIntact(name, check.applyAsLong(name));
      } catch (DamagedKb e) {
        report(e);
      } catch (NoSuchElementException e) {
        out().println(name + ": deleted meanwhile");
      }
    }
  }

  private void reportIntact(String name, long versions) {
    intact++;
    out().println(name + ": intact, " + versions + (versions == 1 ? " version" : " versions"));
  }

  private void report(DamagedKb damage) {
    damaged++;
    out().println(damage.name() + ": damaged: " + damage.reason());
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
