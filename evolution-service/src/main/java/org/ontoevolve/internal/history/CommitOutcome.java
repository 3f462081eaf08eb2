package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;

/**
 * What came of an operation that was not refused.
 *
 * @param version the version that it made, or else the one that it looked at
 */
public record CommitOutcome(long version, JsonObject report) {
  private static final String COMMITTED = "committed";

  static CommitOutcome of(long version, JsonObject report, boolean committed) {
    JsonObject full = new JsonObject();
    report.asMap().forEach(full::add);
    full.addProperty("version", version);
    full.addProperty(COMMITTED, committed);
    return new CommitOutcome(version, full);
  }

  /** Whether it made the version. */
  public boolean committed() {
    return report.has(COMMITTED) && report.get(COMMITTED).getAsBoolean();
  }
}
