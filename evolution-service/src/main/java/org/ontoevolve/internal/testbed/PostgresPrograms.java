package org.ontoevolve.internal.testbed;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds PostgreSQL's programs and runs them in a folder, as the user nobody in place of root. */
record PostgresPrograms(Path bin, Path folder) {
  private static final String VARIABLE = "ONTOEVOLVE_POSTGRES";
  private static final int NOBODY = 65534;
  private static final boolean ROOT = new UnixSystem().getUid() == 0;

  static PostgresPrograms workingIn(Path folder) throws IOException {
    PostgresPrograms found = new PostgresPrograms(findBin(), folder);
    found.handOver(folder);
    if (!ROOT
        || found.shell("test -x \"$1\"", found.path("initdb")).onExit().join().exitValue() == 0) {
      return found;
    }
    // They lie where only root can go, as in its home folder.
    Path copy = folder.resolve("programs");
    found.await(new ProcessBuilder("cp", "-a", found.bin + "/../.", copy.toString()));
    found.await(new ProcessBuilder("chown", "-R", "" + NOBODY, copy.toString()));
    return new PostgresPrograms(copy.resolve(found.bin.getFileName()), folder);
  }

  /** Looks where scripts/postgres.sh does, for tests that Maven or an IDE starts. */
  private static Path findBin() throws IOException {
    String chosen = System.getenv(VARIABLE);
    if (chosen != null && !chosen.isEmpty()) {
      return Path.of(chosen).toAbsolutePath();
    }
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    File[] versions = new File("/usr/lib/postgresql").listFiles();
    return Stream.concat(
            Stream.of(path.split(File.pathSeparator)).map(Path::of),
            Stream.of(versions == null ? new File[0] : versions)
                .sorted(Comparator.reverseOrder())
                .map(version -> version.toPath().resolve("bin")))
        .filter(bin -> Files.isExecutable(bin.resolve("postgres")))
        .findFirst()
        .orElseThrow(
            () ->
                new IOException(
                    "it is not installed. Use ./run-tests, which fetches it, or set "
                        + VARIABLE
                        + " to the folder that has initdb."))
        .toAbsolutePath();
  }

  String path(String program) {
    return bin.resolve(program).toString();
  }

  /** Gives a file to the user who runs the programs. */
  void handOver(Path file) throws IOException {
    if (ROOT) {
      Files.setAttribute(file, "unix:uid", NOBODY);
    }
  }

  void run(String program, String... arguments) {
    try {
      await(unprivileged(List.of(path(program)), arguments));
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  Process shell(String script, String... arguments) throws IOException {
    return unprivileged(List.of("sh", "-c", script, "sh"), arguments)
        .redirectOutput(Redirect.DISCARD)
        .start();
  }

  private ProcessBuilder unprivileged(List<String> program, String... arguments) {
    List<String> command = new ArrayList<>();
    if (ROOT) {
      command.addAll(
          List.of("setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups"));
    }
    command.addAll(program);
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("PG"));
    builder.environment().put("LC_ALL", "C");
    return builder.redirectErrorStream(true);
  }

  private void await(ProcessBuilder builder) throws IOException {
    Path log = folder.resolve("log");
    Process process =
        builder.redirectErrorStream(true).redirectOutput(Redirect.appendTo(log.toFile())).start();
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(
          String.join(" ", builder.command()) + " failed:\n" + Files.readString(log));
    }
  }
}
