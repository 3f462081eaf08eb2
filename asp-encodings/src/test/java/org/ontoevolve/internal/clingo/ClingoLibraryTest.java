package org.ontoevolve.internal.clingo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClingoLibraryTest {
  @Test
  void preloadingMayRaceWithTheFirstUse() throws Exception {
    assertThat(Probe.run("version")).matches("5\\.\\d+\\.\\d+");
  }

  @Test
  void aMissingLibraryIsReportedOnceAtFirstUseWithWhatToInstall() throws Exception {
    assertThat(Probe.run("version", "-D" + LibraryLocator.PROPERTY + "=/nowhere/libclingo.so"))
        .startsWith("refused: Cannot load the clingo library /nowhere/libclingo.so")
        .endsWith(InstallHint.forThisSystem())
        .doesNotContain("Exception");
  }

  @Test
  void warningsAndErrorsPrintNothing() throws Exception {
    assertThat(Probe.run("noise")).isEmpty();
  }

  /** With a fixed, touched heap and no compiler, only native memory can grow. */
  @Test
  @EnabledOnOs(OS.LINUX)
  void thousandsOfControlsLeaveNoNativeMemoryBehind() throws Exception {
    String kilobytes =
        Probe.run(
            "growth", "-Xint", "-Xms32m", "-Xmx32m", "-XX:+AlwaysPreTouch", "-XX:+UseSerialGC");
    assertThat(Long.parseLong(kilobytes)).isLessThan(4000);
  }

  @ParameterizedTest
  @CsvSource({
    "Mac OS X, '', brew install clingo",
    "Linux, ID=debian, sudo apt-get install gringo",
    "Linux, ID_LIKE=\"ubuntu debian\", sudo apt-get install gringo",
    "Linux, ID=fedora, sudo dnf install clingo",
    "Linux, ID_LIKE=arch, sudo pacman -S clingo",
    "Linux, ID=alpine, conda install -c conda-forge clingo"
  })
  void eachSystemIsToldItsOwnInstallCommand(String system, String release, String command) {
    assertThat(InstallHint.command(system, List.of(release))).isEqualTo(command);
  }
}
