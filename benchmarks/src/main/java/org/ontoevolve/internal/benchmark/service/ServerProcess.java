package org.ontoevolve.internal.benchmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.benchmark.harness.CheckoutPaths;
import org.ontoevolve.internal.benchmark.harness.ProcessExit;
import org.ontoevolve.internal.benchmark.harness.ScratchFolder;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.testbed.PostgresServer;

/** {@code ontoevolve serve} on a free port of loopback. Closing it is a SIGKILL. */
final class ServerProcess implements AutoCloseable {
  private static final String READY = "OntoEvolve is listening on ";

  private final Process process;
  private final BenchmarkClient client;
  private final Thread atExit;

  private ServerProcess(Process process, BenchmarkClient client) {
    this.process = process;
    this.client = client;
    atExit = new Thread(process::destroyForcibly);
    Runtime.getRuntime().addShutdownHook(atExit);
  }

  /** The command of the checkout. It ends in an exec, so its process is the JVM. */
  static List<String> launcher() {
    return List.of(CheckoutPaths.launcher("ontoevolve").toString());
  }

  /** Starts a server on the scratch folder's store, and waits until it listens. */
  static ServerProcess start(List<String> launcher, ScratchFolder scratch) throws IOException {
    return start(launcher, scratch, null);
  }

  /** The same on a PostgreSQL database, if one is given. */
  static ServerProcess start(
      List<String> launcher, ScratchFolder scratch, PostgresServer.@Nullable Database database)
      throws IOException {
    List<String> command = new ArrayList<>(launcher);
    command.addAll(List.of("serve", "--port", "0"));
    command.addAll(
        database == null
            ? List.of("--data", data(scratch).toString())
            : List.of("--store", database.url()));
    Path log = scratch.file("server.log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(Redirect.appendTo(log.toFile()));
    builder.environment().remove("ONTOEVOLVE_TOKENS");
    if (database != null) {
      builder.environment().put(StoreLocation.PASSWORD_VARIABLE, database.password());
    }
    Process process = builder.start();
    Optional<String> ready =
        process.inputReader(UTF_8).lines().filter(line -> line.startsWith(READY)).findFirst();
    if (ready.isEmpty()) {
      process.destroyForcibly();
      throw new IllegalStateException("The server did not start: " + Files.readString(log));
    }
    return new ServerProcess(process, new BenchmarkClient(ready.get().substring(READY.length())));
  }

  static Path data(ScratchFolder scratch) {
    return scratch.file("data");
  }

  BenchmarkClient client() {
    return client;
  }

  /** The heap in use after a full collection, which the JDK's jcmd asks for. */
  long liveHeap(ScratchFolder scratch) throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    ProcessExit exit =
        ProcessExit.of(
            new ProcessBuilder(jcmd, String.valueOf(process.pid()), "GC.run"), 60, scratch);
    if (!exit.succeeded()) {
      throw new IOException("jcmd: " + exit.failure());
    }
    JsonObject metric = client.json("/actuator/metrics/jvm.memory.used?tag=area:heap");
    return (long)
        metric.getAsJsonArray("measurements").get(0).getAsJsonObject().get("value").getAsDouble();
  }

  /** The resident memory in bytes; 0 except on Linux. */
  long resident() throws IOException {
    Path status = Path.of("/proc/" + process.pid() + "/status");
    return !Files.exists(status)
        ? 0
        : Files.readAllLines(status).stream()
            .filter(line -> line.startsWith("VmRSS:"))
            .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
            .sum();
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    Runtime.getRuntime().removeShutdownHook(atExit);
  }
}
