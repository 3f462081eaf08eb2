package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ontoevolve.internal.format.OutputTarget;
import org.ontoevolve.internal.format.OutputTarget.OutputKind;
import org.ontoevolve.internal.settings.SettingsKeys;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes the output targets that a command's options name. */
final class OptionTargets {
  private OptionTargets() {}

  /**
   * A target that is none of the command's other files, be they read or written. An ontology may
   * replace the files that it is made of.
   */
  static OutputTarget of(CommandSpec command, String option, OutputKind kind, Path file) {
    OutputTarget target = OutputTarget.of(kind, file, option);
    boolean ontology = kind == OutputKind.ONTOLOGY;
    if (!ontology) {
      command
          .positionalParameters()
          .forEach(files -> target.apartFrom(paths(files), "a file that is read"));
    }
    for (OptionSpec other : command.options()) {
      String name = other.longestName();
      if (!name.equals(option) && !(ontology && name.equals("--new"))) {
        target.apartFrom(paths(other), "the file of " + name);
      }
    }
    return target;
  }

  /** Fails if any option would write one of some files that turned out to be read. */
  static void keepApart(CommandSpec command, List<Path> read, String what) {
    for (OptionSpec option : command.options()) {
      if (!read.isEmpty() && SettingsKeys.writes(option)) {
        for (Path file : paths(option)) {
          OutputKind kind =
              option.longestName().equals("--out") ? OutputKind.ONTOLOGY : OutputKind.REPORT;
          OutputTarget.of(kind, file, option.longestName()).apartFrom(read, what);
        }
      }
    }
  }

  private static List<Path> paths(ArgSpec argument) {
    Object value = argument.getValue();
    Stream<?> values = value instanceof List<?> list ? list.stream() : Stream.ofNullable(value);
    return values.filter(Path.class::isInstance).map(Path.class::cast).toList();
  }
}
