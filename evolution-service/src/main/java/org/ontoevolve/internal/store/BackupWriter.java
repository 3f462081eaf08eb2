package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Document;

/** Writes a backup: gzipped JSON Lines. docs/store.md has the format. */
final class BackupWriter {
  static final String HEADER = "ontoevolve-backup";
  static final int FORMAT = 1;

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
  static void write(KbStore store, OutputStream target) throws IOException {
    OutputStream keptOpen = CloseShieldOutputStream.wrap(target);
    try (Writer out =
        new BufferedWriter(
            new OutputStreamWriter(new GZIPOutputStream(keptOpen, 1 << 16), UTF_8))) {
      BackupWriter archive = new BackupWriter(out);
      archive.line(Map.of(HEADER, FORMAT));
      int count = 0;
      for (String name : store.names()) {
        count += store.export(name, kb -> archive.add(name, kb)) ? 1 : 0;
      }
      archive.line(Map.of("end", count));
    }
    target.flush();
  }

  private void add(String name, KbExport kb) {
    BranchSummary main = kb.branches().get(0);
    List<RegisteredQuery> queries = kb.queries(main);
    line(new Line(name, queries.isEmpty() ? null : queries, null, null, null, null));
    Document last = kb.document(main, main.head());
    for (int row = 0; row < last.size(); row++) {
      line(Map.of("quad", last.quad(row)));
    }
    kb.forEachVersion(main, step -> line(Map.of("step", step)));
    kb.receipts(main).forEach(receipt -> line(Map.of("receipt", receipt)));
  }

  private void line(Object value) {
    try {
      out.append(StoreJson.write(value)).append('\n');
    } catch (IOException e) {
      throw new StoreException("cannot write the backup", e);
    }
  }
}
