package org.ontoevolve.internal.history;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** What the history is told about a version. An empty text is one that was not given. */
public record CommitNotes(String author, String message, @Nullable Instant effective) {
  /** These notes, with those of the preview where they have none. */
  CommitNotes or(CommitNotes earlier) {
    return new CommitNotes(
        author.isEmpty() ? earlier.author : author,
        message.isEmpty() ? earlier.message : message,
        effective == null ? earlier.effective : effective);
  }
}
