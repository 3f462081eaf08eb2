package org.ontoevolve.internal.dynamics;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.fact.BuiltInTerms;
import org.ontoevolve.internal.fact.TermKind;
import org.ontoevolve.internal.rdf.TermDictionary;

/**
 * Turns written types and links into all that RDF Schema implies of them. So a physician is a
 * person throughout, whether or not a version happens to write it.
 */
final class ImpliedAssertions {
  /**
   * What a triple with some class or property implies.
   *
   * @param links the property and those above it
   * @param subjectTypes the class and those above it, or the domains
   * @param objectTypes the ranges
   */
  private record Reach(
      Set<TermActivity> links, Set<TermActivity> subjectTypes, Set<TermActivity> objectTypes) {}

  /** The written triples with one class or property. */
  private static final class Source {
    final TermActivity track;
    final Long2IntOpenHashMap triples = new Long2IntOpenHashMap(2);
    Reach reach = new Reach(Set.of(), Set.of(), Set.of());

    Source(TermActivity track) {
      this.track = track;
    }
  }

  private record Edges(TermActivity from, Node predicate) {}

  private final TermDictionary terms;
  private final TermActivities tracks;
  private final Map<TermActivity, Source> sources = new HashMap<>();

  /** The schema, with the number of graphs that write each triple. */
  private final Map<Edges, Map<TermActivity, Integer>> schema = new HashMap<>();

  /** The sources whose reach was found by following these edges. */
  private final Map<Edges, Set<Source>> readers = new HashMap<>();

  private Set<Source> stale = new LinkedHashSet<>();

  ImpliedAssertions(TermDictionary terms, TermActivities tracks) {
    this.terms = terms;
    this.tracks = tracks;
  }

  /** Counts a written type or link. */
  void count(TermKind kind, Node term, Node subject, Node object, int change) {
    TermActivity track = tracks.declare(kind, term);
    if (track == null) {
      return;
    }
    Source source = sources.get(track);
    if (source == null) {
      source = new Source(track);
      sources.put(track, source);
      stale.add(source);
    }
    long pair = TermActivity.pair(terms.intern(subject), terms.intern(object));
    if (source.triples.addTo(pair, change) + change == 0) {
      source.triples.remove(pair);
    }
    imply(source.reach, pair, change);
  }

  /** Counts a triple of the hierarchies, or a domain or range. */
  void countEdge(Triple triple, int change) {
    Node predicate = triple.getPredicate();
    TermActivity from =
        tracks.declare(
            predicate.equals(BuiltInTerms.SUB_CLASS_OF) ? TermKind.CLASS : TermKind.PROPERTY,
            triple.getSubject());
    TermActivity to =
        tracks.declare(
            predicate.equals(BuiltInTerms.SUB_PROPERTY_OF) ? TermKind.PROPERTY : TermKind.CLASS,
            triple.getObject());
    if (from != null && to != null) {
      Edges edges = new Edges(from, predicate);
      schema
          .computeIfAbsent(edges, unused -> new HashMap<>())
          .merge(to, change, (old, more) -> old + more == 0 ? null : old + more);
      stale.addAll(Objects.requireNonNullElse(readers.remove(edges), Set.of()));
    }
  }

  /** Ends a step: where the schema has changed what a source implies, its triples count anew. */
  void settle() {
    for (Source source : stale) {
      Reach old = source.reach;
      Reach now = reach(source);
      source.reach = now;
      if (!now.equals(old)) {
        for (Long2IntMap.Entry triple : source.triples.long2IntEntrySet()) {
          imply(now, triple.getLongKey(), triple.getIntValue());
          imply(old, triple.getLongKey(), -triple.getIntValue());
        }
      }
    }
    stale = new LinkedHashSet<>();
  }

  private void imply(Reach reach, long pair, int change) {
    int subject = TermActivity.subject(pair);
    int object = TermActivity.value(pair);
    reach.links().forEach(property -> tracks.count(property, subject, object, change));
    reach.subjectTypes().forEach(type -> tracks.count(type, subject, type.id, change));
    if (!terms.node(object).isLiteral()) {
      reach.objectTypes().forEach(type -> tracks.count(type, object, type.id, change));
    }
  }

  private Reach reach(Source source) {
    List<TermActivity> own = List.of(source.track);
    if (source.track.kind == TermKind.CLASS) {
      return new Reach(Set.of(), upward(source, own, BuiltInTerms.SUB_CLASS_OF), Set.of());
    }
    Set<TermActivity> links = upward(source, own, BuiltInTerms.SUB_PROPERTY_OF);
    return new Reach(
        links,
        upward(source, follow(source, links, BuiltInTerms.DOMAIN), BuiltInTerms.SUB_CLASS_OF),
        upward(source, follow(source, links, BuiltInTerms.RANGE), BuiltInTerms.SUB_CLASS_OF));
  }

  private Set<TermActivity> upward(Source reader, List<TermActivity> start, Node predicate) {
    Set<TermActivity> found = new HashSet<>();
    List<TermActivity> layer = start;
    while (!layer.isEmpty()) {
      layer = follow(reader, layer.stream().filter(found::add).toList(), predicate);
    }
    return found;
  }

  private List<TermActivity> follow(Source reader, Collection<TermActivity> from, Node predicate) {
    List<TermActivity> found = new ArrayList<>();
    for (TermActivity track : from) {
      Edges edges = new Edges(track, predicate);
      readers.computeIfAbsent(edges, unused -> new HashSet<>()).add(reader);
      found.addAll(schema.getOrDefault(edges, Map.of()).keySet());
    }
    return found;
  }
}
