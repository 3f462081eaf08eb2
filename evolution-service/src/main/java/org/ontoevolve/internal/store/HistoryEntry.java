package org.ontoevolve.internal.store;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the history is to say about a commit.
 *
 * @param kind a word such as create, replace, change, repair, restore, constraints or ordering
 * @param effective when the change took effect, if its author says so
 * @param report the answer to the request, as JSON
 * @param setup the setup from this version on, if it changes
 * @param key leaves a {@link IdempotencyReceipt} in the same transaction
 */
public record HistoryEntry(
    String kind,
    String author,
    String message,
    @Nullable Instant effective,
    @Nullable RequestText request,
    @Nullable String report,
    @Nullable KbSetup setup,
    @Nullable Key key) {
  /** An idempotency key, with a fingerprint of the request that carried it. */
  public record Key(String value, String fingerprint) {}

  /** An entry with none of the optional parts. */
  public static HistoryEntry of(String kind, String author, String message) {
    return new HistoryEntry(kind, author, message, null, null, null, null, null);
  }

  public HistoryEntry withEffective(@Nullable Instant time) {
    return new HistoryEntry(kind, author, message, time, request, report, setup, key);
  }

  public HistoryEntry withRequest(String text, String mediaType) {
    return new HistoryEntry(
        kind, author, message, effective, new RequestText(text, mediaType), report, setup, key);
  }

  public HistoryEntry withReport(String json) {
    return new HistoryEntry(kind, author, message, effective, request, json, setup, key);
  }

  public HistoryEntry withSetup(KbSetup newSetup) {
    return new HistoryEntry(kind, author, message, effective, request, report, newSetup, key);
  }

  public HistoryEntry withKey(String value, String fingerprint) {
    return new HistoryEntry(
        kind, author, message, effective, request, report, setup, new Key(value, fingerprint));
  }
}
