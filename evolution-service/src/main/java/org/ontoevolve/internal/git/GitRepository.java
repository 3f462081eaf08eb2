package org.ontoevolve.internal.git;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.ontoevolve.error.InputException;

/**
 * A working tree, in whose top folder git is run. Callers put a user's text after {@code --} or
 * {@code --end-of-options}; a path is then taken literally, and never as a pattern.
 */
public final class GitRepository {
  /** The first two each keep a partial clone from fetching what it lacks. */
  private static final Map<String, String> ENVIRONMENT =
      Map.of(
          "GIT_NO_LAZY_FETCH", "1",
          "GIT_ALLOW_PROTOCOL", "",
          "GIT_TERMINAL_PROMPT", "0",
          "GIT_LITERAL_PATHSPECS", "1",
          "GIT_OPTIONAL_LOCKS", "0",
          "LC_ALL", "C");

  /** A hook inherits these, and they would name its repository in place of the file's. */
  private static final List<String> INHERITED =
      List.of("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR", "GIT_PREFIX");

  /** How a run of git ended, with its standard output and its standard error. */
  public static final class GitAnswer {
    private final int status;
    private final byte[] bytes;
    private final String errors;

    private GitAnswer(int status, byte[] bytes, String errors) {
      this.status = status;
      this.bytes = bytes;
      this.errors = errors;
    }

    public int status() {
      return status;
    }

    public byte[] bytes() {
      return bytes;
    }

    /** The output without its last line break. */
    public String text() {
      String text = new String(bytes, UTF_8);
      return text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }

    /** The line in which git says why it failed. */
    public String complaint() {
      return errors
          .lines()
          .filter(line -> line.startsWith("fatal: ") || line.startsWith("error: "))
          .map(line -> line.substring(line.indexOf(' ') + 1))
          .findFirst()
          .orElse(errors.strip());
    }
  }

  private final Path root;

  private GitRepository(Path root) {
    this.root = root;
  }

  /**
   * The repository around a file or folder, which need not exist.
   *
   * @throws InputException if there is none, or no git
   */
  public static GitRepository around(Path path) {
    Path folder = real(path);
    while (!Files.isDirectory(folder)) {
      folder = Objects.requireNonNull(folder.getParent());
    }
    GitAnswer top = runIn(folder, "rev-parse", "--show-toplevel");
    if (top.status() != 0) {
      throw new InputException(
          path.toAbsolutePath().normalize().toString(),
          0,
          top.complaint().startsWith("not a git repository")
              ? "it is not in a git repository"
              : "git cannot open its repository: " + top.complaint());
    }
    return new GitRepository(real(Path.of(top.text())));
  }

  /** The top folder of the working tree. */
  public Path root() {
    return root;
  }

  /** A file's path as git writes it: from the top folder, with slashes. */
  public String pathOf(Path file) {
    List<String> names = new ArrayList<>();
    root.relativize(real(file)).forEach(name -> names.add(name.toString()));
    return String.join("/", names);
  }

  /**
   * What a command prints.
   *
   * @throws InputException with git's own words, if it fails
   */
  public String text(String... arguments) {
    GitAnswer answer = run(arguments);
    if (answer.status() != 0) {
      throw new InputException(root.toString(), 0, "git failed: " + answer.complaint());
    }
    return answer.text();
  }

  /** What a command prints, unless it fails. */
  public Optional<String> ask(String... arguments) {
    return Optional.of(run(arguments)).filter(answer -> answer.status() == 0).map(GitAnswer::text);
  }

  /** Runs a command, however it ends. */
  public GitAnswer run(String... arguments) {
    return runIn(root, arguments);
  }

  /** Runs a command that needs no repository, such as {@code merge-file}, in any folder. */
  public static GitAnswer runIn(Path folder, String... arguments) {
    List<String> command =
        new ArrayList<>(List.of("git", "--no-pager", "-c", "core.fsmonitor=false"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    INHERITED.forEach(builder.environment()::remove);
    builder.environment().putAll(ENVIRONMENT);
    Process process;
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException("the program git cannot be run; install it, and put it on the PATH");
    }
    try {
      return answerOf(process);
    } catch (IOException | ExecutionException e) {
      throw new InputException("the answer of git cannot be read: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException("git was interrupted");
    } finally {
      process.destroy();
    }
  }

  /** Both streams are read at once, since git waits when either pipe is full. */
  private static GitAnswer answerOf(Process process)
      throws IOException, InterruptedException, ExecutionException {
    process.getOutputStream().close();
    FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
    Thread reader = new Thread(errors, "git-errors");
    reader.setDaemon(true);
    reader.start();
    byte[] output = process.getInputStream().readAllBytes();
    return new GitAnswer(process.waitFor(), output, new String(errors.get(), UTF_8));
  }

  /** The path with its links resolved, as far as it exists. */
  private static Path real(Path path) {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    try {
      return parent == null || Files.exists(absolute)
          ? absolute.toRealPath()
          : real(parent).resolve(absolute.getFileName()).normalize();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
