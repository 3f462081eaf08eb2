package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.ontoevolve.internal.rdf.Document;

/**
 * A backup that is about to be written: gzipped JSON Lines, as docs/backup.md describes them. Every
 * knowledge base is checked first, so what is left out is known before the first byte goes.
 */
public final class BackupWriter {
  private final KbStore store;
  private final List<String> whole = new ArrayList<>();
  private final SortedMap<String, String> leftOut = new TreeMap<>();

  public BackupWriter(KbStore store) {
    this.store = store;
    for (String name : store.names()) {
      try {
        store.verify(name);
        whole.add(name);
      } catch (DamagedKb e) {
        leftOut.put(name, e.reason());
      } catch (NoSuchElementException deletedMeanwhile) {
        // It is in no backup, and no loss.
      }
    }
  }

  /** The damaged knowledge bases, each with its damage. The backup names them too. */
  public SortedMap<String, String> leftOut() {
    return Collections.unmodifiableSortedMap(leftOut);
  }

  /**
   * Streams each knowledge base as of one moment while commits go on, and leaves the stream open.
   * After a failure the last line is missing, so that what was written passes for no backup.
   *
   * @return the names of those that it holds
   */
  public List<String> writeTo(OutputStream target) {
    try {
      List<String> names = writeAll(target);
      target.flush();
      return names;
    } catch (IOException e) {
      throw new StoreException("cannot write the backup", e);
    }
  }

  private List<String> writeAll(OutputStream target) throws IOException {
    MessageDigest checksum = DigestUtils.getSha256Digest();
    List<String> names = new ArrayList<>();
    try (OutputStream out =
        new DigestOutputStream(
            new BufferedOutputStream(
                new GZIPOutputStream(CloseShieldOutputStream.wrap(target), 1 << 16), 1 << 16),
            checksum)) {
      line(out, BackupLine.HEADER, BackupLine.FORMAT);
      leftOut.forEach(
          (name, reason) -> line(out, "leftOut", new BackupLine.LeftOutKb(name, reason)));
      for (String name : whole) {
        if (store.export(name, kb -> write(out, name, kb))) {
          names.add(name);
        }
      }
      line(out, Map.of("end", names.size(), "sha256", HexFormat.of().formatHex(checksum.digest())));
    }
    return names;
  }

  private static void write(OutputStream out, String name, KbExport kb) {
    line(out, "kb", name);
    for (BranchSummary branch : kb.branches()) {
      if (branch.id() == BranchSummary.MAIN_ID) {
        Document first = kb.document(branch, 1);
        for (int row = 0; row < first.size(); row++) {
          line(out, "quad", first.quad(row));
        }
      } else {
        line(out, "branch", branch);
      }
      kb.forEachVersion(
          branch,
          version ->
              line(
                  out,
                  Map.of(
                      "step", version, "digest", kb.digest(branch, version.version().number()))));
    }
    kb.forEachRecord(record -> line(out, "record", BackupLine.EncodedRecord.of(record)));
  }

  private static void line(OutputStream out, String member, Object value) {
    line(out, Map.of(member, value));
  }

  private static void line(OutputStream out, Map<String, Object> members) {
    try {
      out.write(StoreJson.write(new TreeMap<>(members)).getBytes(UTF_8));
      out.write('\n');
    } catch (IOException e) {
      throw new StoreException("cannot write the backup", e);
    }
  }
}
