package org.ontoevolve.internal.settings;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** Turns the entries of a settings file into the flags that one would otherwise type. */
public final class SettingsFlags {
  private SettingsFlags() {}

  /**
   * The entries that count for a typed command: it has their flag, and does not override them. The
   * keys of all entries are checked.
   */
  public static List<SettingsEntry> inEffect(
      List<SettingsEntry> entries, ParseResult typed, Supplier<List<CommandSpec>> allCommands) {
    CommandSpec command = typed.commandSpec();
    entries.forEach(entry -> SettingsKeys.check(entry, command, allCommands));
    return entries.stream()
        .filter(entry -> command.optionsMap().containsKey(entry.flag()))
        .filter(
            entry ->
                typed.matchedOptions().stream()
                    .noneMatch(flag -> SettingsKeys.overrides(flag.longestName(), entry.flag())))
        .toList();
  }

  /** An entry as arguments. Each has its value attached, so that no value is taken for a flag. */
  public static List<String> arguments(SettingsEntry entry, CommandSpec command) {
    OptionSpec option = command.findOption(entry.flag());
    if (option.typeInfo().isBoolean()) {
      return isOn(entry) ? List.of(entry.flag()) : List.of();
    }
    List<String> values = entry.values();
    if (!option.isMultiValue() && values.size() != 1) {
      if (values.isEmpty() || option.type() != String.class || namesFiles(option)) {
        throw entry.fault(entry.key() + " takes one value, not a list");
      }
      values = List.of(String.join(",", values));
    }
    return values.stream().map(value -> entry.flag() + "=" + placed(value, option, entry)).toList();
  }

  private static boolean isOn(SettingsEntry entry) {
    String value = String.join(", ", entry.values());
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw entry.fault(entry.key() + " takes true or false, not '" + value + "'");
    };
  }

  private static boolean namesFiles(OptionSpec option) {
    return List.of(option.auxiliaryTypes()).contains(Path.class)
        || option.paramLabel().contains("FILE");
  }

  /** A value with the file that it names, if any, taken from the folder of the settings. */
  private static String placed(String value, OptionSpec option, SettingsEntry entry) {
    String label = option.paramLabel();
    if (label.endsWith("=FILE")) {
      int start = value.lastIndexOf('=') + 1;
      return start == 0 ? value : value.substring(0, start) + file(value.substring(start), entry);
    }
    if (namesFiles(option)) {
      boolean keyword =
          Arrays.asList(label.split("\\|", -1)).contains(value.toLowerCase(Locale.ROOT));
      return keyword ? value : file(value, entry);
    }
    // A term, a namespace and a triple all have a colon.
    return entry.key().equals("protect") && !value.contains(":") ? file(value, entry) : value;
  }

  private static String file(String name, SettingsEntry entry) {
    try {
      Path file = entry.file().resolveSibling(name.replace('\\', '/'));
      if (!Files.isRegularFile(file)) {
        throw entry.fault("there is no file " + file + "; paths start at the settings' folder");
      }
      return file.toString();
    } catch (InvalidPathException e) {
      throw entry.fault("'" + name + "' is not the name of a file");
    }
  }
}
