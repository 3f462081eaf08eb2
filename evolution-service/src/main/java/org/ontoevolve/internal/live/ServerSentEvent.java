package org.ontoevolve.internal.live;

import com.google.gson.JsonObject;
import org.jspecify.annotations.Nullable;

/** One block of a stream of server-sent events, with the empty line that ends it. */
record ServerSentEvent(String text) {
  static final ServerSentEvent HEARTBEAT = new ServerSentEvent(": heartbeat\n\n");

  /** Compact JSON has no line end, so users' text cannot start a field of its own. */
  static ServerSentEvent of(String id, String type, JsonObject data) {
    return new ServerSentEvent("id: " + id + "\nevent: " + type + "\ndata: " + data + "\n\n");
  }

  /** Moves the place from which a client will resume, and tells its program nothing. */
  static ServerSentEvent mark(String id) {
    return new ServerSentEvent("id: " + id + "\n\n");
  }

  /** The last of a stream. Only a failure has a problem. */
  static ServerSentEvent end(String reason, @Nullable JsonObject problem) {
    JsonObject data = new JsonObject();
    data.addProperty("reason", reason);
    if (problem != null) {
      data.add("problem", problem);
    }
    return new ServerSentEvent("event: end\ndata: " + data + "\n\n");
  }
}
