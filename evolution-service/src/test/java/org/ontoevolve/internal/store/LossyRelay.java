package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import org.ontoevolve.internal.testbed.PostgresServer;

/** Passes connections on to a local PostgreSQL, and can drop one at its COMMIT. */
final class LossyRelay implements AutoCloseable {
  /** What is lost of the next commit. */
  enum Loss {
    NOTHING,
    REQUEST,
    ANSWER
  }

  final AtomicReference<Loss> next = new AtomicReference<>(Loss.NOTHING);
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final PostgresServer.Database database;

  LossyRelay(PostgresServer.Database database) throws IOException {
    this.database = database;
    int port = java.net.URI.create(database.url().substring("jdbc:".length())).getPort();
    new Thread(() -> accept(port)).start();
  }

  /** The driver is to send each statement as plain text. */
  StoreLocation location() {
    String url = database.url().replaceFirst(":\\d+/", ":" + listener.getLocalPort() + "/");
    return StoreLocation.jdbc(url + "&prepareThreshold=0&sslmode=disable", database.password());
  }

  /** As a restart of the database does. */
  void dropAll() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private void accept(int port) {
    try {
      while (true) {
        Socket client = listener.accept();
        Socket server = new Socket(InetAddress.getLoopbackAddress(), port);
        sockets.addAll(List.of(client, server));
        new Thread(() -> pass(client, server, true)).start();
        new Thread(() -> pass(server, client, false)).start();
      }
    } catch (IOException closed) {
      // The test is over.
    }
  }

  private void pass(Socket from, Socket to, boolean request) {
    byte[] buffer = new byte[1 << 16];
    try (from;
        to) {
      to.setTcpNoDelay(true);
      for (int length; (length = from.getInputStream().read(buffer)) > 0; ) {
        if (new String(buffer, 0, length, UTF_8).contains("COMMIT\0")
            && next.compareAndSet(request ? Loss.REQUEST : Loss.ANSWER, Loss.NOTHING)) {
          return;
        }
        to.getOutputStream().write(buffer, 0, length);
      }
    } catch (IOException closed) {
      // Both ends are closed now.
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    dropAll();
  }
}
