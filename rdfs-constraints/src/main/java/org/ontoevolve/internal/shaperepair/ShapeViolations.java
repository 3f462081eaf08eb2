package org.ontoevolve.internal.shaperepair;

import java.util.AbstractSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.shapes.ShapeResult;
import org.ontoevolve.internal.statement.StatementViolation;

/** The identities of some of a graph's results. They are listed only once somebody looks. */
final class ShapeViolations extends AbstractSet<StatementViolation> {
  private final List<ShapeResult> results;
  private final Predicate<ShapeResult> counts;
  private @Nullable Map<StatementViolation, ShapeResult> listed;

  ShapeViolations(List<ShapeResult> results, Predicate<ShapeResult> counts) {
    this.results = results;
    this.counts = counts;
  }

  @Override
  public Iterator<StatementViolation> iterator() {
    return listed().keySet().iterator();
  }

  @Override
  public int size() {
    return listed().size();
  }

  @Override
  public boolean contains(Object violation) {
    return listed().containsKey(violation);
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
