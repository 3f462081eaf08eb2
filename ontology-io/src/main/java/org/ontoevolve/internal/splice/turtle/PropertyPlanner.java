package org.ontoevolve.internal.splice.turtle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.splice.turtle.ChangedGraph.Subject;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Entry;
import org.ontoevolve.internal.splice.turtle.TurtleTree.PropertyList;
import org.ontoevolve.internal.splice.turtle.TurtleTree.Value;

/**
 * Decides where each of a subject's values goes. One that stays keeps its place, a new one takes
 * the place of the most similar one that goes, and the rest are put in the file's order.
 */
final class PropertyPlanner {
  /** A value, with the number of the written one whose place it has, or -1. */
  record Item(Node node, int place) {}

  /** A predicate and its values, with the number of the written entry that it continues, or -1. */
  record Group(Node predicate, int place, List<Item> items) {}

  private static final int CANDIDATES = 64;

  private final ChangedGraph graph;
  private final TurtleLayout layout;

  PropertyPlanner(ChangedGraph graph, TurtleLayout layout) {
    this.graph = graph;
    this.layout = layout;
  }

  /** For each of the subject's written lists, what it is to hold. */
  List<List<Group>> plan(Subject subject, List<PropertyList> lists) {
    Map<Node, Set<Node>> wanted = graph.properties(subject);
    Map<Node, Set<Node>> missing = graph.properties(subject);
    for (PropertyList list : lists) {
      for (Entry entry : list.entries()) {
        Set<Node> objects = missing.computeIfAbsent(entry.predicate().node(), p -> new HashSet<>());
        entry.objects().forEach(object -> objects.remove(object.node()));
      }
    }
    List<List<Group>> plans = new ArrayList<>();
    for (PropertyList list : lists) {
      List<Group> groups = new ArrayList<>();
      for (Entry entry : list.entries()) {
        Node predicate = entry.predicate().node();
        List<Item> items =
            keep(
                entry.objects(),
                wanted.getOrDefault(predicate, Set.of()),
                missing.getOrDefault(predicate, Set.of()));
        groups.add(new Group(predicate, groups.size(), items));
      }
      groups.removeIf(group -> group.items().isEmpty());
      plans.add(groups);
    }
    if (plans.isEmpty()) {
      plans.add(new ArrayList<>());
    }
    missing.forEach((predicate, objects) -> add(home(plans, lists, predicate), predicate, objects));
    return plans;
  }

  /** The new members of a list, each with the place of the old member that it is or replaces. */
  List<Item> align(List<Value> old, List<Node> members) {
    Set<Node> oldNodes = old.stream().map(Value::node).collect(Collectors.toSet());
    Set<Node> newNodes = new HashSet<>(members);
    List<Item> items = new ArrayList<>();
    int place = 0;
    for (Node member : members) {
      int found = place;
      while (found < old.size()
          && oldNodes.contains(member)
          && !old.get(found).node().equals(member)) {
        found++;
      }
      if (!oldNodes.contains(member)) {
        int spare = old.size() - place - (members.size() - items.size());
        for (int next = place + 1; next <= place + Math.min(spare, CANDIDATES); next++) {
          if (newNodes.contains(old.get(next).node())) {
            break;
          }
          if (likeness(old.get(next).node(), member) > likeness(old.get(found).node(), member)) {
            found = next;
          }
        }
      }
      boolean fits =
          found < old.size()
              && (old.get(found).node().equals(member)
                  || !newNodes.contains(old.get(found).node()));
      items.add(new Item(member, fits ? found : -1));
      place = fits ? found + 1 : place;
    }
    return items;
  }

  private List<Item> keep(List<Value> written, Set<Node> wanted, Set<Node> missing) {
    List<Item> items = new ArrayList<>();
    List<Integer> free = new ArrayList<>();
    for (int place = 0; place < written.size(); place++) {
      if (wanted.contains(written.get(place).node())) {
        items.add(new Item(written.get(place).node(), place));
      } else {
        free.add(place);
      }
    }
    while (!free.isEmpty() && !missing.isEmpty()) {
      int place = free.get(0);
      Node node = mostLike(written.get(place).node(), missing);
      if (free.size() > missing.size()) {
        place =
            free.stream()
                .limit(CANDIDATES)
                .max(Comparator.comparingDouble(at -> likeness(written.get(at).node(), node)))
                .orElseThrow();
      }
      free.remove(Integer.valueOf(place));
      missing.remove(node);
      items.add(new Item(node, place));
    }
    items.sort(Comparator.comparingInt(Item::place));
    return items;
  }

