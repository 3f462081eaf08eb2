package org.ontoevolve.internal.store;

import org.jspecify.annotations.Nullable;

/**
 * What was answered to the request that carried an idempotency key.
 *
 * @param fingerprint tells a repeat of the request from another use of its key
 * @param version the version that the request made, or else the one that it met
 */
public record IdempotencyReceipt(
    String key, String fingerprint, long version, @Nullable String report) {}
