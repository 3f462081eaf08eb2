package org.ontoevolve.internal.benchmark.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.benchmark.harness.ProcessExit;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;

/**
 * Takes one file out of a public package, through the system's own clients. Nothing is installed.
 */
record PackageDownloads(ScratchFolder scratch) {
  private static final double LIMIT_SECONDS = 3600;

  /** The file whose path ends so, from a Debian package. */
  Path debian(String name, String ending) throws IOException, InterruptedException {
    run(
        "This needs Debian or Ubuntu, with current package lists (apt-get update).",
        "apt-get",
        "download",
        name);
    Process unpacking =
        new ProcessBuilder("dpkg-deb", "--fsys-tarfile", downloaded(".deb").toString())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (InputStream tar = unpacking.getInputStream()) {
      return extract(tar, name, ending);
    } finally {
      unpacking.destroy();
    }
  }

  /** The file whose path ends so, from an npm package. */
  Path npm(String name, String ending) throws IOException, InterruptedException {
    run("This needs npm, which comes with Node.js.", "npm", "pack", "--ignore-scripts", name);
    try (InputStream tar = new GZIPInputStream(Files.newInputStream(downloaded(".tgz")))) {
      return extract(tar, name, ending);
    }
  }

  /** Copies an entry to a name of our own, so that the archive has no say in where it lands. */
  Path extract(InputStream stream, String name, String ending) throws IOException {
    TarArchiveInputStream tar = new TarArchiveInputStream(stream);
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (entry.isFile() && entry.getName().endsWith("/" + ending)) {
        Path file = scratch.file(ending);
        Files.copy(tar, file);
        return file;
      }
    }
    throw new InputException("The package " + name + " has no " + ending + ".");
  }

  private void run(String advice, String... command) throws InterruptedException {
    String failure;
    try {
      ProcessExit exit =
          ProcessExit.of(
              new ProcessBuilder(command).directory(scratch.folder().toFile()),
              LIMIT_SECONDS,
              scratch);
      if (exit.succeeded()) {
        return;
      }
      failure = exit.failure();
    } catch (IOException missing) {
      failure = "cannot be started.";
    }
    throw new InputException("%s: %s%n%s".formatted(String.join(" ", command), failure, advice));
  }

  private Path downloaded(String extension) throws IOException {
    try (Stream<Path> files = Files.list(scratch.folder())) {
      return files
          .filter(file -> file.toString().endsWith(extension))
          .findFirst()
          .orElseThrow(() -> new InputException("The download left no " + extension + " file."));
    }
  }
}
