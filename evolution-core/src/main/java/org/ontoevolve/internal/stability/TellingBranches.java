package org.ontoevolve.internal.stability;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.apache.jena.graph.Node;
import org.ontoevolve.internal.stability.SchemaDynamics.SchemaBranch;

/** Chooses the branches that best show where a hierarchy is stable, and where it churns. */
public final class TellingBranches {
  /** A branch has at least so many terms. */
  public static final int MIN_SIZE = 3;

  /** Of a stable branch's terms at least this share is stable, and none churns. */
  public static final int STABLE_PERCENT = 90;

  /** Of a churning branch's terms at least this share churns, and two at least. */
  public static final int CHURNING_PERCENT = 25;

  private static final int MOST = 10;

  private final Map<Node, List<Node>> children = new HashMap<>();
  private final List<SchemaBranch> branches = new ArrayList<>();

  TellingBranches(SchemaVersion version, Map<Node, TermCourse> courses) {
    Map<Node, TermStability> members = new LinkedHashMap<>();
    courses.forEach(
        (term, course) -> {
          if (version.uses(term) && !version.isProperty(term)) {
            members.put(term, course.stability());
          }
        });
    for (Node term : members.keySet()) {
      version
          .parentsAndGenera(term)
          .forEach(parent -> children.computeIfAbsent(parent, key -> new ArrayList<>()).add(term));
    }
    for (Node root : members.keySet()) {
      List<TermStability> all = below(root).stream().map(members::get).toList();
      if (all.size() >= MIN_SIZE) {
        branches.add(
            new SchemaBranch(
                root,
                all.size(),
                Collections.frequency(all, TermStability.STABLE),
                Collections.frequency(all, TermStability.CHURNING)));
      }
    }
  }

  List<SchemaBranch> stable() {
    return best(
        it -> it.churning() == 0 && it.stable() * 100L >= it.size() * (long) STABLE_PERCENT,
        SchemaBranch::size);
  }

  /** The count times the share: an ancestor wins only if it adds churn, and not just size. */
  List<SchemaBranch> churning() {
    return best(
        it -> it.churning() >= 2 && it.churning() * 100L >= it.size() * (long) CHURNING_PERCENT,
        it -> (double) it.churning() * it.churning() / it.size());
  }

  /** Leaves out what lies above or below a better branch, or mostly inside better ones. */
  private List<SchemaBranch> best(
      Predicate<SchemaBranch> fits, ToDoubleFunction<SchemaBranch> score) {
    List<SchemaBranch> chosen = new ArrayList<>();
    Set<Node> covered = new HashSet<>();
    for (SchemaBranch branch :
        branches.stream()
            .filter(fits)
            .sorted(Comparator.comparingDouble(score).reversed())
            .toList()) {
      if (chosen.size() < MOST && !covered.contains(branch.root())) {
        Set<Node> terms = below(branch.root());
        if (chosen.stream().noneMatch(better -> terms.contains(better.root()))
            && terms.stream().filter(covered::contains).count() * 2 <= terms.size()) {
          chosen.add(branch);
          covered.addAll(terms);
        }
      }
    }
    return chosen;
  }

  private Set<Node> below(Node root) {
    Set<Node> seen = new HashSet<>(Set.of(root));
    for (Deque<Node> pending = new ArrayDeque<>(seen); !pending.isEmpty(); ) {
      for (Node child : children.getOrDefault(pending.remove(), List.of())) {
        if (seen.add(child)) {
          pending.add(child);
        }
      }
    }
    return seen;
  }
}
