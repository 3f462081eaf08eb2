package org.ontoevolve.internal.git;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.git.GitRepository.GitAnswer;

/**
 * The committed versions of one file, along first parents and through renames. Renames are followed
 * here, because git's {@code --follow} also strays into any file that this one resembled when new.
 */
public final class FileHistory {
  /** These undo whatever a user's configuration adds to a log, or runs for it. */
  private static final List<String> LOG =
      List.of(
          "log",
          "-z",
          "--format=%H%x00%h%x00%ct%x00%an%x00%s",
          "--encoding=UTF-8",
          "--no-color",
          "--no-follow",
          "--no-renames",
          "--no-textconv",
          "--no-ext-diff",
          "--no-show-signature");

  /** A commit of the log, and the letter that says what it did to the file. */
  private static final Pattern ENTRY =
      Pattern.compile(
          "([0-9a-f]{40,64})\0([0-9a-f]+)\0([0-9]{1,12})\0([^\0]*)\0([^\0]*)\0(?:\n([A-Z])\0)?");

  private static final String LFS_POINTER = "version https://git-lfs.";

  private final GitRepository git;
  private final Path file;

  /** The history of a file, which the working tree need not have any more. */
  public FileHistory(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file.toString(), 0, "it is a folder; name a file in it");
    }
    this.git = GitRepository.around(file);
    this.file = file;
  }

  /**
   * The commits to read, oldest first: the start of the range and those after it that change the
   * file, or else the tags in the range that fit a pattern.
   *
   * @param range such as {@code v1..v5}; empty for all
   */
  public List<GitCommit> commits(String range, @Nullable String tags, Consumer<String> warnings) {
    CommitRange ends = CommitRange.of(git, range);
    if (ends.start() == null && CommitRange.isShallow(git)) {
      warnings.accept(
          "the repository is a shallow clone, so older versions may be missing; "
              + CommitRange.UNSHALLOW);
    }
    List<GitCommit> changes = changes(ends, pathAt(ends.end()));
    if (changes.isEmpty()) {
      throw new InputException(file.toString(), 0, "no commit has this file");
    }
    Map<String, String> names =
        tags(tags == null ? "*" : tags, tags == null || range.isEmpty() ? null : ends);
    if (tags != null && names.isEmpty()) {
      throw new InputException(
          "no tag fits '" + tags + "'" + (range.isEmpty() ? "" : " in " + range));
    }
    return (tags == null ? changes : tagged(names, changes))
        .stream().map(it -> it.named(names.getOrDefault(it.hash(), it.name()))).toList();
  }

  /** The file may have got its present name after the end of the range. */
  private String pathAt(String end) {
    String path = git.pathOf(file);
    return git.text("ls-tree", end, "--", path).isEmpty()
        ? changes(new CommitRange(end, "HEAD"), path).get(0).path()
        : path;
  }

  private List<GitCommit> changes(CommitRange range, String lastPath) {
    List<GitCommit> commits = new ArrayList<>();
    String path = lastPath;
    for (String tip = range.end(); tip != null; ) {
      List<MatchResult> entries =
          log("--first-parent", "-m", "--root", "--name-status", range.upTo(tip), "--", path);
      tip = null;
      for (MatchResult entry : entries) {
        commits.add(commit(entry, path));
        Optional<String> former =
            "A".equals(entry.group(6)) ? formerPath(entry.group(1), path) : Optional.empty();
        if (former.isPresent()) {
          path = former.get();
          tip = entry.group(1) + "^";
          break;
        }
      }
    }
    if (range.start() != null) {
      commits.add(commit(log("--no-walk", range.start(), "--").get(0), path));
    }
    Collections.reverse(commits);
    return commits;
  }

  private Optional<String> formerPath(String commit, String path) {
    String[] renames =
        git.ask(
                "diff-tree",
                "-r",
                "-z",
                "-M",
                "--name-status",
                "--diff-filter=R",
                "--no-textconv",
                commit + "^",
                commit,
                "--")
            .orElse("")
            .split("\0", -1);
    for (int at = 0; at + 2 < renames.length; at += 3) {
      if (renames[at + 2].equals(path)) {
        return Optional.of(renames[at + 1]);
      }
    }
    return Optional.empty();
  }

  /** For each commit that has such a tag, the last of them. */
  private Map<String, String> tags(String pattern, @Nullable CommitRange range) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "tag",
                "--list",
                "--no-column",
                "--sort=version:refname",
                "--format=%(refname:strip=2) %(objecttype) %(objectname) %(*objecttype)"
                    + " %(*objectname)"));
    if (range != null) {
      command.add("--merged=" + range.end());
      Stream.ofNullable(range.start()).forEach(start -> command.add("--contains=" + start));
    }
    command.addAll(List.of("--", pattern));
    Map<String, String> names = new HashMap<>();
    for (String line : git.text(command.toArray(String[]::new)).lines().toList()) {
      List<String> words = List.of(line.split(" ", -1));
      int type = words.lastIndexOf("commit");
      if (type > 0) {
        names.put(words.get(type + 1), words.get(0));
      }
    }
    return names;
  }

  /** The commits of some tags, by date but never before an ancestor. */
  private List<GitCommit> tagged(Map<String, String> tags, List<GitCommit> changes) {
    String[] arguments =
        Stream.of(List.of("--date-order", "--reverse"), tags.keySet(), List.of("--"))
            .flatMap(words -> words.stream().sorted())
            .toArray(String[]::new);
    return log(arguments).stream()
        .filter(entry -> tags.containsKey(entry.group(1)))
        .map(entry -> withPathOfItsTime(commit(entry, changes.get(0).path()), changes))
        .toList();
  }

  /** A tag may lie on any branch, so each of the file's names is tried, the likeliest first. */
  private GitCommit withPathOfItsTime(GitCommit tag, List<GitCommit> changes) {
    Optional<GitCommit> latest =
        changes.stream().filter(it -> !it.date().isAfter(tag.date())).reduce((a, b) -> b);
    return Stream.concat(latest.stream(), changes.stream())
        .map(GitCommit::path)
        .distinct()
        .map(tag::withPath)
        .filter(candidate -> !treeEntry(candidate).isEmpty())
        .findFirst()
        .orElse(tag);
  }

  private List<MatchResult> log(String... arguments) {
    String[] command = Stream.concat(LOG.stream(), Stream.of(arguments)).toArray(String[]::new);
    return ENTRY.matcher(git.text(command)).results().toList();
  }

  private static GitCommit commit(MatchResult entry, String path) {
    Instant date = Instant.ofEpochSecond(Long.parseLong(entry.group(3)));
    return new GitCommit(
        entry.group(1), entry.group(2), date, entry.group(4), entry.group(5), path);
  }

  private String treeEntry(GitCommit commit) {
    return git.text("ls-tree", commit.hash(), "--", commit.path());
  }

  /**
   * The file's bytes as a commit holds them, without any filter.
   *
   * @throws InputException if the repository does not hold them
   */
  public byte[] content(GitCommit commit) {
    String entry = treeEntry(commit);
    if (!entry.startsWith("100")) {
      throw unreadable(commit, entry.isEmpty() ? "it is absent" : "it is a link or a folder");
    }
    GitAnswer blob = git.run("cat-file", "blob", commit.hash() + ":" + commit.path());
    byte[] bytes = blob.bytes();
    if (blob.status() != 0) {
      throw unreadable(commit, "this clone lacks its content, and nothing is fetched");
    }
    if (bytes.length < 1024 && new String(bytes, ISO_8859_1).startsWith(LFS_POINTER)) {
      throw unreadable(commit, "its content is kept in Git LFS, which is not read");
    }
    return bytes;
  }

  private static InputException unreadable(GitCommit commit, String cause) {
    return new InputException(commit.path(), 0, cause);
  }
}
