package org.ontoevolve.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * A change to one record.
 *
 * @param value null deletes it
 * @param conditional whether it must now hold {@code expected}, or for null be absent
 */
@SuppressWarnings("ArrayRecordComponent") // A record may be a whole file, so it is not copied.
public record RecordWrite(
    String kind,
    String key,
    byte @Nullable [] value,
    boolean conditional,
    byte @Nullable [] expected) {
  public static RecordWrite put(String kind, String key, byte[] value) {
    return new RecordWrite(kind, key, value, false, null);
  }

  public static RecordWrite put(String kind, String key, String text) {
    return put(kind, key, ExactText.bytes(text));
  }

  public static RecordWrite delete(String kind, String key) {
    return new RecordWrite(kind, key, null, false, null);
  }

  /**
   * The same, but a {@link RecordChanged} unless the record has this text, or for null is absent.
   */
  public RecordWrite expecting(@Nullable String text) {
    return new RecordWrite(kind, key, value, true, text == null ? null : ExactText.bytes(text));
  }
}
