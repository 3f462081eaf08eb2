package org.ontoevolve.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.error.InputException;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void theFileChangesOnlyAtTheCommit() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    AtomicFile.stage(file, out -> out.write("abandoned".getBytes(UTF_8))).close();
    try (AtomicFile staged = AtomicFile.stage(file, out -> out.write("new".getBytes(UTF_8)))) {
      assertThat(file).hasContent("old");
      staged.commit();
    }
    assertThat(file).hasContent("new");
    assertThat(folder.toFile().list()).containsExactly("file");
  }

  @Test
  void aFailedWriteLeavesNothingBehind() {
    AtomicFile.Content failing =
        out -> {
          out.write(1);
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> AtomicFile.stage(folder.resolve("file"), failing))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("No space left");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void linksAreFollowedAndPermissionsKept() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("file"));
    write(link);
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void aNewFileGetsTheUsualPermissions() throws IOException {
    write(folder.resolve("file"));
    assertThat(Files.getPosixFilePermissions(folder.resolve("file")))
        .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))));
  }

  @Test
  void aLoopOfLinksIsRefused() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("link"));
    assertThatThrownBy(() -> write(link)).hasMessageContaining("loop");
  }

  private static void write(Path file) {
    try (AtomicFile staged = AtomicFile.stage(file, out -> out.write("new".getBytes(UTF_8)))) {
      staged.commit();
    }
  }
}
