package org.ontoevolve.internal.benchmark.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.tdb2.DatabaseMgr;
import org.apache.jena.tdb2.sys.TDBInternal;

/**
 * The yardstick: a default TDB2 database behind the JDK's HTTP server, which only writes patches.
 */
final class BareTdb2 implements AutoCloseable {
  private final DatasetGraph database;
  private final HttpServer server;
  private final BenchmarkClient client;

  BareTdb2(Path folder, String triples) throws IOException {
    database = DatabaseMgr.connectDatasetGraph(folder.toString());
    database.executeWrite(() -> parse(triples, database.getDefaultGraph()::add));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::write);
    server.start();
    String host = server.getAddress().getAddress().getHostAddress();
    client =
        new BenchmarkClient(
            "http://"
                + (host.contains(":") ? "[" + host + "]" : host)
                + ":"
                + server.getAddress().getPort());
  }

  BenchmarkClient client() {
    return client;
  }

  long size() {
    return database.calculateRead(() -> (long) database.getDefaultGraph().size());
  }

  private void write(HttpExchange exchange) throws IOException {
    try (exchange) {
      PatchLines patch =
          PatchLines.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
      database.executeWrite(
          () -> {
            parse(String.join("\n", patch.delete()), database.getDefaultGraph()::delete);
            parse(String.join("\n", patch.add()), database.getDefaultGraph()::add);
          });
      exchange.sendResponseHeaders(HttpURLConnection.HTTP_NO_CONTENT, -1);
    }
  }

  private static void parse(String triples, Consumer<Triple> action) {
    RDFParser.fromString(triples, Lang.NTRIPLES)
        .parse(
            new StreamRDFBase() {
              @Override
              public void triple(Triple triple) {
                action.accept(triple);
              }
            });
  }

  @Override
  public void close() {
    server.stop(0);
    TDBInternal.expel(database);
  }
}
