package org.ontoevolve.internal.rest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.ontoevolve.internal.store.StoreLocation;

/** Real servers on free ports of the loopback address, each with a real store. */
final class Servers {
  static final int QUEUE = 8;
  static final ServerLimits LIMITS =
      new ServerLimits(
          1 << 20,
          1 << 16,
          50,
          Duration.ofSeconds(60),
          Duration.ofSeconds(120),
          Duration.ofSeconds(30),
          QUEUE,
          Duration.ofMillis(200));

  private static Client shared;

  private Servers() {}

  /** The server that most tests share. It runs until the tests end. */
  static synchronized Client shared() {
    if (shared == null) {
      try {
        Path data = Files.createTempDirectory("ontoevolve-test");
        RunningServer server = start(data, BearerTokens.NONE, LIMITS);
        Runtime.getRuntime()
            .addShutdownHook(
                new Thread(
                    () -> {
                      server.close();
                      FileUtils.deleteQuietly(data.toFile());
                    }));
        shared = new Client(server.url());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return shared;
  }

  static RunningServer start(Path data, BearerTokens tokens, ServerLimits limits) {
    return RunningServer.start(
        new ServerSettings(
            InetAddress.getLoopbackAddress(),
            0,
            StoreLocation.folder(data),
            tokens,
            List.of("proxy.example"),
            limits,
            line -> {
              if (line.startsWith("error")) {
                System.err.println(line);
              }
            }));
  }
}
