package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/** Writes a backup: gzipped JSON Lines that owe nothing to TDB2. docs/store.md has the format. */
final class BackupWriter {
  static final String HEADER = "ontoevolve-backup";

  /**
   * Any line after the first. Exactly one component is set, but a name may come with its queries;
   * the last counts knowledge bases.
   */
  record Line(
      @Nullable String kb,
      @Nullable List<RegisteredQuery> queries,
      @Nullable Quad quad,
      @Nullable VersionRecord step,
      @Nullable IdempotencyReceipt receipt,
      @Nullable Integer end) {}

  private final Writer out;

  private BackupWriter(Writer out) {
    this.out = out;
  }

  /** Writes each knowledge base from one read transaction, and leaves the stream open. */
  static void write(Collection<StoredKb> kbs, OutputStream target) throws IOException {
    OutputStream keptOpen = CloseShieldOutputStream.wrap(target);
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new GZIPOutputStream(keptOpen, 1 << 16), UTF_8))) {
      BackupWriter archive = new BackupWriter(out);
      archive.line(Map.of(HEADER, DataFolder.FORMAT));
      int count = 0;
      for (StoredKb kb : kbs) {
        count +=
            kb.storage().readUnlessDeleted(database -> archive.add(kb.name(), database)).isPresent()
                ? 1
                : 0;
      }
      archive.line(Map.of("end", count));
    }
    target.flush();
  }

  private String add(String name, Tdb2Database database) {
    HistoryGraph history = new HistoryGraph(database);
    List<RegisteredQuery> queries = history.registrations();
    line(new Line(name, queries.isEmpty() ? null : queries, null, null, null, null));
    new StoredQuads(database).forEach(quad -> line(Map.of("quad", quad)));
    long last = history.head().orElseThrow().number();
    for (long number = 1; number <= last; number++) {
      line(Map.of("step", history.step(number)));
    }
    history.forEachReceipt(receipt -> line(Map.of("receipt", receipt)));
    return name;
  }

  private void line(Object value) {
    try {
      out.append(StoreJson.write(value)).append('\n');
    } catch (IOException e) {
      throw new StoreException("cannot write the backup", e);
    }
  }
}
