package org.ontoevolve.internal.history;

import java.time.Instant;
import java.util.concurrent.CompletableFuture;

/** A task that runs while its client is away. */
public record BackgroundJob(
    String id, Instant submitted, QueuedOperation task, CompletableFuture<CommitOutcome> outcome) {}
