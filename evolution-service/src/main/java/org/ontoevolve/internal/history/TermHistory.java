package org.ontoevolve.internal.history;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.change.NetChange;
import org.ontoevolve.internal.kb.FactTriples;
import org.ontoevolve.internal.kb.WrittenQuads;
import org.ontoevolve.internal.rdf.ImportGraphs;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.store.VersionSummary;

/** One term's past: when each triple that mentions it was written, and who changed it and why. */
public final class TermHistory {
  /** The versions from one up to, but without, another; that is 0 while the triple is there. */
  private record Interval(long from, long until) {}

  private final VersionTimeline timeline;
  private final Node term;

  /** How many graphs write each triple, in the version that the walk has come back to. */
  private final Map<Triple, Integer> copies = new HashMap<>();

  private final Map<Triple, Long> ends = new HashMap<>();
  private final SortedMap<Triple, Deque<Interval>> intervals =
      new TreeMap<>(NetChange.TRIPLE_ORDER);
  private final Deque<JsonObject> changes = new ArrayDeque<>();

  private TermHistory(VersionTimeline timeline, Node term) {
    this.timeline = timeline;
    this.term = term;
  }

  /** The past up to a snapshot, or nothing if no version has mentioned the term. */
  public static Optional<JsonObject> of(VersionTimeline timeline, KbSnapshot last, Node term) {
    TermHistory life = new TermHistory(timeline, term);
    WrittenQuads quads = last.kb().quads();
    int id = quads.terms().find(term);
    if (id != TermDictionary.NONE) {
      IntStream.concat(quads.about(id), quads.using(id))
          .distinct()
          .mapToObj(quads::quad)
          .filter(quad -> !ImportGraphs.isImport(quad.getGraph()))
          .map(Quad::asTriple)
          .filter(life::mentions)
          .forEach(triple -> life.copies.merge(triple, 1, Integer::sum));
    }
    // Only the latest graph is stored whole, so the cheap way is backward.
    List<VersionSummary> versions = timeline.versions(1, last.version());
    for (int at = versions.size() - 1; at >= 0; at--) {
      life.undo(versions.get(at));
    }
    return life.changes.isEmpty() ? Optional.empty() : Optional.of(life.json());
  }

  private void undo(VersionSummary version) {
    long number = version.number();
    Map<Triple, Integer> net = new HashMap<>();
    if (number == 1) {
      net.putAll(copies);
    } else {
      Patch patch = timeline.patch(number);
      triples(patch.added()).forEach(triple -> net.merge(triple, 1, Integer::sum));
      triples(patch.deleted()).forEach(triple -> net.merge(triple, -1, Integer::sum));
    }
    SortedMap<Triple, Boolean> edits = new TreeMap<>(NetChange.TRIPLE_ORDER);
    net.forEach(
        (triple, change) -> {
          int after = copies.getOrDefault(triple, 0);
          int before = after - change;
          copies.put(triple, before);
          if (before == 0 && after > 0) {
            intervals
                .computeIfAbsent(triple, unused -> new ArrayDeque<>(1))
                .addFirst(new Interval(number, ends.getOrDefault(triple, 0L)));
            edits.put(triple, true);
          } else if (before > 0 && after == 0) {
            ends.put(triple, number);
            edits.put(triple, false);
          }
        });
    tell(version, edits);
  }

  /** Notes a version that wrote triples of the term, or whose side-effects reached it. */
  private void tell(VersionSummary version, SortedMap<Triple, Boolean> edits) {
    Map<String, JsonObject> effects = sideEffects(version.number());
    JsonArray list = new JsonArray();
    edits.forEach(
        (triple, added) -> {
          JsonObject effect = effects.remove(NTriples.line(FactTriples.inRdfs(triple)));
          list.add(edit(added ? "add" : "delete", NTriples.line(triple), true, effect));
        });
    effects.forEach(
        (line, effect) -> list.add(edit(effect.get("edit").getAsString(), line, false, effect)));
    if (!list.isEmpty()) {
      JsonObject change = VersionReports.summary(version);
      change.add("edits", list);
      changes.addFirst(change);
    }
  }

  private static JsonObject edit(
      String edit, String triple, boolean written, @Nullable JsonObject effect) {
    JsonObject json = new JsonObject();
    json.addProperty("edit", edit);
    json.addProperty("triple", triple);
    json.addProperty("written", written);
    if (effect != null) {
      Stream.of("constraint", "description", "cause")
          .filter(effect::has)
          .forEach(field -> json.add(field, effect.get(field)));
    }
    return json;
  }

  /** A version's side-effects that mention the term, by their triples. */
  private Map<String, JsonObject> sideEffects(long version) {
    Map<String, JsonObject> effects = new LinkedHashMap<>();
    JsonObject report = timeline.report(version);
    JsonObject descriptions = report.getAsJsonObject("descriptions");
    if (!report.has("sideEffects") || descriptions == null) {
      return effects;
    }
    String name = NTriples.term(term);
    for (JsonElement element : report.getAsJsonArray("sideEffects")) {
      JsonObject effect = element.getAsJsonObject();
      String line = effect.get("triple").getAsString();
      if (List.of(line.substring(0, line.lastIndexOf(" .")).split(" ", 3)).contains(name)) {
        effect.add("description", descriptions.get(effect.get("constraint").getAsString()));
        effects.put(line, effect);
      }
    }
    return effects;
  }

  private Stream<Triple> triples(List<Quad> quads) {
    return quads.stream().map(Quad::asTriple).filter(this::mentions);
  }

  private boolean mentions(Triple triple) {
    return triple.getSubject().equals(term)
        || triple.getPredicate().equals(term)
        || triple.getObject().equals(term);
  }

  private JsonObject json() {
    JsonArray facts = new JsonArray();
    intervals.forEach(
        (triple, spans) -> {
          JsonArray list = new JsonArray();
          spans.forEach(span -> list.add(json(span)));
          JsonObject fact = new JsonObject();
          fact.addProperty("triple", NTriples.line(triple));
          fact.add("intervals", list);
          facts.add(fact);
        });
    JsonArray told = new JsonArray();
    changes.forEach(told::add);
    JsonObject json = new JsonObject();
    json.addProperty("term", NTriples.term(term));
    json.add("facts", facts);
    json.add("changes", told);
    return json;
  }

  private JsonObject json(Interval interval) {
    JsonObject json = new JsonObject();
    json.addProperty("fromVersion", interval.from());
    json.addProperty("from", timeline.moments().start(interval.from()).toString());
    if (interval.until() > 0) {
      json.addProperty("untilVersion", interval.until());
      json.addProperty("until", timeline.moments().start(interval.until()).toString());
    }
    return json;
  }
}
