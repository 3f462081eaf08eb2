package org.ontoevolve.internal.rest;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.ontoevolve.error.InputException;
import org.ontoevolve.internal.history.KnowledgeBases;
import org.ontoevolve.internal.store.KbStore;
import org.ontoevolve.internal.store.StoreLocation;
import org.ontoevolve.internal.store.format1.StoreUpgrade;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.BackgroundPreinitializer;
import org.springframework.boot.availability.AvailabilityChangeEvent;
import org.springframework.boot.availability.ReadinessState;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.web.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

/** A running service: its store, its live knowledge bases and its web server. */
public final class RunningServer implements AutoCloseable {
  /** Held here because a logger that is collected forgets its level. */
  private static final Logger TOMCAT_LOG = Logger.getLogger("org.apache");

  private final ServerSettings settings;
  private final KnowledgeBases knowledgeBases;
  private final ConfigurableApplicationContext context;
  private final int port;

  private RunningServer(ServerSettings settings, KbStore store, KnowledgeBases knowledgeBases) {
    this.settings = settings;
    this.knowledgeBases = knowledgeBases;
    SpringApplication application = new SpringApplication(ServerApplication.class);
    application.setEnvironment(environment(settings));
    application.setRegisterShutdownHook(false);
    application.addInitializers(
        started -> {
          started.getBeanFactory().registerSingleton("settings", settings);
          started.getBeanFactory().registerSingleton("store", store);
          started.getBeanFactory().registerSingleton("knowledgeBases", knowledgeBases);
        });
    this.context = application.run();
    this.port = ((WebServerApplicationContext) context).getWebServer().getPort();
  }

  /**
   * Opens the store and starts to listen.
   *
   * @throws InputException if the port or the data folder cannot be had, or tokens are missing
   */
  public static RunningServer start(ServerSettings settings) {
    if (!settings.address().isLoopbackAddress() && settings.tokens().isEmpty()) {
      throw new InputException(
          "other machines can reach "
              + settings.address().getHostAddress()
              + ", so it needs tokens: give --tokens FILE, or set ONTOEVOLVE_TOKENS");
    }
    checkPort(settings);
    System.setProperty(LoggingSystem.SYSTEM_PROPERTY, LoggingSystem.NONE);
    // It would start libraries that no route uses.
    System.setProperty(
        BackgroundPreinitializer.IGNORE_BACKGROUNDPREINITIALIZER_PROPERTY_NAME, "true");
    TOMCAT_LOG.setLevel(Level.OFF);
    KbStore store = StoreUpgrade.open(settings.store(), settings.log());
    KnowledgeBases knowledgeBases =
        new KnowledgeBases(store, settings.limits().queueLength(), settings.log());
    try {
      return new RunningServer(settings, store, knowledgeBases);
    } catch (RuntimeException e) {
      knowledgeBases.close();
      checkPort(settings);
      throw e;
    }
  }

  /** Finds a busy port at once, and before a data folder is made. */
  private static void checkPort(ServerSettings settings) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(settings.address(), settings.port()));
    } catch (IOException e) {
      throw new InputException(
          "cannot listen on port "
              + settings.port()
              + " of "
              + settings.address().getHostAddress()
              + ": "
              + e.getMessage()
              + ". Choose another with --port or --host.");
    }
  }

  /** Neither a stray application.properties nor a variable such as SERVER_PORT has a say. */
  private static StandardEnvironment environment(ServerSettings settings) {
    StandardEnvironment environment = new StandardEnvironment();
    environment
        .getPropertySources()
        .remove(StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME);
    environment
        .getPropertySources()
        .addFirst(
            new MapPropertySource(
                "settings",
                Map.of(
                    "spring.config.location",
                    "classpath:/org/ontoevolve/internal/rest/server.properties",
                    "server.address",
                    settings.address().getHostAddress(),
                    "management.health.diskspace.path",
                    (settings.store() instanceof StoreLocation.Folder data
                            ? data.path()
                            : Path.of(""))
                        .toAbsolutePath()
                        .toFile(),
                    "management.endpoint.health.show-details",
                    settings.tokens().isEmpty() ? "always" : "when-authorized",
                    "server.port",
                    settings.port())));
    return environment;
  }

  /** The address to give a client on this machine, with no final slash. */
  public String url() {
    InetAddress address = settings.address();
    String host = address.isAnyLocalAddress() ? "localhost" : address.getHostAddress();
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
  }

  /** Refuses new writes, lets running requests finish for a while, and closes the store. */
  @Override
  public void close() {
    AvailabilityChangeEvent.publish(context, ReadinessState.REFUSING_TRAFFIC);
    knowledgeBases.drain(settings.limits().shutdownTime());
    context.close();
    knowledgeBases.close();
  }
}
