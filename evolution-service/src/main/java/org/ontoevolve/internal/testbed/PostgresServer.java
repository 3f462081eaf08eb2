package org.ontoevolve.internal.testbed;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A real PostgreSQL in a temporary folder, on a free loopback port and with a random password. It
 * is stopped and its folder removed when the JVM ends, even by a kill.
 */
public final class PostgresServer implements AutoCloseable {
  private static final String USER = "ontoevolve";
  private static final String HOST = "127.0.0.1";
  private static final String SETTINGS =
      """
      listen_addresses = '%s'
      port = %d
      unix_socket_directories = ''
      max_connections = 200
      jit = off
      fsync = %s
      """;

  /** Reads until the JVM's end of the pipe closes, which no way of ending can avoid. */
  private static final String CLEAN_UP =
      """
      trap '' HUP INT TERM
      read -r line
      "$1" stop --pgdata "$2/data" --mode immediate
      rm -rf "$2"
      """;

  private static @Nullable PostgresServer shared;

  private final String password = UUID.randomUUID().toString();
  private final AtomicInteger databases = new AtomicInteger();
  private final Path folder;
  private final PostgresPrograms programs;
  private final Process cleaner;
  private final int port;

  /** An empty database. Its URL names the user, and not the password. */
  public record Database(String url, String password) {
    public String urlWithPassword() {
      return url + "&password=" + password;
    }

    public Connection connect() throws SQLException {
      return DriverManager.getConnection(urlWithPassword());
    }
  }

  private PostgresServer(boolean durable) throws IOException {
    folder = Files.createTempDirectory("ontoevolve-postgres");
    programs = PostgresPrograms.workingIn(folder);
    cleaner = programs.shell(CLEAN_UP, programs.path("pg_ctl"), folder.toString());
    Files.writeString(folder.resolve("password"), password);
    programs.handOver(folder.resolve("password"));
    programs.run(
        "initdb",
        "--pgdata=data",
        "--username=" + USER,
        "--pwfile=password",
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--no-locale",
        "--no-sync");
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    Files.writeString(
        folder.resolve("data/postgresql.conf"),
        SETTINGS.formatted(HOST, port, durable ? "on" : "off"),
        StandardOpenOption.APPEND);
    resume();
  }

  /** The one server of this JVM, which does not wait for the disk. Do not close it. */
  public static synchronized PostgresServer shared() {
    if (shared == null) {
      shared = start(false);
    }
    return shared;
  }

  /** A server of the caller's own, with PostgreSQL's usual durability. */
  public static PostgresServer start() {
    return start(true);
  }

  private static PostgresServer start(boolean durable) {
    try {
      return new PostgresServer(durable);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot start PostgreSQL: " + e.getMessage(), e);
    }
  }

  public Database newDatabase() {
    String name = "store" + databases.incrementAndGet();
    try (Connection connection = database("postgres").connect();
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE DATABASE " + name);
    } catch (SQLException e) {
      throw new IllegalStateException("Cannot create a database: " + e.getMessage(), e);
    }
    return database(name);
  }

  private Database database(String name) {
    return new Database(
        "jdbc:postgresql://%s:%d/%s?user=%s".formatted(HOST, port, name, USER), password);
  }

  /** Ends the server without a checkpoint, so that it has to recover from its log. */
  public void crash() {
    programs.run("pg_ctl", "stop", "--pgdata=data", "--mode=immediate");
  }

  /** Starts the server on its port, and waits until it takes connections. */
  public void resume() {
    programs.run("pg_ctl", "start", "--pgdata=" + folder.resolve("data"), "--wait");
  }

  public void restart() {
    crash();
    resume();
  }

  @Override
  public void close() {
    try {
      cleaner.getOutputStream().close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    cleaner.onExit().join();
  }
}
