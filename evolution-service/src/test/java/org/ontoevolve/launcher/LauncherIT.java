package org.ontoevolve.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the built archive from a shell, away from the checkout and without Maven. */
@Timeout(600)
class LauncherIT {
  private static final String EVOLVE =
      " evolve \"$APP/examples/paper/kb.ttl\" --change \"$APP/examples/paper/change.rdfp\"";

  @TempDir private static Path root;
  private static Run firstRun;

  @TempDir private Path directory;

  private record Run(int status, String out, String err) {}

  @BeforeAll
  static void unpackAndRunOnce() throws Exception {
    Run unpacking =
        shell(
            root,
            """
            mkdir "$APP" traps && tar -xzf "$ARCHIVE" -C "$APP" --strip-components=1
            printf '#!/bin/sh\\nexit 1\\n' >traps/mvn && chmod +x traps/mvn
            """);
    assertThat(unpacking.status()).as(unpacking.err()).isZero();
    firstRun = shell(root, "\"$APP/ontoevolve\"" + EVOLVE + " --json");
  }

  @Test
  void theFirstRunKeepsItsSetUpOffStandardOutput() {
    assertThat(firstRun.status()).as(firstRun.err()).isZero();
    assertThat(firstRun.out()).startsWith("{").contains("\"optimal\"");
    assertThat(firstRun.err()).contains("Preparing for faster starts");
  }

  @Test
  void aLaterRunJustStartsAndWritesWhereItWasCalled() throws Exception {
    Run run = shell(directory, "\"$APP/ontoevolve\"" + EVOLVE + " --out 'new * kb.nt'");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err()).doesNotContain("Preparing");
    assertThat(directory.resolve("new * kb.nt")).isNotEmptyFile();
  }

  @Test
  void theLauncherWorksThroughAChainOfLinks() throws Exception {
    Run run =
        shell(
            directory,
            "mkdir bin && ln -s \"$APP/ontoevolve\" first && ln -s ../first bin/second"
                + " && bin/second --help && rm first bin/second");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("evolve");
  }

  @Test
  void aNameBeyondAsciiSurvivesThePosixLocale() throws Exception {
    Run run =
        shell(
            directory,
            "name=$(printf 'caf\\303\\251.nt') && LC_ALL=POSIX \"$APP/ontoevolve\""
                + EVOLVE
                + " --out \"$name\" && test -s \"$name\" && rm \"$name\"");
    assertThat(run.status()).as(run.err()).isZero();
  }

  @Test
  void javaOptsOverrideTheHeapAndTheCollector() throws Exception {
    Run run =
        shell(
            directory,
            "JAVA_OPTS='-Xmx200m -XX:+UseG1GC -Xlog:gc,gc+init:file=gc.log'"
                + " \"$APP/ontoevolve\" --help");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(directory.resolve("gc.log")).content().contains("Using G1", "Max Capacity: 200M");
  }

  @Test
  void aStaleClassArchiveChangesNoOutput() throws Exception {
    Run run =
        shell(
            directory,
            "cp -R \"$APP\" copy && copy/ontoevolve --help >fresh 2>/dev/null"
                + " && touch -t 200101010000 copy/lib/*.jar"
                + " && copy/ontoevolve --help >stale && cmp fresh stale");
    assertThat(run).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void otherCommandsHaveNoneOfTheServersJars() throws Exception {
    Run run = shell(directory, "JAVA_OPTS=-XshowSettings:properties \"$APP/ontoevolve\"" + EVOLVE);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err())
        .contains("jena-arq")
        .doesNotContain("spring-", "tdb2", "tomcat", "jackson");
  }

  @Test
  void theCommandsThatUseTheStoreFindItsLibraries() throws Exception {
    Run run =
        shell(
            directory,
            """
            "$APP/ontoevolve" import --name ward --data data "$APP"/examples/ward/*.ttl
            "$APP/ontoevolve" dynamics "$APP"/examples/ward/*.ttl
            """);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(directory.resolve("data/databases")).isNotEmptyDirectory();
  }

  @Test
  void theServerStartsAnswersAndStopsAtASignal() throws Exception {
    Run run =
        shell(
            directory,
            """
        "$APP/ontoevolve" serve --port 0 >out 2>err &
        server=$!
        trap 'kill $server 2>/dev/null || true' EXIT
        until grep -q listening out; do kill -0 $server; sleep 1; done
        url=$(sed 's/.* //' out)
        curl -fsS --noproxy '*' -T "$APP/examples/paper/kb.ttl" "$url/kbs/paper"
        curl -fsS --noproxy '*' "$url/v3/api-docs" >/dev/null
        kill $server && wait $server || cat err
        """);

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("\"version\": 1").endsWith("Stopping.\nStopped.\n");
    assertThat(directory.resolve("ontoevolve-data")).isNotEmptyDirectory();
  }

  @Test
  void anUnloadableClingoInTheEnvironmentIsPassedOver() throws Exception {
    Run run =
        shell(
            directory,
            """
            mkdir lib && echo 'no library' >lib/libclingo.so
            export CONDA_PREFIX="$PWD" LD_LIBRARY_PATH="$PWD/lib:${LD_LIBRARY_PATH:-}"
            if [ -n "${ONTOEVOLVE_LIBCLINGO:-}" ]; then
              export LD_LIBRARY_PATH="$LD_LIBRARY_PATH:${ONTOEVOLVE_LIBCLINGO%/*}"
              unset ONTOEVOLVE_LIBCLINGO
            fi
            "$APP/ontoevolve" \
            """
                + EVOLVE
                + " --strategy direct");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("proven minimal");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_HOME", "JAVA_OPTS", "ONTOEVOLVE_LIBCLINGO"})
  void aWrongSettingIsNamedAndExitsWithTwo(String variable) throws Exception {
    Run run = shell(directory, variable + "=-nonsense \"$APP/ontoevolve\" --help");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(variable, "-nonsense");
  }

  private static Run shell(Path directory, String script) throws Exception {
    Path out = Files.createTempFile(root, "out", ".txt");
    Path err = Files.createTempFile(root, "err", ".txt");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-ec", script)
            .directory(directory.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    var environment = builder.environment();
    environment.put("APP", root.resolve("my tools").toString());
    environment.put("ARCHIVE", System.getProperty("ontoevolve.archive"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("PATH", root.resolve("traps") + ":" + System.getenv("PATH"));
    environment.keySet().removeIf(name -> name.matches(".*JAVA.*_OPT(ION)?S"));
    int status = builder.start().waitFor();
    return new Run(status, Files.readString(out), Files.readString(err));
  }
}
