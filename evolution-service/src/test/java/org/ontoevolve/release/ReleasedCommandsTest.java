package org.ontoevolve.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.cli.Main;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Scripts that were written for the release's command line still run. See {@link Recording}. */
class ReleasedCommandsTest {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  @TempDir Path folder;

  @Test
  void everyCommandKeepsItsFlagsWithTheirAliasesAndArity() throws IOException {
    CommandLine main = new CommandLine(Main.class);
    new ClassFileImporter()
        .importPackagesOf(Main.class).stream()
            .filter(type -> type.isAnnotatedWith(Command.class))
            .map(JavaClass::reflect)
            .filter(type -> type != Main.class)
            .filter(type -> !CommandSpec.DEFAULT_COMMAND_NAME.equals(nameOf(type)))
            .filter(type -> !main.getSubcommands().containsKey(nameOf(type)))
            .forEach(main::addSubcommand);
    Set<String> lines = describe("ontoevolve", main.getCommandSpec());
    main.getSubcommands()
        .forEach(
            (name, command) -> {
              if (CommandRun.of(name, "--help").out().contains("ontoevolve " + name)) {
                lines.addAll(describe(name, command.getCommandSpec()));
              }
            });
    Recording.assertKept("flags.txt", lines);
  }

  @Test
  void everyCommandKeepsItsExitStatusesAndJsonFields() throws IOException, InterruptedException {
    Files.writeString(folder.resolve("levels.txt"), "20 +subClassOf\n");
    Scenarios.replay("commands.txt", this::play);
  }

  private static String nameOf(Class<?> command) {
    return command.getAnnotation(Command.class).name();
  }

  private static Set<String> describe(String name, CommandSpec command) {
    Set<String> lines = new TreeSet<>();
    for (OptionSpec option : command.options()) {
      for (String flag : option.names()) {
        describe(name + " " + flag, option, lines);
      }
    }
    command.positionalParameters().forEach(at -> describe(name + " #" + at.index(), at, lines));
    return lines;
  }

  private static void describe(String name, ArgSpec argument, Set<String> lines) {
    lines.add(name + " takes " + argument.arity());
    if (!argument.required()) {
      lines.add(name + " is optional");
    }
    if (argument.isMultiValue()) {
      lines.add(name + " repeats");
    }
    if (!argument.splitRegex().isEmpty()) {
      lines.add(name + " splits at " + argument.splitRegex());
    }
    if (argument.completionCandidates() != null) {
      for (String value : argument.completionCandidates()) {
        lines.add(name + " accepts " + value.toLowerCase(Locale.ROOT));
      }
    }
  }

  private Set<String> play(String step) throws IOException {
    List<String> words =
        WORD.matcher(step)
            .results()
            .map(word -> word.group(1) == null ? word.group() : word.group(1))
            .map(word -> word.replace("examples/", Recording.PROJECT + "/examples/"))
            .map(word -> word.replace("{tmp}", folder.toString()))
            .toList();
    CommandRun run = CommandRun.of(words.toArray(String[]::new));
    Set<String> answer = new TreeSet<>(Set.of("exit " + run.exit()));
    if (words.contains("--json") && !run.out().isEmpty()) {
      answer.addAll(AnswerDescription.FIELDS.ofJson("$", run.out()));
    } else if (!run.out().isEmpty()) {
      answer.add("prints text");
    }
    if (run.err().lines().anyMatch(line -> line.startsWith("error: "))) {
      answer.add("prints an error");
    }
    words.stream()
        .filter(word -> word.startsWith(folder.toString()) && Files.exists(Path.of(word)))
        .forEach(word -> answer.add("leaves " + Path.of(word).getFileName()));
    return answer;
  }
}
