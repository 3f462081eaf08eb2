package org.ontoevolve.internal.rest;

import java.time.Duration;

/**
 * What the service refuses to go beyond.
 *
 * @param uploadBytes the size of a knowledge base, as sent and after decompression
 * @param changeBytes the size of any other body, likewise
 * @param nesting the depth of brackets or XML elements in a body
 * @param queueLength how many writers may wait for one knowledge base
 * @param shutdownTime how long running requests get to finish when the server stops
 */
public record ServerLimits(
    int uploadBytes,
    int changeBytes,
    int nesting,
    Duration solveTime,
    Duration jobTime,
    Duration queryTime,
    int queueLength,
    Duration shutdownTime) {
  private static final int BYTES_PER_EDIT = 16;

  /** A request may make as many edits as a body of the largest size could list. */
  int maxEdits() {
    return changeBytes / BYTES_PER_EDIT;
  }
}
