package org.ontoevolve.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartupTrainingTest {
  @Test
  void everyTrainingRunSucceeds(@TempDir Path scratch) {
    for (List<String> command : StartupTraining.commands(Path.of("../examples"), scratch)) {
      StringWriter said = new StringWriter();
      PrintWriter log = new PrintWriter(said);

      int status = Main.run(command.toArray(String[]::new), log, log);

      assertThat(status).as("%s%n%s", command, said).isZero();
    }
  }
}
