package org.ontoevolve.internal.releases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.diff.DocumentDiff;
import org.ontoevolve.internal.git.FileHistory;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;

/** Release files, or the commits of one file, oldest first. */
public final class ReleaseSeries {
  private static final Pattern NUMBERED =
      Pattern.compile("(?s)(.*?)(?<![0-9])([0-9]{1,9})([^0-9]*)");

  /** Takes each release in turn. */
  public interface Reader {
    /** The patch leads to the document from the one before; the first adds all of it. */
    void take(Release release, Document document, Patch patch);
  }

  private final List<Release> releases;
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

  private ReleaseSeries(
      Stream<Release> releases, Map<String, Path> contexts, Consumer<String> warnings) {
    this.releases = releases.toList();
    this.contexts = contexts;
    this.warnings = warnings;
  }

  /** The versions of a file that {@link FileHistory#commits} chooses. */
  public static ReleaseSeries inGit(
      Path file,
      String range,
      @Nullable String tags,
      Map<String, Path> contexts,
      Consumer<String> warnings) {
    FileHistory history = new FileHistory(file);
    Set<String> warnedOf = new HashSet<>();
    return new ReleaseSeries(
        history.commits(range, tags, warnings).stream()
            .map(commit -> new CommittedRelease(file, history, commit, warnedOf)),
        contexts,
        warnings);
  }

  /** A shell puts v10 before v2. */
  private static boolean looksMisplaced(Release earlier, Release later) {
    Matcher first = NUMBERED.matcher(earlier.file().toString());
    Matcher second = NUMBERED.matcher(later.file().toString());
    return Objects.equals(earlier.date(), later.date())
        && first.matches()
        && second.matches()
        && first.group(1).equals(second.group(1))
        && Integer.parseInt(first.group(2)) > Integer.parseInt(second.group(2));
  }

  public List<Release> list() {
    return List.copyOf(releases);
  }

  /** Reads the releases, holding two at a time, and gives the last. */
  public Document read(Reader reader) {
    Document before = Document.of(List.of(), Map.of());
    boolean any = false;
    for (Release release : releases) {
      Optional<Document> document = release.read(contexts, warnings);
      if (document.isPresent()) {
        DocumentDiff diff = DocumentDiff.of(before, document.get());
        before = diff.after();
        any = true;
        reader.take(release, before, diff.patch());
      }
    }
    if (!any) {
      throw new InputException(releases.get(0).file().toString(), 0, "no version can be read");
    }
    return before;
  }
}
