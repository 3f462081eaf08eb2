package org.ontoevolve.internal.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.sparql.core.Quad;
import org.ontoevolve.internal.axiom.BlankStructures;
import org.ontoevolve.internal.axiom.StatementFinder;
import org.ontoevolve.internal.axiom.TripleLookup;
import org.ontoevolve.internal.rdf.NTriples;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.rdf.Patch;

/**
 * Tells which individual without a name in a later document stands for which in an earlier one, so
 * that a new street is a change inside an address, and not another address. Nodes are matched from
 * the named terms downward, among the values of one property of one owner: first those that say the
 * same, then those that have most in common. Nodes that no owner leads to are matched last.
 */
final class BlankMatching {
  /** What more nodes than this have in common tells none of them apart. */
  private static final int MAX_SHARERS = 20;

  private static final int MAX_DEPTH = 50;

  /** The changed individuals of one document. */
  private static final class MatchedSide {
    final TripleLookup triples;
    final Set<Node> open = new TreeSet<>(NodeOrder.INSTANCE);
    final Map<Node, String> contents = new HashMap<>();
    final StatementKeys keys;
    int depth;

    MatchedSide(TripleLookup triples, List<Quad> changed) {
      this.triples = triples;
      this.keys = new StatementKeys(triples, new StatementFinder(triples), this::content);
      BlankStructures structures = new BlankStructures(triples);
      changed.stream()
          .flatMap(quad -> Stream.of(quad.getSubject(), quad.getObject()))
          .filter(Node::isBlank)
          .distinct()
          .filter(node -> !structures.isStructure(node))
          .forEach(open::add);
    }

    /** A digest of all that is said of a node and of those below it. */
    String content(Node node) {
      String known = contents.putIfAbsent(node, "");
      if (known != null || depth >= MAX_DEPTH) {
        return known == null ? "" : known;
      }
      depth++;
      String content = StatementKeys.digest(features(node).toString());
      depth--;
      contents.put(node, content);
      return content;
    }

    List<String> features(Node node) {
      return triples.about(node).stream()
          .map(triple -> keys.term(triple.getPredicate()) + keys.term(triple.getObject()))
          .sorted()
          .toList();
    }

    List<Node> openValues(Node owner, Node property) {
      return triples.objects(owner, property).stream().filter(open::contains).toList();
    }
  }

  private record Candidate(Node earlier, Node later, int shared) {}

  private final MatchedSide before;
  private final MatchedSide after;
  private final Set<Node> changed = new HashSet<>();
  private final Map<Node, Node> earlier = new HashMap<>();
  private final Map<Node, String> newNames = new HashMap<>();
  private final Map<String, Integer> copies = new HashMap<>();
  private final Deque<Node> owners = new ArrayDeque<>();

  BlankMatching(TripleLookup from, TripleLookup to, Patch patch) {
    List<Quad> quads = Stream.concat(patch.deleted().stream(), patch.added().stream()).toList();
    before = new MatchedSide(from, quads);
    after = new MatchedSide(to, quads);
    for (MatchedSide side : List.of(before, after)) {
      side.open.removeIf(
          node -> side.triples.about(node).isEmpty() && side.triples.pointingAt(node).isEmpty());
      changed.addAll(side.open);
    }
    after.open.stream()
        .flatMap(node -> to.pointingAt(node).stream())
        .map(Triple::getSubject)
        .filter(owner -> !after.open.contains(owner))
        .distinct()
        .forEach(owners::add);
    descend();
    match(roots(before), roots(after), false);
    descend();
    match(List.copyOf(before.open), List.copyOf(after.open), false);
    descend();
    after.open.forEach(node -> nameNew(node, 0));
  }

  /** The individuals of either document that a changed triple mentions. */
  Set<Node> changed() {
    return changed;
  }

  /** For each changed individual of the later document that was there before, its earlier node. */
  Map<Node, Node> earlierNodes() {
    return Collections.unmodifiableMap(earlier);
  }

  /** The text for an individual of the later document: that of its earlier node, if it has one. */
  String nameOfLater(Node node) {
    String name = newNames.get(node);
    return name != null ? name : NTriples.term(earlier.getOrDefault(node, node));
  }

