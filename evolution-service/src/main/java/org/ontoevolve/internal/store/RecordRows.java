package org.ontoevolve.internal.store;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ontoevolve.error.InputException;

/**
 * The records of a knowledge base, as a chain in the order of their names. Each row's link names
 * the next, from a first row that is always there. So the row before a name proves that there is no
 * such record, and a lost row or index entry is never taken for an absent record.
 */
final class RecordRows {
  private static final Pattern KIND = Pattern.compile("\\.?[A-Za-z][A-Za-z0-9_.-]{0,63}");

  /** PostgreSQL indexes no name much longer. */
  private static final int MAX_KEY = 2000;

  private static final int PAGE = 1024;

  /** No UTF-8 has the last of these bytes. */
  private static final byte[] FIRST = {0};

  private static final byte[] END = {(byte) 0xFF};

  /** A row without its content. */
  private static final class Link {
    final byte[] name;
    final long written;
    final byte[] next;

    Link(byte[] name, long written, byte[] next) {
      this.name = name;
      this.written = written;
      this.next = next;
    }
  }

  private final KbSql sql;

  RecordRows(KbSql sql) {
    this.sql = sql;
  }

  void begin() {
    insert(new Link(FIRST, 0, END), new byte[0]);
  }

  Optional<StoredRecord> get(String kind, String key) {
    byte[] name = name(kind, key);
    Link floor = floor(name, "<=");
    return Arrays.equals(floor.name, name) ? Optional.of(record(floor)) : Optional.empty();
  }

  List<StoredRecord> list(String kind, String prefix) {
    return range(name(kind, prefix)).stream().map(this::record).toList();
  }

  /** When each was written, by key and in order. */
  Map<String, Instant> times(String kind, String prefix) {
    Map<String, Instant> times = new LinkedHashMap<>();
    for (Link link : range(name(kind, prefix))) {
      times.put(
          ExactText.text(link.name).substring(kind.length() + 1),
          Instant.ofEpochMilli(link.written));
    }
    return times;
  }

  void forEach(Consumer<StoredRecord> action) {
    range(floor(FIRST, "<="), END).forEach(link -> action.accept(record(link)));
  }

  /** Tells whether there was such a record before. */
  boolean write(RecordWrite write) {
    return write(write, Instant.now());
  }

  boolean write(RecordWrite write, Instant time) {
    byte[] name = name(write.kind(), write.key());
    byte[] value = write.value();
    if (value != null && name.length - write.kind().length() - 1 > MAX_KEY) {
      throw new InputException("the key of a " + write.kind() + " has more than 2,000 bytes");
    }
    sql.locked();
    Link floor = floor(name, "<=");
    boolean exists = Arrays.equals(floor.name, name);
    if (write.conditional()
        && !Arrays.equals(write.expected(), exists ? record(floor).bytes() : null)) {
      throw new RecordChanged(write.kind(), write.key());
    }
    if (exists) {
      one(sql.update("DELETE FROM kb_record WHERE kb = ? AND name = ?", (Object) name));
    }
    if (value != null) {
      insert(new Link(name, time.toEpochMilli(), floor.next), value);
    }
    if (exists && value == null) {
      relink(before(name), floor.next);
    } else if (!exists && value != null) {
      relink(floor, name);
    }
    return exists;
  }

  /** Deletes those with a prefix that were written before a time, and counts them. */
  int delete(String kind, String prefix, Instant before) {
    sql.locked();
    int count = 0;
    for (Map.Entry<String, Instant> record : times(kind, prefix).entrySet()) {
      if (record.getValue().isBefore(before)) {
        write(RecordWrite.delete(kind, record.getKey()));
        count++;
      }
    }
    return count;
  }

  private List<Link> range(byte[] prefix) {
    byte[] end = Arrays.copyOf(prefix, prefix.length + 1);
    end[prefix.length] = END[0];
    return range(floor(prefix, "<"), end);
  }

