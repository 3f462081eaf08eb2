package org.ontoevolve.internal.benchmark.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.ontoevolve.internal.benchmark.harness.BenchmarkReport;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.cli.Main;

/** Runs the server from the built archive, since this module does not inherit its libraries. */
@EnabledIfSystemProperty(named = "allCases", matches = "true")
class KillsIT {
  @TempDir Path folder;

  @Test
  @Timeout(300)
  void theRealServerKeepsItsHistoryThroughAKill() throws Exception {
    String archive = System.getProperty("ontoevolve.archive");
    Path home = Files.createDirectory(folder.resolve("home"));
    Process tar =
        new ProcessBuilder("tar", "-xzf", archive, "--strip-components=1")
            .directory(home.toFile())
            .start();
    assertThat(tar.waitFor()).isZero();
    List<String> launcher =
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            home + "/lib/*:" + home + "/lib/server/*",
            Main.class.getName());
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();

    new KillWorkload(
            launcher,
            new ScratchFolder(folder),
            null,
            new BenchmarkReport(new PrintWriter(out), new PrintWriter(err)))
        .run(1, new Random(1));

    assertThat(err.toString()).contains("Kill 1 of 1").doesNotContain("WRONG");
    assertThat(out.toString()).contains("versions acknowledged");
  }
}
