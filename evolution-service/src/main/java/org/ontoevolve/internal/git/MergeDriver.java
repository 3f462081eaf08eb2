package org.ontoevolve.internal.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.mergetext.MarkerStyle;
import org.ontoevolve.internal.rdf.FileFaults;

/** Makes git call {@code ontoevolve merge} for some files, and calls git's line merge in turn. */
public final class MergeDriver {
  private static final String NAME = "ontoevolve";

  /**
   * Git would take any failure for a conflict, and leave our version with no marker in it. So a run
   * that wrote nothing is followed by the line merge, and then stops git for a person to look.
   */
  private static final String SCRIPT =
      "set -f; %s merge --in-place --path=%%P --marker-size=%%L $ONTOEVOLVE_MERGE -- %%O %%A %%B;"
          + " status=$?; test $status -le 1 && exit $status;"
          + " echo ontoevolve did not merge %%P, so its lines are merged, unchecked >&2;"
          + " git merge-file --marker-size=%%L -L ours -L base -L theirs %%A %%O %%B; exit 1";

  /** Past this, the exit status of {@code git merge-file} is no number of conflicts. */
  private static final int MOST_CONFLICTS = 127;

  private MergeDriver() {}

  /** Whether git made this file for a merge driver. */
  public static boolean isTemporaryCopy(Path file) {
    return String.valueOf(file.getFileName()).startsWith(".merge_file_");
  }

  /** Tells one clone how to run the driver. */
  public static void configure(GitRepository repository, String program) {
    String quoted = "'" + program.replace("'", "'\\''").replace("%", "%%") + "'";
    String section = "merge." + NAME;
    repository.text("config", "--local", section + ".name", "OntoEvolve's merge by statements");
    repository.text("config", "--local", section + ".driver", SCRIPT.formatted(quoted));
  }

  /**
   * Gives a file the driver in the repository's top {@code .gitattributes}.
   *
   * @return false if it had the driver already
   */
  public static boolean assign(GitRepository repository, Path file) {
    String path = repository.pathOf(file);
    if (isAssigned(repository, path)) {
      return false;
    }
    Path attributes = repository.root().resolve(".gitattributes");
    if (Files.isSymbolicLink(attributes)) {
      throw new InputException(attributes.toString(), 0, "git ignores it, since it is a link");
    }
    try {
      String old = Files.exists(attributes) ? Files.readString(attributes, ISO_8859_1) : "";
      String end = old.contains("\r\n") ? "\r\n" : "\n";
      String start = old.isEmpty() || old.endsWith("\n") ? "" : end;
      Files.writeString(
          attributes,
          start + pattern(path) + " merge=" + NAME + end,
          UTF_8,
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw new InputException(attributes.toString(), 0, FileFaults.describe(e));
    }
    if (!isAssigned(repository, path)) {
      throw new InputException(
          path,
          0,
          "a .gitattributes nearer to it, or .git/info/attributes, says otherwise how it is merged;"
              + " write merge=ontoevolve there");
    }
    return true;
  }

  /**
   * Merges by lines into ours, as git does without a driver.
   *
   * @return whether there is no conflict
   */
  public static boolean mergeLines(Path base, Path ours, Path theirs, MarkerStyle markers) {
    List<String> files =
        List.of(ours, base, theirs).stream().map(it -> it.toAbsolutePath().toString()).toList();
    GitRepository.GitAnswer answer =
        GitRepository.runIn(
            Path.of("").toAbsolutePath(),
            "merge-file",
            "--marker-size=" + markers.length(),
            "-L" + markers.oursLabel(),
            "-Lbase",
            "-L" + markers.theirsLabel(),
            files.get(0),
            files.get(1),
            files.get(2));
    if (answer.status() > MOST_CONFLICTS) {
      throw new InputException("git cannot merge the lines either: " + answer.complaint());
    }
    return answer.status() == 0;
  }

  private static boolean isAssigned(GitRepository repository, String path) {
    return repository.text("check-attr", "merge", "--", path).endsWith(": merge: " + NAME);
  }

  /** The pattern that matches one path and no other. */
  private static String pattern(String path) {
    String literal = "/" + path.replaceAll("[\\\\*?\\[]", "\\\\$0");
    return literal.matches("[^\\s\"]*")
        ? literal
        : '"'
            + literal.replaceAll("[\\\\\"]", "\\\\$0").replace("\n", "\\n").replace("\r", "\\r")
            + '"';
  }
}
