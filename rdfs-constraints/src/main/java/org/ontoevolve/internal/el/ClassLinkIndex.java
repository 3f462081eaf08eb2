package org.ontoevolve.internal.el;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Links by their subject and by their target. It can remember how they were at a mark. */
final class ClassLinkIndex {
  private final Map<Node, List<ClassLink>> bySubject = new HashMap<>();
  private final Map<Node, List<ClassLink>> byTarget = new HashMap<>();
  private @Nullable Map<Node, List<ClassLink>> atMark;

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
    remember(link.subject());
    bySubject.computeIfAbsent(link.subject(), unused -> new ArrayList<>(2)).add(link);
    byTarget.computeIfAbsent(link.target(), unused -> new ArrayList<>(2)).add(link);
  }

  void remove(ClassLink link) {
    remember(link.subject());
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

  /** Runs an action, and returns the former links of the subjects that it changed. */
  Map<Node, List<ClassLink>> changesDuring(Runnable action) {
    Map<Node, List<ClassLink>> former = new HashMap<>();
    atMark = former;
    try {
      action.run();
    } finally {
      atMark = null;
    }
    return former;
  }

  private void remember(Node subject) {
    if (atMark != null) {
      atMark.computeIfAbsent(subject, unused -> List.copyOf(from(subject)));
    }
  }
}
