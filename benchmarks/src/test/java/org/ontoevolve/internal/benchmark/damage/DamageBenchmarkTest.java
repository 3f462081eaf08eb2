package org.ontoevolve.internal.benchmark.damage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.ontoevolve.internal.benchmark.Main;

class DamageBenchmarkTest {
  @Test
  void eachKindOfDamageToEachFileIsReportedOrHarmless() {
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);

    int status = Main.run(new String[] {"damage", "--damages=9", "--versions=4"}, out, out);

    assertThat(status).as(said.toString()).isZero();
    assertThat(said.toString())
        .containsPattern("write-ahead log, after a kill +\\| truncation +\\| 1 ")
        .contains("0 wrong");
  }
}
