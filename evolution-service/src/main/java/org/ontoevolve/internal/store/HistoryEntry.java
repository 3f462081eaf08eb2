package org.ontoevolve.internal.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.Patch;

/**
 * What the history is to say about a commit.
 *
 * @param kind a word such as create, replace, change, repair, restore, constraints or ordering
 * @param effective when the change took effect, if its author says so
 * @param report the answer to the request, as JSON
 * @param setup the setup from this version on, if it changes
 * @param key leaves a {@link IdempotencyReceipt} in the same transaction
 * @param writes are made in the same transaction
 */
public record HistoryEntry(
    String kind,
    String author,
    String message,
    @Nullable Instant effective,
    @Nullable RequestText request,
    @Nullable String report,
    @Nullable KbSetup setup,
    @Nullable Key key,
    @Nullable MergeSource merged,
    List<RecordWrite> writes) {
  /** An idempotency key, with a fingerprint of the request that carried it. */
  public record Key(String value, String fingerprint) {}

  /** An entry that merges nothing and writes no records. */
  public HistoryEntry(
      String kind,
      String author,
      String message,
      @Nullable Instant effective,
      @Nullable RequestText request,
      @Nullable String report,
      @Nullable KbSetup setup,
      @Nullable Key key) {
    this(kind, author, message, effective, request, report, setup, key, null, List.of());
  }

  /** An entry with none of the optional parts. */
  public static HistoryEntry of(String kind, String author, String message) {
    return new HistoryEntry(kind, author, message, null, null, null, null, null);
  }

  public HistoryEntry withEffective(@Nullable Instant time) {
    return new HistoryEntry(
        kind, author, message, time, request, report, setup, key, merged, writes);
  }

  public HistoryEntry withRequest(String text, String mediaType) {
    RequestText sent = new RequestText(text, mediaType);
    return new HistoryEntry(
        kind, author, message, effective, sent, report, setup, key, merged, writes);
  }

  public HistoryEntry withReport(String json) {
    return new HistoryEntry(
        kind, author, message, effective, request, json, setup, key, merged, writes);
  }

  public HistoryEntry withSetup(KbSetup newSetup) {
    return new HistoryEntry(
        kind, author, message, effective, request, report, newSetup, key, merged, writes);
  }

  public HistoryEntry withKey(String value, String fingerprint) {
    Key given = new Key(value, fingerprint);
    return new HistoryEntry(
        kind, author, message, effective, request, report, setup, given, merged, writes);
  }

  /** Says that the commit merges a version of another branch, where later merges then start. */
  public HistoryEntry withMerged(StoredKb branch, long version) {
    MergeSource source = new MergeSource(branch.branchId(), branch.branchName(), version);
    return new HistoryEntry(
        kind, author, message, effective, request, report, setup, key, source, writes);
  }

  /** With these writes after those that it has. */
  public HistoryEntry withWrites(List<RecordWrite> more) {
    List<RecordWrite> all = Stream.concat(writes.stream(), more.stream()).toList();
    return new HistoryEntry(
        kind, author, message, effective, request, report, setup, key, merged, all);
  }

  /** The version that this entry describes, made now but not before the one that it follows. */
  VersionRecord version(long number, Instant notBefore, @Nullable Patch patch, int added) {
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    VersionSummary summary =
        new VersionSummary(
            number,
            now.isBefore(notBefore) ? notBefore : now,
            effective,
            kind,
            author,
            message,
            added,
            patch == null ? 0 : patch.deleted().size());
    return new VersionRecord(summary, patch, request, report, setup, merged);
  }

  /** Its writes, and that of its receipt. */
  List<RecordWrite> writesOn(long branch, long number) {
    if (key == null) {
      return writes;
    }
    IdempotencyReceipt receipt =
        new IdempotencyReceipt(key.value(), key.fingerprint(), number, report);
    return withWrites(List.of(BranchRecords.RECEIPTS.write(branch, key.value(), receipt))).writes();
  }
}
