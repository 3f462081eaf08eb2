package org.ontoevolve.internal.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The records of a knowledge base, which all its branches share. A kind is a word in lower case,
 * and a key any text of up to 2,000 bytes. Each call is one transaction.
 */
public final class KbRecords {
  private final KbDatabase database;

  KbRecords(KbDatabase database) {
    this.database = database;
  }

  public Optional<StoredRecord> get(String kind, String key) {
    return database.read(sql -> new RecordRows(sql).get(kind, key));
  }

  public Optional<String> text(String kind, String key) {
    return get(kind, key).map(StoredRecord::text);
  }

  /** Those whose keys start so, in the order of the keys' code points. */
  public List<StoredRecord> list(String kind, String keyPrefix) {
    return database.read(sql -> new RecordRows(sql).list(kind, keyPrefix));
  }

  /** The keys of {@link #list}, without reading the values. */
  public List<String> keys(String kind, String keyPrefix) {
    return database.read(sql -> List.copyOf(new RecordRows(sql).times(kind, keyPrefix).keySet()));
  }

  public void put(String kind, String key, String text) {
    write(List.of(RecordWrite.put(kind, key, text)));
  }

  public void put(String kind, String key, byte[] bytes) {
    write(List.of(RecordWrite.put(kind, key, bytes)));
  }

  /** Writes only if the record has the expected text. Null stands for no record, on either side. */
  public boolean compareAndSet(
      String kind, String key, @Nullable String expected, @Nullable String text) {
    RecordWrite write =
        text == null ? RecordWrite.delete(kind, key) : RecordWrite.put(kind, key, text);
    try {
      write(List.of(write.expecting(expected)));
      return true;
    } catch (RecordChanged e) {
      return false;
    }
  }

  /** Tells whether there was one. */
  public boolean delete(String kind, String key) {
    return database.write(sql -> new RecordRows(sql).write(RecordWrite.delete(kind, key)));
  }

  /** Deletes those last written before a time, and counts them. */
  public int deleteOlderThan(String kind, Instant time) {
    return database.write(sql -> new RecordRows(sql).delete(kind, "", time));
  }

  /** Makes all the writes, or with a {@link RecordChanged} none. */
  public void write(List<RecordWrite> writes) {
    database.change(sql -> writes.forEach(new RecordRows(sql)::write));
  }
}
