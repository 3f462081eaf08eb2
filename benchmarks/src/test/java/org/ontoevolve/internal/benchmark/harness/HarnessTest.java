package org.ontoevolve.internal.benchmark.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HarnessTest {
  @Test
  void theP99OfAHundredRunsIsTheSecondWorst() {
    List<Integer> runs = IntStream.rangeClosed(1, 100).map(run -> 101 - run).boxed().toList();
    assertThat(TimeStatistics.of(runs, run -> run))
        .isEqualTo(new TimeStatistics(50.5, 50.5, 99, 100));
    assertThat(TimeStatistics.of(List.of(7), run -> run)).isEqualTo(new TimeStatistics(7, 7, 7, 7));
  }

  @Test
  void figuresHaveThreeDigits() {
    assertThat(
            List.of(
                FigureFormat.time(0.00012345),
                FigureFormat.time(12.345),
                FigureFormat.ratio(12345.6)))
        .containsExactly("0.123 ms", "12.3 s", "12,346×");
  }

  @Test
  void aWrongResultFailsTheReportAndAMissedTargetDoesNot() {
    StringWriter out = new StringWriter();
    BenchmarkReport report =
        new BenchmarkReport(new PrintWriter(out), new PrintWriter(new StringWriter()));
    report.target("a | b", "2×", false);
    assertThat(report.finish()).isTrue();
    report.wrong("seed 3");
    assertThat(report.finish()).isFalse();
    assertThat(out.toString()).contains("| a \\| b | 2×       | **missed** |", "- seed 3");
  }

  @Test
  void aProcessTellsWhyItFailedAndIsStoppedAtItsLimit() throws Exception {
    try (ScratchFolder scratch = ScratchFolder.create()) {
      assertThat(
              ProcessExit.of(new ProcessBuilder("sh", "-c", "echo no >&2; exit 3"), 60, scratch)
                  .failure())
          .isEqualTo("exit status 3. no");
      assertThat(ProcessExit.of(new ProcessBuilder("sleep", "600"), 0, scratch).failure())
          .startsWith("stopped");
    }
  }
}