  /** The rows after one, up to a name. */
  private List<Link> range(Link start, byte[] end) {
    List<Link> links = new ArrayList<>();
    Link last = start;
    while (Arrays.compareUnsigned(last.next, end) < 0) {
      List<Link> page = links("name > ? AND name < ? ORDER BY name LIMIT " + PAGE, last.name, end);
      if (page.isEmpty()) {
        throw missing(last.next);
      }
      for (Link link : page) {
        if (!Arrays.equals(link.name, last.next)) {
          throw missing(last.next);
        }
        links.add(link);
        last = link;
      }
    }
    return links;
  }

  /** The last row whose name compares so with this one. */
  private Link floor(byte[] name, String comparison) {
    List<Link> found = links("name " + comparison + " ? ORDER BY name DESC LIMIT 1", (Object) name);
    if (found.isEmpty() || Arrays.compareUnsigned(found.get(0).name, name) > 0) {
      throw new RowMismatch("the first record is missing");
    }
    Link floor = found.get(0);
    int order = Arrays.compareUnsigned(floor.next, name);
    if (order < 0 || (order == 0 && comparison.equals("<="))) {
      throw missing(floor.next);
    }
    return floor;
  }

  private Link before(byte[] name) {
    Link link = floor(name, "<");
    if (!Arrays.equals(link.next, name)) {
      throw new RowMismatch(describe(name) + " is out of place");
    }
    return link;
  }

  private List<Link> links(String condition, Object... values) {
    return sql.query(
        "SELECT name, link FROM kb_record WHERE kb = ? AND " + condition,
        (row, index) -> {
          byte[] name = Objects.requireNonNullElse(row.getBytes(1), END);
          byte[] link =
              sql.open(row.getBytes(2), () -> "the name of a record", column("link", name));
          return new Link(
              name,
              ByteBuffer.wrap(link).getLong(),
              Arrays.copyOfRange(link, Long.BYTES, link.length));
        },
        values);
  }

  private StoredRecord record(Link link) {
    List<byte[]> contents =
        sql.query(
            "SELECT content FROM kb_record WHERE kb = ? AND name = ?",
            (row, index) ->
                sql.open(
                    row.getBytes(1),
                    () -> describe(link.name),
                    column("content", link.name),
                    link.written),
            (Object) link.name);
    if (contents.size() != 1) {
      throw missing(link.name);
    }
    String[] name = ExactText.text(link.name).split("\0", 2);
    return new StoredRecord(name[0], name[1], contents.get(0), Instant.ofEpochMilli(link.written));
  }

  private void insert(Link link, byte[] content) {
    sql.update(
        "INSERT INTO kb_record (kb, name, link, content) VALUES (?, ?, ?, ?)",
        link.name,
        sealed(link, link.next),
        sql.seal(content, column("content", link.name), link.written));
  }

  private void relink(Link link, byte[] next) {
    one(
        sql.connection()
            .update(
                "UPDATE kb_record SET link = ? WHERE kb = ? AND name = ?",
                sealed(link, next),
                sql.kb().id(),
                link.name));
  }

  private byte[] sealed(Link link, byte[] next) {
    return sql.seal(
        ByteBuffer.allocate(Long.BYTES + next.length).putLong(link.written).put(next).array(),
        column("link", link.name));
  }

  private static void one(int rows) {
    if (rows != 1) {
      throw new RowMismatch("a record cannot be found by its name");
    }
  }

  private static String column(String column, byte[] name) {
    return column + HexFormat.of().formatHex(name);
  }

  private static byte[] name(String kind, String key) {
    if (!KIND.matcher(kind).matches()) {
      throw new IllegalArgumentException("a record has no valid kind");
    }
    return ExactText.bytes(kind + "\0" + key);
  }

  private static RowMismatch missing(byte[] name) {
    return new RowMismatch(describe(name) + " is missing");
  }

  /** Without its key, which is a user's text and would end up in the log. */
  private static String describe(byte[] name) {
    return "a record of the kind " + ExactText.text(name).split("\0", 2)[0];
  }
}
