package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import org.ontoevolve.internal.store.format1.StoreUpgrade;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ontoevolve upgrade}. */
@Command(
    name = "upgrade",
    description =
        "Brings a data folder from format 1 to format 2, as its first use would, and checks it.",
    exitCodeList = {
      "0:done",
      "1:done, but a knowledge base is damaged",
      "2:bad usage or input",
      "4:the disk failed"
    })
final class UpgradeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The folder of a stopped server (default: ontoevolve-data).")
  private Path data = Path.of("ontoevolve-data");

  @Option(
      names = "--remove-old",
      description = "Then remove the files of format 1, but not those of a damaged knowledge base.")
  private boolean removeOld;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    StoreOption.requireFolder(data);
    SortedMap<String, String> damaged = StoreUpgrade.run(data, removeOld, err::println);
    err.println(data + " has format 2.");
    damaged.forEach((name, damage) -> err.println(name + " is damaged: " + damage));
    return damaged.isEmpty() ? ExitStatus.DONE : ExitStatus.REFUSED;
  }
}
