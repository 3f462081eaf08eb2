package org.ontoevolve.internal.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.fact.Kind;
import org.ontoevolve.internal.fact.Vocabulary;
import org.ontoevolve.internal.rdf.Terms;

/** The track of each named class and property that the history has had. */
final class Tracks {
  private final Terms terms;
  private final Individuals individuals;
  private final Map<Node, Track> classes = new HashMap<>();
  private final Map<Node, Track> properties = new HashMap<>();
  private final List<Track> touched = new ArrayList<>();

  Tracks(Terms terms, Individuals individuals) {
    this.terms = terms;
    this.individuals = individuals;
  }

  /** The term's track, which is made if need be. A blank or built-in term has none. */
  @Nullable Track declare(Kind kind, Node term) {
    return term.isURI() && !Vocabulary.isBuiltIn(term)
        ? (kind == Kind.CLASS ? classes : properties)
            .computeIfAbsent(term, unused -> new Track(kind, term, terms.intern(term)))
        : null;
  }

  boolean has(Node term) {
    return classes.containsKey(term) || properties.containsKey(term);
  }

  Stream<Track> all() {
    return Stream.concat(classes.values().stream(), properties.values().stream());
  }

  /** Counts reasons for a fact: triples that state it or imply it. */
  void count(Track track, int subject, int value, int change) {
    individuals.describe(subject, change);
    if (track.kind == Kind.PROPERTY && !terms.node(value).isLiteral()) {
      individuals.mention(value, change);
    }
    if (track.count(subject, value, change)) {
      touched.add(track);
    }
  }

  /** Ends a step. */
  void settle(int step) {
    touched.forEach(track -> track.settle(step, terms, individuals));
    touched.clear();
  }
}
