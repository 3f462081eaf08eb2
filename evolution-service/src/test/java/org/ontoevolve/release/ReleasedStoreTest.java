package org.ontoevolve.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A data folder and a backup that the release wrote give the answers that it gave, and take further
 * changes. See {@link Recording}.
 */
class ReleasedStoreTest {
  private static final Path STORE = Recording.file("store.zip");
  private static final Path BACKUP = Recording.file("backup.gz");

  @TempDir Path folder;

  @BeforeAll
  static void record(@TempDir Path scratch) throws IOException, InterruptedException {
    if (!Recording.IS_ON) {
      return;
    }
    Path data = scratch.resolve("data");
    try (ServerProcess server = new ServerProcess(data)) {
      for (String request : Files.readAllLines(Recording.file("store-writes.txt"))) {
        HttpResponse<String> response = server.send(request);
        assertThat(response.statusCode()).as("%s: %s", request, response.body()).isLessThan(300);
      }
    }
    Files.deleteIfExists(STORE);
    try (FileSystem zip = FileSystems.newFileSystem(STORE, Map.of("create", "true"))) {
      copy(data, zip.getPath("/"));
    }
    Files.deleteIfExists(BACKUP);
    assertSucceeds("backup", BACKUP, data);
  }

  @Test
  void aReleasedDataFolderOpensWithItsWholeHistory() throws IOException, InterruptedException {
    Path data = folder.resolve("data");
    try (FileSystem zip = FileSystems.newFileSystem(STORE)) {
      copy(zip.getPath("/"), data);
    }
    assertAnswersAsReleased(data);
  }

  @Test
  void aReleasedBackupRestoresWithItsWholeHistory() throws IOException, InterruptedException {
    Path data = folder.resolve("data");
    assertSucceeds("restore", BACKUP, data);
    assertAnswersAsReleased(data);
  }

  private static void assertAnswersAsReleased(Path data) throws IOException, InterruptedException {
    try (ServerProcess server = new ServerProcess(data)) {
      Scenarios.replay("store-reads.txt", step -> server.play(step, AnswerDescription.VALUES));
      Scenarios.replay("store-changes.txt", step -> server.play(step, AnswerDescription.FIELDS));
    }
  }

  private static void assertSucceeds(String command, Path backup, Path data) {
    CommandRun run = CommandRun.of(command, backup.toString(), "--data", data.toString());
    assertThat(run.exit()).as(run.err()).isZero();
  }

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file).toString());
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }
}
