package org.ontoevolve.internal.benchmark.service;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A client whose every change adds a class of its own and deletes the one before. */
final class WritingClient {
  static final String KB = "/kbs/edited";
  static final String ROOT = "<urn:benchmark:root>";

  private final int number;
  private final Map<Long, PatchLines> acknowledged;
  private int next;

  /** It notes the patch that each acknowledged version must have in the map. */
  WritingClient(int number, Map<Long, PatchLines> acknowledged) {
    this.number = number;
    this.acknowledged = acknowledged;
  }

  /** The patch of the change that has had no answer yet. */
  PatchLines pending() {
    return new PatchLines(triples(next), next == 0 ? Set.of() : triples(next - 1));
  }

  /** Sends the pending change, always with the same key, and tells whether its version is new. */
  boolean send(BenchmarkClient client) throws IOException, InterruptedException {
    // The deletion names only the declaration, so that each version has side-effects.
    PatchLines change =
        new PatchLines(
            new TreeSet<>(triples(next)),
            next == 0 ? Set.of() : Set.of(PatchLines.declaration(term(next - 1))));
    String answer = client.post(KB + "/changes", change.json(), number + "-" + next);
    long version = JsonParser.parseString(answer).getAsJsonObject().get("version").getAsLong();
    boolean fresh = acknowledged.putIfAbsent(version, pending()) == null;
    next++;
    return fresh;
  }

  private Set<String> triples(int change) {
    return Set.of(
        PatchLines.declaration(term(change)),
        PatchLines.link(term(change), ROOT),
        PatchLines.label(term(change), "class " + change));
  }

  private String term(int change) {
    return "<urn:benchmark:" + number + ":" + change + ">";
  }
}
