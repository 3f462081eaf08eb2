package org.ontoevolve.internal.stability;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.ontoevolve.internal.rdf.TermDictionary;
import org.ontoevolve.internal.stability.SchemaDynamics.IriChange;
import org.ontoevolve.internal.stability.SchemaDynamics.IriEvidence;
import org.ontoevolve.internal.stability.SchemaDynamics.NamedVersion;

/**
 * Pairs the terms that go out of use with those that come into use, where they plainly are the
 * same. A pair needs each to have no other candidate, so a split or a merge makes none.
 */
final class IriMatcher {
  /** A namespace ends in a separator, or like OBO's in an underscore before a number. */
  private static final Pattern NAMESPACE = Pattern.compile("(?s).*[/#:](?:[A-Za-z]+_(?=[0-9]+$))?");

  /** An IRI up to a code such as the E22 of E22_Man-Made_Object. */
  private static final Pattern CODE =
      Pattern.compile("(?s).*[/#][A-Z]+[0-9]+[a-z]*_(?=\\p{L}[^/#]*$)");

  private static final Pattern SAME =
      Pattern.compile("replaces|supersedes|equivalentClass|equivalentProperty|sameAs|exactMatch");

  private final SchemaVersion before;
  private final SchemaVersion after;
  private final NamedVersion version;
  private final Set<Node> gone;
  private final Set<Node> come;
  private final List<IriChange> changes = new ArrayList<>();

  private IriMatcher(SchemaVersion before, SchemaVersion after, NamedVersion version) {
    this.before = before;
    this.after = after;
    this.version = version;
    this.gone = usedOnlyBy(before, after);
    this.come = usedOnlyBy(after, before);
  }

  /** The IRIs that changed. Where a namespace moved, they include those that are no terms. */
  static List<IriChange> between(
      SchemaVersion before,
      SchemaVersion after,
      NamedVersion version,
      UnaryOperator<Node> identity) {
    IriMatcher matcher = new IriMatcher(before, after, version);
    if (!matcher.gone.isEmpty() && !matcher.come.isEmpty()) {
      matcher.matchNamespaces();
      matcher.matchBy(term -> Optional.of(identity.apply(term)), IriEvidence.RETURN);
      // To put an obsolete term back in another's place is no change of IRI.
      matcher.come.removeIf(before.terms()::containsKey);
      matcher.matchStated();
      matcher.matchBy(term -> start(CODE, term), IriEvidence.CODE);
    }
    return matcher.changes;
  }

  private static Set<Node> usedOnlyBy(SchemaVersion one, SchemaVersion other) {
    return one.terms().keySet().stream()
        .filter(term -> one.uses(term) && !other.uses(term))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** A namespace has moved if most of its terms, and two at least, went to one other. */
  private void matchNamespaces() {
    Map<String, List<Node>> comeByName =
        come.stream().collect(Collectors.groupingBy(IriMatcher::local));
    Map<String, Long> sizes =
        before.terms().keySet().stream()
            .filter(before::uses)
            .collect(Collectors.groupingBy(IriMatcher::namespace, Collectors.counting()));
    Map<String, Map<String, Integer>> votes = new TreeMap<>();
    for (Node old : gone) {
      for (Node next : comeByName.getOrDefault(local(old), List.of())) {
        votes
            .computeIfAbsent(namespace(old), unused -> new TreeMap<>())
            .merge(namespace(next), 1, Integer::sum);
      }
    }
    votes.forEach(
        (from, targets) -> {
          Map.Entry<String, Integer> best =
              Collections.max(targets.entrySet(), Map.Entry.comparingByValue());
          if (best.getValue() >= 2 && best.getValue() * 2L > sizes.getOrDefault(from, 0L)) {
            move(from, best.getKey());
          }
        });
  }

  private void move(String from, String to) {
    TermDictionary nodes = before.document().terms();
    Set<Node> taken = changes.stream().map(IriChange::to).collect(Collectors.toSet());
    for (int id = 0; id < nodes.size(); id++) {
      Node old = nodes.node(id);
      if (old.isURI() && namespace(old).equals(from) && !after.uses(old)) {
        Node next = NodeFactory.createURI(to + local(old));
        if (after.document().mentions(next) && !before.uses(next) && taken.add(next)) {
          pair(old, next, IriEvidence.NAMESPACE);
        }
      }
    }
  }

  private void matchStated() {
    Map<Node, Set<Node>> links = new HashMap<>();
    for (Node term : Stream.concat(gone.stream(), come.stream()).toList()) {
      Set<Node> opposite = gone.contains(term) ? come : gone;
      Stream<Node> same =
          after.triples().about(term).stream()
              .filter(triple -> SAME.matcher(local(triple.getPredicate())).matches())
              .map(Triple::getObject)
              .filter(opposite::contains);
      for (Node other : Stream.concat(same, after.replacements(term).stream()).toList()) {
        links.computeIfAbsent(term, unused -> new HashSet<>()).add(other);
        links.computeIfAbsent(other, unused -> new HashSet<>()).add(term);
      }
    }
    for (Node old : List.copyOf(gone)) {
      Set<Node> successors = links.getOrDefault(old, Set.of());
      for (Node next : successors) {
        if (successors.size() == 1 && come.contains(next) && Set.of(old).equals(links.get(next))) {
          pair(old, next, IriEvidence.STATED);
        }
      }
    }
  }

  private <K> void matchBy(Function<Node, Optional<K>> key, IriEvidence evidence) {
    Map<Optional<K>, List<Node>> later = come.stream().collect(Collectors.groupingBy(key));
    gone.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (shared, old) -> {
              List<Node> next = later.getOrDefault(shared, List.of());
              if (shared.isPresent() && old.size() == 1 && next.size() == 1) {
                pair(old.get(0), next.get(0), evidence);
              }
            });
  }

  private void pair(Node old, Node next, IriEvidence evidence) {
    gone.remove(old);
    come.remove(next);
    changes.add(new IriChange(old, next, evidence, version));
  }

  private static String namespace(Node term) {
    return start(NAMESPACE, term).orElse("");
  }

  private static String local(Node term) {
    return term.getURI().substring(namespace(term).length());
  }

  private static Optional<String> start(Pattern pattern, Node term) {
    Matcher matcher = pattern.matcher(term.getURI());
    return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
  }
}
