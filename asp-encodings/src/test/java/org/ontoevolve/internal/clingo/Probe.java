package org.ontoevolve.internal.clingo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.time.Deadline;

/** Uses the binding in a JVM of its own, for what shows only in a whole process. */
final class Probe {
  private Probe() {}

  /** All that a scenario prints, on either stream. */
  static String run(String scenario, String... jvmOptions) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    if (Runtime.version().feature() >= 22) {
      command.add("--enable-native-access=ALL-UNNAMED");
    }
    String library = System.getProperty(LibraryLocator.PROPERTY);
    if (library != null) {
      command.add("-D" + LibraryLocator.PROPERTY + "=" + library);
    }
    command.addAll(List.of(jvmOptions));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Probe.class.getName(), scenario));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A JVM announces each of these.
    builder
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output.strip();
  }

  public static void main(String[] arguments) throws IOException {
    switch (arguments[0]) {
      case "version" -> System.out.println(versionAfterPreload());
      case "noise" -> useControls(1);
      case "growth" -> System.out.println(residentGrowthKilobytes());
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  private static String versionAfterPreload() {
    ClingoLibrary.preload();
    try {
      return ClingoLibrary.version();
    } catch (SolverException failure) {
      return "refused: " + failure.getMessage();
    }
  }

  private static long residentGrowthKilobytes() throws IOException {
    useControls(500);
    long before = residentKilobytes();
    useControls(2000);
    return residentKilobytes() - before;
  }

  /** Each round draws a warning and an error, and copies a long name to native memory. */
  private static void useControls(int rounds) {
    String longName = "p".repeat(10_000);
    for (int round = 0; round < rounds; round++) {
      try (ClingoControl control = Programs.grounded("{ a(1..9) } = 2. b :- c. :~ a(X). [X]")) {
        control.ground(longName, 1);
        control.solve(Deadline.after(Duration.ofHours(1)));
        control.add("base", List.of(), "b :- ,.");
        throw new AssertionError("The syntax error went unnoticed");
      } catch (SolverException expected) {
        if (!expected.getMessage().contains("syntax error")) {
          throw expected;
        }
      }
    }
  }

  private static long residentKilobytes() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/status")).stream()
        .filter(line -> line.startsWith("VmRSS:"))
        .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
        .sum();
  }
}
