package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;

/** Links by their subject and by their target. It tells a listener before a subject's change. */
final class ClassLinkIndex {
  private final Map<Node, List<ClassLink>> bySubject = new HashMap<>();
  private final Map<Node, List<ClassLink>> byTarget = new HashMap<>();
  private Consumer<Node> listener = subject -> {};

  void beforeEachChange(Consumer<Node> action) {
    listener = action;
  }

  List<ClassLink> from(Node subject) {
    return bySubject.getOrDefault(subject, List.of());
  }

  List<ClassLink> to(Node target) {
    return byTarget.getOrDefault(target, List.of());
  }

  Set<Node> subjects() {
    return Set.copyOf(bySubject.keySet());
  }

  void add(ClassLink link) {
    listener.accept(link.subject());
    bySubject.computeIfAbsent(link.subject(), unused -> new ArrayList<>(2)).add(link);
    byTarget.computeIfAbsent(link.target(), unused -> new ArrayList<>(2)).add(link);
  }

  void remove(ClassLink link) {
    listener.accept(link.subject());
    remove(bySubject, link.subject(), link);
    remove(byTarget, link.target(), link);
  }

  private static void remove(Map<Node, List<ClassLink>> index, Node key, ClassLink link) {
    List<ClassLink> links = index.get(key);
    if (links != null && links.remove(link) && links.isEmpty()) {
      index.remove(key);
    }
  }

  /** Gives a subject exactly these links. */
  void replace(Node subject, Set<ClassLink> links) {
    List<ClassLink> former = List.copyOf(from(subject));
    former.stream().filter(link -> !links.contains(link)).forEach(this::remove);
    links.stream().filter(link -> !former.contains(link)).forEach(this::add);
  }

  /** Notes a subject's links among some former ones, unless they have an earlier state of it. */
  void save(Node subject, Map<Node, List<ClassLink>> former) {
    former.computeIfAbsent(subject, unused -> List.copyOf(from(subject)));
  }

  /** Drops the former links that are as they are now, and returns the subjects of the others. */
  Set<Node> differing(Map<Node, List<ClassLink>> former) {
    former
        .entrySet()
        .removeIf(it -> Set.copyOf(it.getValue()).equals(Set.copyOf(from(it.getKey()))));
    return former.keySet();
  }
}
