package org.ontoevolve.internal.shaperepair;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.rdf.NodeOrder;
import org.ontoevolve.internal.shapes.ResultTree;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.shapes.ShapeValidator;
import org.ontoevolve.internal.statement.StatementViolation;

/** The identities of some of a graph's results. They are listed only once somebody looks. */
final class ShapeViolations extends AbstractSet<StatementViolation> {
  private static final Comparator<@Nullable Node> VALUES =
      Comparator.nullsFirst(NodeOrder.INSTANCE);

  private final ResultTree results;
  private final AtomicReference<@Nullable ShapeViolations> lastCounted;
  private volatile int size = -1;
  private final Predicate<ShapeResult> counts;
  private @Nullable Map<StatementViolation, ShapeResult> listed;

  /** The sets with the same test may share {@code lastCounted}, to count only how they differ. */
  ShapeViolations(
      ResultTree results,
      Predicate<ShapeResult> counts,
      AtomicReference<@Nullable ShapeViolations> lastCounted) {
    this.lastCounted = lastCounted;
    this.results = results;
    this.counts = counts;
  }

  @Override
  public Iterator<StatementViolation> iterator() {
    return listed().keySet().iterator();
  }

  @Override
  public int size() {
    if (size < 0) {
      ShapeViolations other = lastCounted.get();
      size = other == null ? listed().size() : other.size + growthSince(other);
      lastCounted.set(this);
    }
    return size;
  }

  private int growthSince(ShapeViolations other) {
    ShapeValidator.ResultChanges changes = results.since(other.results);
    return other.countLacking(changes.begun()) - countLacking(changes.ended());
  }

  private int countLacking(List<ShapeResult> some) {
    return (int)
        some.stream()
            .filter(counts)
            .map(ShapeResult::violation)
            .distinct()
            .filter(it -> !contains(it))
            .count();
  }

  /** The results are sorted by focus node, shape and value, so this lists none of the others. */
  @Override
  public boolean contains(Object other) {
    if (!(other instanceof StatementViolation violation) || violation.terms().size() < 3) {
      return false;
    }
    int low = 0;
    for (int high = results.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (compare(results.get(middle), violation) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    for (int at = low; at < results.size() && compare(results.get(at), violation) == 0; at++) {
      if (counts.test(results.get(at)) && results.get(at).violation().equals(violation)) {
        return true;
      }
    }
    return false;
  }

  private static int compare(ShapeResult result, StatementViolation violation) {
    List<Node> terms = violation.terms();
    int order = NodeOrder.INSTANCE.compare(result.focus(), terms.get(0));
    order = order != 0 ? order : NodeOrder.INSTANCE.compare(result.shape(), terms.get(1));
    return order != 0
        ? order
        : VALUES.compare(result.value(), terms.size() > 3 ? terms.get(3) : null);
  }

  private synchronized Map<StatementViolation, ShapeResult> listed() {
    if (listed == null) {
      Map<StatementViolation, ShapeResult> all = new LinkedHashMap<>();
      results.stream().filter(counts).forEach(it -> all.putIfAbsent(it.violation(), it));
      listed = Collections.unmodifiableMap(all);
    }
    return listed;
  }
}
