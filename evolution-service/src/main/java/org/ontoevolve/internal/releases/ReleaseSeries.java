package org.ontoevolve.internal.releases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.format.RdfReader;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** Release files, oldest first. */
public final class ReleaseSeries {
  private static final Pattern NUMBERED =
      Pattern.compile("(?s)(.*?)(?<![0-9])([0-9]{1,9})([^0-9]*)");

  /** Takes each release in turn. */
  public interface Reader {
    /** The patch leads to the document from the one before; the first adds all of it. */
    void take(ReleaseFile release, Document document, Patch patch);
  }

  private final List<ReleaseFile> releases;
  private final Map<String, Path> contexts;
  private final Consumer<String> warnings;

  /**
   * The files that arguments name. They are sorted by date if all have one, and otherwise stay in
   * the order given.
   */
  public ReleaseSeries(
      List<String> arguments, Map<String, Path> contexts, Consumer<String> warnings) {
    this.releases = new ArrayList<>(arguments.stream().map(ReleaseFile::of).toList());
    this.contexts = contexts;
    this.warnings = warnings;
    if (releases.stream().allMatch(release -> release.date() != null)) {
      releases.sort(Comparator.comparing(release -> Objects.requireNonNull(release.date())));
    }
    IntStream.range(1, releases.size())
        .filter(at -> looksMisplaced(releases.get(at - 1), releases.get(at)))
        .findFirst()
        .ifPresent(
            at ->
                warnings.accept(
                    "%s is taken to come before %s; if it does not, name the files oldest first"
                        .formatted(releases.get(at - 1).file(), releases.get(at).file())));
  }

  /** A shell puts v10 before v2. */
  private static boolean looksMisplaced(ReleaseFile earlier, ReleaseFile later) {
    Matcher first = NUMBERED.matcher(earlier.file().toString());
    Matcher second = NUMBERED.matcher(later.file().toString());
    return Objects.equals(earlier.date(), later.date())
        && first.matches()
        && second.matches()
        && first.group(1).equals(second.group(1))
        && Integer.parseInt(first.group(2)) > Integer.parseInt(second.group(2));
  }

  public List<ReleaseFile> list() {
    return List.copyOf(releases);
  }

  /** Reads the files, holding two at a time, and gives the last. */
  public Document read(Reader reader) {
    Document before = Document.of(List.of(), Map.of());
    for (ReleaseFile release : releases) {
      DocumentDiff diff =
          DocumentDiff.of(before, RdfReader.read(List.of(release.file()), contexts, warnings));
      before = diff.after();
      reader.take(release, before, diff.patch());
    }
    return before;
  }
}
