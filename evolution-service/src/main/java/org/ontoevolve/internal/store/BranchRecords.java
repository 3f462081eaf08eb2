package org.ontoevolve.internal.store;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A kind of record that each branch has for itself, as JSON. Its keys start with the branch's id.
 */
record BranchRecords<T>(String kind, Class<T> type) {
  static final BranchRecords<IdempotencyReceipt> RECEIPTS =
      new BranchRecords<>("receipt", IdempotencyReceipt.class);
  static final BranchRecords<RegisteredQuery> QUERIES =
      new BranchRecords<>("query", RegisteredQuery.class);

  static String prefix(long branch) {
    return branch + "/";
  }

  Optional<T> get(KbSql sql, long branch, String key) {
    return new RecordRows(sql).get(kind, prefix(branch) + key).map(this::value);
  }

  List<T> list(KbSql sql, long branch) {
    return new RecordRows(sql).list(kind, prefix(branch)).stream().map(this::value).toList();
  }

  RecordWrite write(long branch, String key, @Nullable T value) {
    return value == null
        ? RecordWrite.delete(kind, prefix(branch) + key)
        : RecordWrite.put(kind, prefix(branch) + key, StoreJson.write(value));
  }

  void clear(KbSql sql, long branch) {
    new RecordRows(sql).delete(kind, prefix(branch), Instant.MAX);
  }

  T value(StoredRecord record) {
    return StoreJson.read(record.text(), type);
  }
}
