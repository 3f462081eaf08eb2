package org.ontoevolve.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.jdbc.core.RowMapper;

/**
 * A connection at work on one knowledge base. It seals values: a sealed value ends in 64 bits of
 * checksum that also cover the knowledge base, the column and the row's keys, so none can stand for
 * another.
 */
final class KbSql {
  private static final int SEAL = Long.BYTES;

  private final SqlConnection connection;
  private final KbIdentity kb;
  private final boolean snapshot;
  private boolean locked;
  private int steps;

  KbSql(SqlConnection connection, KbIdentity kb, boolean snapshot) {
    this.connection = connection;
    this.kb = kb;
    this.snapshot = snapshot;
  }

  KbIdentity kb() {
    return kb;
  }

  SqlConnection connection() {
    return connection;
  }

  /** Whether it sees one moment, and so perhaps not the latest commits. */
  boolean isSnapshot() {
    return snapshot;
  }

  /** Runs a statement whose first parameter, which is left out here, is the knowledge base. */
  int update(String sql, Object... values) {
    return connection.update(sql, withKb(values));
  }

  /** As {@link #update}. */
  <T> List<T> query(String sql, RowMapper<T> mapper, Object... values) {
    return connection.query(sql, mapper, withKb(values));
  }

  private Object[] withKb(Object[] values) {
    Object[] all = new Object[values.length + 1];
    all[0] = kb.id();
    System.arraycopy(values, 0, all, 1, values.length);
    return all;
  }

  void insertKb() {
    try {
      update(
          "INSERT INTO kb (id, name, writes, seal) VALUES (?, ?, 0, ?)",
          kb.name(),
          seal(kb.name().getBytes(UTF_8), "kb"));
    } catch (DuplicateKeyException e) {
      throw kb.taken();
    }
    locked = true;
  }

  /** Whether the knowledge base has its row, which must then be sound. */
  boolean exists() {
    List<Boolean> sound =
        query(
            "SELECT name, seal FROM kb WHERE id = ?",
            (row, index) ->
                kb.name().equals(row.getString(1))
                    && Arrays.equals(row.getBytes(2), seal(kb.name().getBytes(UTF_8), "kb")));
    if (sound.contains(false)) {
      throw new RowMismatch("its name fails its checksum");
    }
    return !sound.isEmpty();
  }

  /**
   * Takes the lock that orders all changes to records, snapshots and the set of branches, until the
   * transaction ends. A branch's row is locked before it, never after.
   */
  KbSql locked() {
    if (!locked) {
      count(1);
      step();
      locked = true;
    }
    return this;
  }

  /** Raises the count of writes. */
  void count(long writes) {
    if (connection.update("UPDATE kb SET writes = writes + ? WHERE id = ?", writes, kb.id()) != 1) {
      throw new RowMismatch("its name is missing");
    }
  }

  long writes() {
    return connection.number("SELECT writes FROM kb WHERE id = ?", kb.id());
  }

  /** A number that no transaction lowers, and that each raises by its {@link #steps}. */
  long progress() {
    return writes()
        + connection.number("SELECT SUM(head - base) FROM kb_branch WHERE kb = ?", kb.id());
  }

  void step() {
    steps++;
  }

  int steps() {
    return steps;
  }

  byte[] seal(byte[] value, String column, long... keys) {
    byte[] sealed = Arrays.copyOf(value, value.length + SEAL);
    ByteBuffer.wrap(sealed).putLong(value.length, checksum(value, value.length, column, keys));
    return sealed;
  }

  /** The value inside a sealed one. The subject names it if it fails. */
  byte[] open(byte @Nullable [] sealed, Supplier<String> subject, String column, long... keys) {
    int length = sealed == null ? -1 : sealed.length - SEAL;
    if (sealed == null
        || length < 0
        || ByteBuffer.wrap(sealed).getLong(length) != checksum(sealed, length, column, keys)) {
      throw new RowMismatch(subject.get() + " fails its checksum");
    }
    return Arrays.copyOf(sealed, length);
  }

  private long checksum(byte[] value, int length, String column, long[] keys) {
    byte[] place = ExactText.bytes(kb.id() + column);
    ByteBuffer numbers = ByteBuffer.allocate(Long.BYTES * (keys.length + 1)).putLong(length);
    for (long key : keys) {
      numbers.putLong(key);
    }
    long sum = 0;
    for (java.util.zip.Checksum crc : List.of(new CRC32C(), new CRC32())) {
      crc.update(numbers.array());
      crc.update(place);
      crc.update(value, 0, length);
      sum = (sum << Integer.SIZE) | crc.getValue();
    }
    return sum;
  }
}
