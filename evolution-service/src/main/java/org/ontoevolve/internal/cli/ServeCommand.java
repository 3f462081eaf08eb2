package org.ontoevolve.internal.cli;

import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.focused.SolverPreloader;
import org.ontoevolve.internal.rdf.TextFile;
import org.ontoevolve.internal.rest.BearerTokens;
import org.ontoevolve.internal.rest.RunningServer;
import org.ontoevolve.internal.rest.ServerSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code ontoevolve serve}. Nothing of Spring is loaded until it runs. */
@Command(
    name = "serve",
    description =
        "Keeps versioned knowledge bases in a folder or in PostgreSQL, and changes them over HTTP.")
final class ServeCommand implements Callable<Integer> {
  private static final String TOKENS = "ONTOEVOLVE_TOKENS";

  @Spec private CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--port",
      paramLabel = "PORT",
      description = "The port (default: 8080), or 0 for any free one.")
  private int port = 8080;

  @Mixin private StoreOption store = new StoreOption();

  @Option(
      names = "--host",
      paramLabel = "ADDRESS",
      description = "The address to listen on (default: 127.0.0.1). Any but loopback needs tokens.")
  private String host = "127.0.0.1";

  @Option(
      names = "--tokens",
      paramLabel = "FILE",
      description =
          "Bearer tokens, as lines NAME read|propose|write SECRET. The default is the text of "
              + TOKENS
              + ".")
  private @Nullable Path tokens;

  @Option(
      names = "--allow-host",
      paramLabel = "NAME",
      description = "A further name that Host and Origin may have, such as a proxy's.")
  private List<String> otherHosts = new ArrayList<>();

  @Mixin private LimitOptions limits = new LimitOptions();

  @Override
  public Integer call() throws InterruptedException {
    if (port < 0 || port > 65535) {
      throw new InputException("--port takes a number from 0 to 65535, not " + port);
    }
    PrintWriter err = spec.commandLine().getErr();
    ServerSettings settings =
        new ServerSettings(
            address(),
            port,
            store.location(err),
            tokens(),
            otherHosts,
            limits.read(),
            err::println);
    RunningServer server = RunningServer.start(settings);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  err.println("Stopping.");
                  server.close();
                  err.println("Stopped.");
                }));
    SolverPreloader.start();
    spec.commandLine().getOut().println("OntoEvolve is listening on " + server.url());
    spec.commandLine().getOut().flush();
    // Only a signal ends the server.
    new CountDownLatch(1).await();
    return ExitStatus.DONE;
  }

  private InetAddress address() {
    try {
      return InetAddress.getAllByName(host)[0];
    } catch (UnknownHostException e) {
      throw new InputException("--host takes an address of this machine, not '" + host + "'");
    }
  }

  private BearerTokens tokens() {
    if (tokens != null) {
      return BearerTokens.parse(TextFile.read(tokens), tokens.toString());
    }
    String text = System.getenv(TOKENS);
    return text == null || text.isBlank() ? BearerTokens.NONE : BearerTokens.parse(text, TOKENS);
  }
}
