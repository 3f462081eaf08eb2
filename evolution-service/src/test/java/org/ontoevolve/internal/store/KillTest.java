package org.ontoevolve.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ontoevolve.internal.store.Samples.CHANGE;
import static org.ontoevolve.internal.store.Samples.CREATE_ENTRY;
import static org.ontoevolve.internal.store.Samples.document;
import static org.ontoevolve.internal.store.Samples.files;
import static org.ontoevolve.internal.store.Samples.quads;
import static org.ontoevolve.internal.store.Samples.stateAt;
import static org.ontoevolve.internal.store.Samples.step;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class KillTest {
  private static final int KILLS = Integer.getInteger("ontoevolve.kills", 1);

  @TempDir Path data;

  /** Commits, creates and deletes until it is killed, and prints each new version. */
  static final class Victim {
    private Victim() {}

    public static void main(String[] arguments) {
      KbStore store = KbStore.open(Path.of(arguments[0]));
      // The first creation loads Flyway, which would take all the time there is.
      SqliteFile.emptyDatabase();
      Thread churn =
          new Thread(
              () -> {
                while (true) {
                  store.delete("brief");
                  store.create("brief", document(stateAt(1)), CREATE_ENTRY);
                }
              });
      churn.setDaemon(true);
      churn.start();
      StoredKb kb = store.find("a").orElseThrow();
      for (long version = kb.version().number() + 1; !System.out.checkError(); version++) {
        kb.commit(step(version), CHANGE.withKey("key " + version, ""));
        System.out.println(version);
      }
    }
  }

  @Test
  @Timeout(600)
  void whatWasAcknowledgedSurvivesAKillAndNothingIsHalfThere() throws Exception {
    try (KbStore store = KbStore.open(data)) {
      store.create("a", document(stateAt(1)), CREATE_ENTRY);
    }
    Random random = new Random(4);
    for (int kill = 0; kill < KILLS; kill++) {
      long acknowledged = runAndKill(random.nextInt(400));
      try (KbStore store = KbStore.open(data)) {
        StoredKb kb = store.find("a").orElseThrow();
        long last = kb.version().number();
        assertThat(last).isBetween(acknowledged, acknowledged + 1);
        assertThat(quads(kb.document())).isEqualTo(stateAt(last));
        assertThat(quads(kb.document(1))).isEqualTo(stateAt(1));
        assertThat(kb.patch(last)).isEqualTo(step(last));
        assertThat(kb.receipt("key " + last)).isPresent();
        assertThat(kb.receipt("key " + (last + 1))).isEmpty();
        store
            .find("brief")
            .ifPresent(brief -> assertThat(quads(brief.document())).isEqualTo(stateAt(1)));
        assertThat(files(data))
            .filteredOn(name -> name.endsWith(".sqlite"))
            .hasSameSizeAs(store.names());
      }
    }
  }

  private long runAndKill(int millis) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process victim =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Victim.class.getName(),
                data.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader versions = victim.inputReader()) {
      String first = versions.readLine();
      assertThat(first).as("the first version of the child process").isNotNull();
      assertThatThrownBy(() -> KbStore.open(data)).hasMessageContaining("in use");
      Thread.sleep(millis);
      assertThat(victim.isAlive()).isTrue();
      // Unlike the process's own method, this leaves its output readable.
      victim.toHandle().destroyForcibly();
      victim.waitFor();
      return Long.parseLong(versions.lines().reduce(first, (earlier, later) -> later));
    } finally {
      victim.destroyForcibly();
    }
  }
}
