package org.ontoevolve.internal.store;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The snapshots of a knowledge base. Only that of version 1 is indispensable. */
final class SnapshotRows {
  private static final int PART = 1 << 20;

  private final KbSql sql;

  SnapshotRows(KbSql sql) {
    this.sql = sql;
  }

  /** The last version up to this one with a snapshot, among a branch's own, or 0. */
  long latest(long branch, long number) {
    return sql.connection()
        .number(
            "SELECT MAX(number) FROM kb_snapshot WHERE kb = ? AND branch = ? AND number <= ?",
            sql.kb().id(),
            branch,
            number);
  }

  /** Each part's seal covers the number of parts, so that none can be missing. */
  void insert(long branch, long number, byte[] snapshot) {
    int parts = (snapshot.length - 1) / PART + 1;
    for (int part = 0; part < parts; part++) {
      byte[] content =
          Arrays.copyOfRange(snapshot, part * PART, Math.min(snapshot.length, (part + 1) * PART));
      sql.update(
          "INSERT INTO kb_snapshot (kb, branch, number, part, content) VALUES (?, ?, ?, ?, ?)",
          branch,
          number,
          part,
          sql.seal(content, "snapshot", branch, number, part, parts));
    }
  }

  byte[] read(long branch, long number) {
    List<Optional<byte[]>> parts =
        sql.query(
            "SELECT content FROM kb_snapshot WHERE kb = ? AND branch = ? AND number = ? ORDER BY part",
            (row, index) -> Optional.ofNullable(row.getBytes(1)),
            branch,
            number);
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    for (int part = 0; part < parts.size(); part++) {
      whole.writeBytes(
          sql.open(
              parts.get(part).orElse(null),
              () -> "the snapshot of version " + number,
              "snapshot",
              branch,
              number,
              part,
              parts.size()));
    }
    return whole.toByteArray();
  }

  void deleteAfter(long branch, long number) {
    sql.update(
        "DELETE FROM kb_snapshot WHERE kb = ? AND branch = ? AND number > ?", branch, number);
  }
}
