package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.releases.ReleaseSeries;
import org.ontoevolve.internal.report.model.ReportProse;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files that a command reads as the versions of one knowledge base. */
final class ReleaseOptions {
  @Parameters(
      paramLabel = "[DATE=]FILE",
      arity = "1..*",
      description =
          "One file for each version, oldest first. A date such as 2024-05-17 is given, or found in"
              + " the name of the file or its folder. If all have one, they are sorted by it.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "--git",
      description =
          "Take the versions of one FILE from its git repository. A RANGE of commits such as v1..v5"
              + " or HEAD~20.. may stand beside it (default: all).")
  private boolean git;

  @Option(
      names = "--tags",
      paramLabel = "PATTERN",
      description = "Like --git, but take the tags that fit a pattern such as 'v*'.")
  private @Nullable String tags;

  @Mixin private ContextOption contexts = new ContextOption();

  ReleaseSeries releases(PrintWriter err) {
    Consumer<String> warnings =
        warning -> err.println("warning: " + ReportProse.printable(warning));
    if (!git && tags == null) {
      return new ReleaseSeries(files, contexts.files(), warnings);
    }
    // Either may come first. The file need not be in the working tree any more.
    List<String> words =
        files.stream()
            .sorted(
                Comparator.comparing((String word) -> !isFile(word))
                    .thenComparing(word -> word.contains("..")))
            .toList();
    if (words.size() > 2 || (words.size() == 2 && isFile(words.get(1)))) {
      throw new InputException("--git takes one file, and at most one range such as v1..v5");
    }
    String range = words.size() == 2 ? words.get(1) : "";
    return ReleaseSeries.inGit(Path.of(words.get(0)), range, tags, contexts.files(), warnings);
  }

  private static boolean isFile(String word) {
    return Files.isRegularFile(Path.of(word));
  }
}
