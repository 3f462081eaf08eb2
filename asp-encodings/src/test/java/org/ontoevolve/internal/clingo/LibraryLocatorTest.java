package org.ontoevolve.internal.clingo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryLocatorTest {
  @TempDir Path folder;
  private String unloadable;

  @BeforeEach
  void writeAnUnloadableLibrary() throws IOException {
    unloadable = Files.writeString(folder.resolve("libclingo.so"), "no library").toString();
  }

  @Test
  void anUnloadableLibraryIsPassedOver() {
    File working = LibraryLocator.open().getFile();
    String name = working.isFile() ? working.getPath() : working.getName();

    assertThat(LibraryLocator.openFirst(List.of(unloadable, name)).getFunction("clingo_version"))
        .isNotNull();
  }

  @Test
  void anUnloadableLibraryIsNotCalledMissing() {
    assertThatThrownBy(() -> LibraryLocator.openFirst(List.of(folder + "/absent.so", unloadable)))
        .hasMessageStartingWith("Cannot load the clingo library " + unloadable);
  }

  @Test
  void aLibraryThatNeedsTheRuntimeBesideItSaysHowToLoadThat() throws IOException {
    String reason = "/lib/libstdc++.so.6: version `CXXABI_1.3.15' not found";
    assertThat(InstallHint.forUnloadable(new File(unloadable), reason))
        .isEqualTo(InstallHint.forThisSystem());

    Path runtime = Files.createFile(folder.resolve("libstdc++.so.6"));
    assertThat(InstallHint.forUnloadable(new File(unloadable), reason))
        .endsWith("LD_PRELOAD=" + runtime);
  }
}