  /** Two documents that add the same node to the same owner give it the same name. */
  private String nameNew(Node node, int depth) {
    if (after.open.contains(node) && newNames.putIfAbsent(node, "") == null) {
      List<String> places =
          after.triples.pointingAt(node).stream()
              .filter(triple -> depth < MAX_DEPTH)
              .map(triple -> nameNew(triple.getSubject(), depth + 1) + triple.getPredicate())
              .sorted()
              .toList();
      String name = StatementKeys.digest(places + after.content(node));
      newNames.put(node, "new" + name + "-" + copies.merge(name, 1, Integer::sum));
    }
    boolean structure = node.isBlank() && new BlankStructures(after.triples).isStructure(node);
    return structure ? after.keys.term(node) : nameOfLater(node);
  }

  private static List<Node> roots(MatchedSide side) {
    return side.open.stream()
        .filter(
            node ->
                side.triples.pointingAt(node).stream()
                    .noneMatch(triple -> side.open.contains(triple.getSubject())))
        .filter(
            node ->
                side.triples.pointingAt(node).stream()
                    .allMatch(triple -> triple.getSubject().isBlank()))
        .toList();
  }

  private void descend() {
    while (!owners.isEmpty()) {
      Node owner = owners.remove();
      Node former = earlier.getOrDefault(owner, owner);
      for (Node property :
          after.triples.about(owner).stream().map(Triple::getPredicate).distinct().toList()) {
        match(before.openValues(former, property), after.openValues(owner, property), true);
      }
    }
  }

  private void match(List<Node> olds, List<Node> news, boolean sameOwner) {
    Map<String, Deque<Node>> byContent = new HashMap<>();
    olds.forEach(
        old ->
            byContent.computeIfAbsent(before.content(old), unused -> new ArrayDeque<>()).add(old));
    for (Node node : news) {
      Deque<Node> same = byContent.get(after.content(node));
      if (same != null && !same.isEmpty() && (sameOwner || !hasNamedOwner(node))) {
        pair(same.remove(), node);
      }
    }
    List<Node> oldsLeft = olds.stream().filter(before.open::contains).toList();
    List<Node> newsLeft = news.stream().filter(after.open::contains).toList();
    if (sameOwner && olds.size() == 1 && news.size() == 1 && newsLeft.size() == 1) {
      pair(olds.get(0), news.get(0));
    } else {
      candidates(
              oldsLeft,
              newsLeft.stream().filter(node -> sameOwner || !hasNamedOwner(node)).toList())
          .forEach(candidate -> pair(candidate.earlier(), candidate.later()));
    }
  }

  /** Another person's address is another address, however alike the two are. */
  private boolean hasNamedOwner(Node node) {
    return after.triples.pointingAt(node).stream().anyMatch(triple -> triple.getSubject().isURI());
  }

  /** The pairs that share at least half of what the smaller one says, the most alike first. */
  private List<Candidate> candidates(List<Node> olds, List<Node> news) {
    Map<String, List<Node>> byFeature = new HashMap<>();
    for (Node old : olds) {
      before
          .features(old)
          .forEach(
              feature -> byFeature.computeIfAbsent(feature, unused -> new ArrayList<>()).add(old));
    }
    List<Candidate> candidates = new ArrayList<>();
    for (Node node : news) {
      List<String> features = after.features(node);
      Set<String> said = new HashSet<>(features);
      features.stream()
          .map(feature -> byFeature.getOrDefault(feature, List.of()))
          .filter(sharers -> sharers.size() <= MAX_SHARERS)
          .flatMap(List::stream)
          .distinct()
          .forEach(
              old -> {
                List<String> former = before.features(old);
                int shared = (int) former.stream().filter(said::contains).count();
                if (2 * shared >= Math.min(former.size(), features.size())) {
                  candidates.add(new Candidate(old, node, shared));
                }
              });
    }
    candidates.sort(Comparator.comparingInt(Candidate::shared).reversed());
    return candidates;
  }

  private void pair(Node old, Node node) {
    if (before.open.contains(old) && after.open.remove(node)) {
      before.open.remove(old);
      earlier.put(node, old);
      owners.add(node);
    }
  }
}
