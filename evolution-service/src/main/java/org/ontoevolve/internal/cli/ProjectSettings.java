package org.ontoevolve.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.operation.KbConstraints;
import org.ontoevolve.internal.settings.SettingsEntry;
import org.ontoevolve.internal.settings.SettingsFlags;
import org.ontoevolve.internal.settings.SettingsLocator;
import org.ontoevolve.internal.settings.SettingsParser;
import picocli.CommandLine;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IExecutionStrategy;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;

/** Runs a command as if the project's settings had been typed after its own arguments. */
final class ProjectSettings implements IExecutionStrategy {
  private final Function<String, CommandLine> parsers;

  /** Takes what makes a fresh parser for the command of a name, or for all if the name is empty. */
  ProjectSettings(Function<String, CommandLine> parsers) {
    this.parsers = parsers;
  }

  @Override
  public int execute(ParseResult typed) {
    ParseResult command = typed.subcommand();
    if (command == null
        || !readsSettings(command.commandSpec())
        || typed.asCommandLineList().stream()
            .anyMatch(line -> line.isUsageHelpRequested() || line.isVersionHelpRequested())) {
      return new RunLast().execute(typed);
    }
    try {
      return locate(command)
          .map(file -> runWith(file, typed))
          .orElseGet(() -> new RunLast().execute(typed));
    } catch (InputException e) {
      throw new ExecutionException(command.commandSpec().commandLine(), "bad settings", e);
    }
  }

  private static boolean readsSettings(CommandSpec command) {
    return command.findOption(SettingsOption.NAME) != null;
  }

  private static Optional<Path> locate(ParseResult command) {
    if (command.hasMatchedOption(SettingsOption.NAME)) {
      return Optional.of(command.matchedOptionValue(SettingsOption.NAME, ""))
          .filter(name -> !name.equalsIgnoreCase(SettingsOption.NONE))
          .map(Path::of);
    }
    if (command.hasMatchedOption(MergeCommand.PATH)) {
      return SettingsLocator.find(command.matchedOptionValue(MergeCommand.PATH, Path.of("")));
    }
    // An option with several values may have taken the knowledge base's file as its last.
    Stream<List<String>> taken =
        command.matchedOptions().stream()
            .filter(option -> option.arity().max() > 1)
            .map(ArgSpec::stringValues)
            .filter(values -> values.size() > 1)
            .map(values -> values.subList(values.size() - 1, values.size()));
    // The base of a merge is a copy, which may lie anywhere.
    Stream<List<String>> named =
        command.matchedPositionals().stream()
            .filter(parameter -> !parameter.paramLabel().equals("BASE"))
            .map(ArgSpec::stringValues);
    return Stream.concat(named, taken)
        .flatMap(List::stream)
        .findFirst()
        .map(Path::of)
        .flatMap(SettingsLocator::find);
  }

  private int runWith(Path file, ParseResult typed) {
    ParseResult command = typed.subcommand();
    CommandSpec spec = command.commandSpec();
    List<SettingsEntry> entries =
        SettingsFlags.inEffect(SettingsParser.read(file), command, this::allCommands);
    List<String> flags = new ArrayList<>();
    for (SettingsEntry entry : entries) {
      flags.addAll(SettingsFlags.arguments(entry, spec));
      checkProfile(entry);
    }
    if (!command.hasMatchedOption(SettingsOption.NAME)) {
      flags.add(SettingsOption.NAME + "=" + file);
    }
    List<String> arguments = new ArrayList<>(typed.originalArgs());
    arguments.addAll(arguments.contains("--") ? arguments.indexOf("--") : arguments.size(), flags);
    try {
      return new RunLast()
          .execute(parsers.apply(spec.name()).parseArgs(arguments.toArray(String[]::new)));
    } catch (ParameterException e) {
      throw placed(e, entries).orElseThrow(() -> e);
    } catch (ExecutionException e) {
      throw Optional.ofNullable(e.getCause())
          .filter(InputException.class::isInstance)
          .flatMap(cause -> placed(cause, entries))
          .orElseThrow(() -> e);
    }
  }

  /** The error about a profile names no flag, so it could not be placed afterwards. */
  private static void checkProfile(SettingsEntry entry) {
    if (entry.key().equals("profile")) {
      try {
        KbConstraints.profile(String.join(",", entry.values()));
      } catch (InputException e) {
        throw entry.fault(String.valueOf(e.getMessage()));
      }
    }
  }

  /** A complaint about a flag that was never typed, as an error at the line that set it. */
  private static Optional<InputException> placed(Throwable problem, List<SettingsEntry> entries) {
    String message = String.valueOf(problem.getMessage());
    return entries.stream()
        .filter(
            entry ->
                message.startsWith(entry.flag() + " ")
                    || message.contains("'" + entry.flag() + "'"))
        .findFirst()
        .map(entry -> entry.fault(message));
  }

  private List<CommandSpec> allCommands() {
    return parsers.apply("").getSubcommands().values().stream()
        .map(CommandLine::getCommandSpec)
        .filter(ProjectSettings::readsSettings)
        .toList();
  }
}
