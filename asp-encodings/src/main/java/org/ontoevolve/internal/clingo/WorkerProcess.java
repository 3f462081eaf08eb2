package org.ontoevolve.internal.clingo;

import com.sun.jna.Native;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.ontoevolve.error.SolverException;
import org.ontoevolve.internal.time.Deadline;

/** A running {@link WorkerMain}, seen from its parent. */
final class WorkerProcess {
  private static final int KILLED = 128 + 9;

  private final Process process;
  private final long memoryLimit;
  private final DataOutputStream requests;
  private final DataInputStream replies;
  private volatile boolean killed;

  WorkerProcess(long memoryLimit) {
    this.memoryLimit = memoryLimit;
    try {
      process =
          new ProcessBuilder(command(memoryLimit))
              .redirectError(
                  System.getenv("ONTOEVOLVE_DEBUG") == null
                      ? ProcessBuilder.Redirect.DISCARD
                      : ProcessBuilder.Redirect.INHERIT)
              .start();
    } catch (IOException failure) {
      throw new SolverException("Cannot start the solver's process: " + failure.getMessage());
    }
    requests = new DataOutputStream(process.getOutputStream());
    replies = new DataInputStream(process.getInputStream());
  }

  private static List<String> command(long memoryLimit) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-Xms16m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-XX:+ExitOnOutOfMemoryError", "-XX:-UsePerfData"));
    // A crash is reported by the parent, and leaves no files in the user's folder.
    command.addAll(List.of("-XX:+SuppressFatalErrorMessage", "-XX:-CreateCoredumpOnCrash"));
    // Standard output carries the replies, so the JVM must keep off it.
    command.addAll(List.of("-Xlog:disable", "-XX:+DisplayVMOutputToStderr"));
    for (String property : System.getProperties().stringPropertyNames()) {
      if (property.equals(LibraryLocator.PROPERTY) || property.startsWith("jna.")) {
        command.add("-D" + property + "=" + System.getProperty(property));
      }
    }
    command.addAll(
        List.of("-cp", classPath(), WorkerMain.class.getName(), Long.toString(memoryLimit)));
    return command;
  }

  private static String classPath() {
    Set<String> entries = new LinkedHashSet<>();
    for (Class<?> needed : List.of(WorkerMain.class, Deadline.class, Native.class, IntList.class)) {
      try {
        var location = needed.getProtectionDomain().getCodeSource().getLocation();
        entries.add(new File(location.toURI()).getPath());
      } catch (URISyntaxException | IllegalArgumentException notAFile) {
        entries.add(System.getProperty("java.class.path"));
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  SolveResult call(WorkerProtocol.Request request) throws IOException {
    request.write(requests);
    requests.flush();
    return switch (replies.read()) {
      case WorkerProtocol.DONE -> WorkerProtocol.readAnswer(replies);
      case WorkerProtocol.FAILED -> throw new SolverException(WorkerProtocol.readText(replies));
      default -> throw new EOFException();
    };
  }

  /** Why the process has stopped answering. */
  SolverException failure() {
    int status = awaitExit() ? process.exitValue() : -1;
    if (status == WorkerProtocol.OUT_OF_MEMORY) {
      WorkerPool.notePeak(memoryLimit);
    }
    String advice = " The strategy 'focused' needs far less.";
    return new SolverException(
        switch (status) {
          case WorkerProtocol.OUT_OF_MEMORY ->
              "The solver ran out of memory; its limit is %d MB (-D%s).%s"
                  .formatted(memoryLimit >> 20, WorkerPool.MEMORY_PROPERTY, advice);
          case KILLED -> "The solver was killed, most likely for running out of memory." + advice;
          default -> "The solver's process ended unexpectedly, with status " + status + ".";
        });
  }

  long pid() {
    return process.pid();
  }

  long memoryLimit() {
    return memoryLimit;
  }

  boolean isUsable() {
    return !killed && process.isAlive();
  }

  /** Kills the process. Any thread may call this, and it does not wait. */
  void kill() {
    killed = true;
    process.toHandle().destroyForcibly();
  }

  /** Kills the process, closes its pipes and waits until it is gone. */
  void dispose() {
    killed = true;
    process.destroyForcibly();
    awaitExit();
  }

  private boolean awaitExit() {
    try {
      return process.waitFor(5, TimeUnit.SECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
