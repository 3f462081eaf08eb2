package org.ontoevolve.internal.store;

import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;

/**
 * Any line of a backup after the first, of either format. docs/backup.md says which components go
 * together; their names are part of the format.
 */
record BackupLine(
    @Nullable LeftOutKb leftOut,
    @Nullable String kb,
    @Nullable List<RegisteredQuery> queries,
    @Nullable Quad quad,
    @Nullable VersionRecord step,
    @Nullable String digest,
    @Nullable BranchSummary branch,
    @Nullable EncodedRecord record,
    @Nullable IdempotencyReceipt receipt,
    @Nullable Integer end,
    @Nullable String sha256) {
  /** The name of the first line's only member, whose value is the format. */
  static final String HEADER = "ontoevolve-backup";

  static final int FORMAT = 2;

  record LeftOutKb(String name, String reason) {
    LeftOutKb {
      KbStore.checkName(name);
      Objects.requireNonNull(reason);
    }
  }

  record EncodedRecord(String kind, String key, Instant written, String base64) {
    EncodedRecord {
      Stream.of(kind, key, written, base64).forEach(Objects::requireNonNull);
    }

    static EncodedRecord of(StoredRecord record) {
      return new EncodedRecord(
          record.kind(),
          record.key(),
          record.written(),
          Base64.getEncoder().encodeToString(record.bytes()));
    }

    StoredRecord decode() {
      return new StoredRecord(kind, key, Base64.getDecoder().decode(base64), written);
    }
  }
}
