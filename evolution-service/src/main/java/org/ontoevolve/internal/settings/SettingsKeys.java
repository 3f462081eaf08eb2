package org.ontoevolve.internal.settings;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.ontoevolve.internal.text.SpellingSuggester;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Says which flags a settings file may hold: all but those that write or belong to one run. The
 * file may have come with a clone, and must not turn a command that only reads into one that
 * writes.
 */
public final class SettingsKeys {
  private static final Set<String> WRITING =
      Set.of("--out", "--patch", "--in-place", "--emit-asp", "--shacl-report", "--export");
  private static final Set<String> OF_ONE_RUN =
      Set.of(
          "--change",
          "--add",
          "--delete",
          "--new",
          "--unwanted",
          "--query",
          "--choose",
          "--diff",
          "--yes",
          "--path",
          "--marker-size",
          "--settings",
          "--help",
          "--version");

  /** Flags that exclude each other, so that typing one overrides the setting of the other. */
  private static final List<Set<String>> RIVALS =
      List.of(Set.of("--json", "--markdown", "--diff"), Set.of("--repair", "--keep-violations"));

  private SettingsKeys() {}

  /** Whether an option writes a file. So does any whose help starts with the word Write. */
  public static boolean writes(OptionSpec option) {
    return WRITING.contains(option.longestName())
        || String.join(" ", option.description()).matches("(?s)(Also w|W)rite\\b.*");
  }

  static boolean overrides(String typed, String flag) {
    return typed.equals(flag)
        || RIVALS.stream().anyMatch(group -> group.contains(typed) && group.contains(flag));
  }

  /**
   * Refuses an entry that no command may take from a settings file.
   *
   * @param all the commands that read settings, which are asked for only if this one lacks the flag
   */
  static void check(SettingsEntry entry, CommandSpec command, Supplier<List<CommandSpec>> all) {
    OptionSpec own = command.optionsMap().get(entry.flag());
    List<OptionSpec> known =
        own != null
            ? List.of(own)
            : all.get().stream().flatMap(each -> each.options().stream()).toList();
    List<OptionSpec> named =
        known.stream().filter(option -> List.of(option.names()).contains(entry.flag())).toList();
    String advice = ", so it cannot be a setting; give " + entry.flag() + " on the command line";
    if (WRITING.contains(entry.flag()) || named.stream().anyMatch(SettingsKeys::writes)) {
      throw entry.fault(entry.key() + " writes a file" + advice);
    }
    if (OF_ONE_RUN.contains(entry.flag())) {
      throw entry.fault(entry.key() + " belongs to a single run" + advice);
    }
    if (named.isEmpty()) {
      List<String> keys =
          known.stream()
              .filter(option -> !writes(option) && !OF_ONE_RUN.contains(option.longestName()))
              .map(option -> option.longestName().substring(2))
              .distinct()
              .sorted()
              .toList();
      throw entry.fault(
          "there is no setting '"
              + entry.key()
              + SpellingSuggester.closest(entry.key(), keys)
                  .map(key -> "'; did you mean " + key + "?")
                  .orElse("'; there are " + String.join(", ", keys)));
    }
  }
}
