package org.ontoevolve.internal.store;

import java.time.Instant;

/** A text or bytes that a knowledge base keeps beside its history. */
@SuppressWarnings("ArrayRecordComponent") // A record may be a whole file, so it is not copied.
public record StoredRecord(String kind, String key, byte[] bytes, Instant written) {
  public String text() {
    return ExactText.text(bytes);
  }

  /** Whether backups leave it out: the kinds preview and job, and those such as job-cancel. */
  public boolean isTransient() {
    return kind.matches("(preview|job)s?(-.*)?");
  }
}