  Node mostLike(Node old, Collection<Node> candidates) {
    return candidates.stream()
        .limit(CANDIDATES)
        .max(Comparator.comparingDouble(candidate -> likeness(old, candidate)))
        .orElseThrow();
  }

  private double likeness(Node old, Node candidate) {
    if (old.isBlank() && candidate.isBlank()) {
      Set<Node> before = graph.leaves(old, false);
      Set<Node> after = graph.leaves(candidate, true);
      long shared = before.stream().filter(after::contains).count();
      return 1 + shared / (1.0 + before.size() + after.size() - shared);
    }
    if (old.isLiteral() && candidate.isLiteral()) {
      return old.getLiteralLanguage().equals(candidate.getLiteralLanguage()) ? 2 : 1;
    }
    return old.isURI() && candidate.isURI() ? 1 : 0;
  }

  /** The list that has the predicate, or else the longest. */
  private static List<Group> home(
      List<List<Group>> plans, List<PropertyList> lists, Node predicate) {
    int best = 0;
    for (int index = 0; index < lists.size(); index++) {
      if (plans.get(index).stream().anyMatch(group -> group.predicate().equals(predicate))) {
        return plans.get(index);
      }
      best = lists.get(index).entries().size() > lists.get(best).entries().size() ? index : best;
    }
    return plans.get(best);
  }

  private void add(List<Group> groups, Node predicate, Set<Node> objects) {
    for (Node object : objects) {
      int end = groups.size();
      while (end > 0 && !groups.get(end - 1).predicate().equals(predicate)) {
        end--;
      }
      int start = end;
      while (start > 0 && groups.get(start - 1).predicate().equals(predicate)) {
        start--;
      }
      Item item = new Item(object, -1);
      Group group = new Group(predicate, -1, new ArrayList<>(List.of(item)));
      if (end == 0) {
        groups.add(position(groups, predicate), group);
      } else if (groups.get(end - 1).items().size() == 1
          && (end - start > 1 || layout.repeatsPredicates())) {
        List<Item> run = groups.subList(start, end).stream().map(g -> g.items().get(0)).toList();
        groups.add(start + position(run, item), group);
      } else {
        List<Item> items = groups.get(end - 1).items();
        items.add(position(items, item), item);
      }
    }
  }

  /** Before the values that sort after it, if they are sorted, and else last. */
  private static int position(List<Item> items, Item item) {
    int at = items.size();
    while (at > 0 && compare(items.get(at - 1), item) > 0) {
      at--;
    }
    for (int index = 1; at < items.size() && index < items.size(); index++) {
      if (compare(items.get(index - 1), items.get(index)) > 0) {
        return items.size();
      }
    }
    return at;
  }

  private static int compare(Item left, Item right) {
    return left.node().isBlank() || right.node().isBlank()
        ? Boolean.compare(left.node().isBlank(), right.node().isBlank())
        : NodeOrder.INSTANCE.compare(left.node(), right.node());
  }

  /** The place that agrees best with the order of predicates in other blocks. */
  private int position(List<Group> groups, Node predicate) {
    int best = 0;
    int bestScore = 0;
    int score = 0;
    for (int index = 0; index < groups.size(); index++) {
      Node other = groups.get(index).predicate();
      int usual = layout.precedes(other, predicate);
      int byName =
          other.equals(RDF.Nodes.type)
              ? 1
              : Integer.signum(NodeOrder.INSTANCE.compare(predicate, other));
      score += usual != 0 ? 100 * usual : predicate.equals(RDF.Nodes.type) ? -1 : byName;
      if (score >= bestScore) {
        best = index + 1;
        bestScore = score;
      }
    }
    return best;
  }
}
