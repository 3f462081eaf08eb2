package org.ontoevolve.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which library the launcher's scripts choose, if an environment offers one in {@code env/lib}. */
@EnabledOnOs(OS.LINUX)
class LibclingoSearchTest {
  private static final Path SCRIPTS =
      Path.of(Files.isDirectory(Path.of("scripts")) ? "scripts" : "../scripts").toAbsolutePath();

  /** Stands for a Java whose own C++ runtime is too old for the library. */
  private static final String OLD_RUNTIME =
      """
      cp "$JAVA_HOME/lib/libjsig.so" env/lib/libstdc++.so.6
      java=$home/java
      echo 'case $LD_PRELOAD in */env/lib/libstdc++.so.6) echo no Agent_OnLoad ;; esac' >java
      chmod +x java
      """;

  @TempDir Path home;

  @ParameterizedTest
  @ValueSource(strings = {"CONDA_PREFIX=$home/env", "LD_LIBRARY_PATH=/absent:$home/env/lib"})
  void anUnloadableLibraryIsPassedOver(String setting) throws Exception {
    List<String> choice = choose("export " + setting);

    assertThat(Path.of(choice.get(0))).isRegularFile();
    assertThat(choice.get(0)).doesNotContain("/env/");
    assertThat(choice.get(1)).isEqualTo("no preload");
  }

  @Test
  void aLoadableLibraryIsTakenAsItIs() throws Exception {
    assertThat(
            choose("CONDA_PREFIX=$home/env; cp \"$JAVA_HOME/lib/libjsig.so\" env/lib/libclingo.so"))
        .containsExactly(home + "/env/lib/libclingo.so", "no preload");
  }

  @ParameterizedTest
  @ValueSource(strings = {"CONDA_PREFIX=$home/env", "ONTOEVOLVE_LIBCLINGO=env/lib/libclingo.so"})
  void aLibraryGetsTheNewerRuntimeThatLiesBesideIt(String setting) throws Exception {
    assertThat(choose(OLD_RUNTIME + setting))
        .containsExactly(home + "/env/lib/libclingo.so", home + "/env/lib/libstdc++.so.6");
  }

  @Test
  void aLibraryThatTheUserNamesIsNeverReplaced() throws Exception {
    assertThat(choose("touch env/lib/libstdc++.so.6; ONTOEVOLVE_LIBCLINGO=env/lib/libclingo.so"))
        .containsExactly(home + "/env/lib/libclingo.so", "no preload");
  }

  @Test
  void theUsualStartRunsNoJavaToChoose() throws Exception {
    choose("java=$home/java; echo 'touch ran' >java; chmod +x java");

    assertThat(home.resolve("ran")).doesNotExist();
  }

  /** The library that is chosen after these commands, and what is loaded before Java. */
  private List<String> choose(String commands) throws Exception {
    String script =
        """
        unset ONTOEVOLVE_LIBCLINGO CONDA_PREFIX LD_LIBRARY_PATH LD_PRELOAD
        home=$PWD cache=$PWD/.cache java=$JAVA_HOME/bin/java
        cp -R "$SCRIPTS" scripts && . scripts/launch.sh
        mkdir -p env/lib .cache/clingo
        echo 'no library' >env/lib/libclingo.so
        touch .cache/clingo/libclingo.so
        %s
        find_libclingo
        printenv ONTOEVOLVE_LIBCLINGO
        printenv LD_PRELOAD || echo 'no preload'
        """
            .formatted(commands);
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-euc", script).directory(home.toFile()).redirectErrorStream(true);
    builder.environment().put("SCRIPTS", SCRIPTS.toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process shell = builder.start();
    String output = new String(shell.getInputStream().readAllBytes(), UTF_8);
    assertThat(shell.waitFor()).as(output).isZero();
    return output.lines().toList();
  }
}
