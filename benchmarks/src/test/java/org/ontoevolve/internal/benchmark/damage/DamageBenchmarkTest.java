package org.ontoevolve.internal.benchmark.damage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class DamageBenchmarkTest {
  @Test
  void eachKindOfDamageToEachFileIsReportedOrHarmless() {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);

    int status =
        new CommandLine(new DamageBenchmark())
            .setOut(out)
            .setErr(out)
            .execute("--damages=9", "--versions=4");

    assertThat(status).as(said.toString()).isZero();
    assertThat(said.toString())
        .containsPattern("write-ahead log, after a kill +\\| truncation +\\| 1 ")
        .contains("0 wrong");
  }
}
