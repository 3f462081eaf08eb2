package org.ontoevolve.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.ontoevolve.internal.merge.MergeSide;

/** Merges three texts on the command line. */
abstract class MergeCommands extends Commands {
  private static final Pattern MARKED =
      Pattern.compile("(?ms)^<{7} ours\\n(.*?)^={7}\\n(.*?)^>{7} theirs\\n");

  /** What a merge printed, and the file that it wrote. */
  record Merged(Outcome outcome, String text) {
    /** The file once every conflict is decided for one side. */
    String keeping(MergeSide side) {
      return MARKED.matcher(text).replaceAll(side == MergeSide.OURS ? "$1" : "$2");
    }

    /** The lines that a side has between markers. */
    List<String> marked(MergeSide side) {
      return MARKED
          .matcher(text)
          .results()
          .flatMap(found -> found.group(side == MergeSide.OURS ? 1 : 2).lines())
          .toList();
    }

    List<String> kinds() {
      return outcome.objects("conflicts").stream().map(it -> it.get("kind").getAsString()).toList();
    }
  }

  String extension = "obo";

  Outcome report(String base, String ours, String theirs, Object... options) {
    return run(
        "merge", version("base", base), version("ours", ours), version("theirs", theirs), options);
  }

  Merged merge(String base, String ours, String theirs, Object... options) throws IOException {
    Outcome outcome = report(base, ours, theirs, "--in-place", "--json", options);
    assertThat(outcome.exit())
        .as(outcome.err())
        .isEqualTo(outcome.status().equals("conflict") ? 1 : 0);
    return new Merged(outcome, Files.readString(folder.resolve("ours." + extension)));
  }

  Path version(String name, String text) {
    return file(name + "." + extension, text);
  }

  /** A stanza whose lines are given with semicolons between them. */
  static String term(int number, String name, String lines) {
    return "\n[Term]\nid: T:%s\nname: %s\n%s"
        .formatted(number, name, lines.isEmpty() ? "" : lines.replace("; ", "\n") + "\n");
  }

  static String obo(String... stanzas) {
    return "format-version: 1.2\nontology: t\n" + String.join("", stanzas);
  }
}
