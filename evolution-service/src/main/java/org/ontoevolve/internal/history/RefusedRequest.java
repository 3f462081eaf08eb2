package org.ontoevolve.internal.history;

import com.google.gson.JsonObject;

/** A request that is well formed, but cannot be met. Nothing has changed. */
public final class RefusedRequest extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why a request is refused. */
  public enum Reason {
    NOT_FOUND,
    FORBIDDEN,
    CONFLICT,
    STALE,
    BUSY,
    OUT_OF_TIME
  }

  private final Reason reason;
  private final transient JsonObject report;

  public RefusedRequest(Reason reason, String message) {
    this(reason, message, new JsonObject());
  }

  public RefusedRequest(Reason reason, String message, JsonObject report) {
    super(message);
    this.reason = reason;
    this.report = report;
  }

  /** A refusal whose report names the latest version. */
  static RefusedRequest at(KbSnapshot head, Reason reason, String message, JsonObject report) {
    report.addProperty("version", head.version());
    return new RefusedRequest(reason, message, report);
  }

  static RefusedRequest noSuchKb(String name) {
    return new RefusedRequest(Reason.NOT_FOUND, "there is no knowledge base '" + name + "'");
  }

  static RefusedRequest noSuchBranch(String kb, String branch) {
    return new RefusedRequest(Reason.NOT_FOUND, "'" + kb + "' has no branch '" + branch + "'");
  }

  static RefusedRequest stopping() {
    return new RefusedRequest(Reason.BUSY, "the server is stopping");
  }

  public Reason reason() {
    return reason;
  }

  /** What was found out on the way, which may be nothing. */
  public JsonObject report() {
    return report;
  }
}
