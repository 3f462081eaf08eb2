package org.ontoevolve.internal.sandbox;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpGroup;
import org.apache.jena.sparql.algebra.op.OpOrder;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.engine.iterator.QueryIteratorWrapper;
import org.apache.jena.sparql.engine.main.OpExecutor;
import org.apache.jena.sparql.engine.main.OpExecutorFactory;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.kb.Kb;

/**
 * Limits the rows that ORDER BY, DISTINCT and GROUP BY hold, and the texts that functions make. A
 * join gone wrong would fill the memory well within the time limit.
 */
public final class MemoryLimits implements OpExecutorFactory {
  private static final int BYTES_PER_ROW = 1024;
  private static final int MAX_TEXT = 10_000_000;

  private final SparqlText text;
  private final long limit;
  private @Nullable String excess;

  MemoryLimits(SparqlText text, long limit) {
    this.text = text;
    this.limit = limit;
  }

  /** What the heap affords, and at least a row for each triple and fact. */
  public static long rowsFor(Kb kb) {
    return Math.max(affordableRows(), (long) kb.quads().size() + kb.table().size());
  }

  public static long affordableRows() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_ROW;
  }

  /** Fails if a limit has ever been passed. */
  void check() {
    if (excess != null) {
      throw text.fault(0, excess);
    }
  }

  void checkText(long length) {
    if (length > MAX_TEXT) {
      excess = "a function would make a text of more than " + MAX_TEXT + " characters";
    }
    check();
  }

  private static boolean holdsRows(OpGroup group) {
    return !group.getGroupVars().isEmpty()
        || group.getAggregators().stream()
            .map(aggregate -> aggregate.getAggregator().toPrefixString())
            .anyMatch(
                call -> call.matches("(?is)\\((group_concat|median|mode|\\w+ distinct)\\b.*"));
  }

  @Override
  public OpExecutor create(ExecutionContext context) {
    return new Executor(context);
  }

  private QueryIterator counted(QueryIterator rows) {
    return new QueryIteratorWrapper(rows) {
      private long count;

      @Override
      protected Binding moveToNextBinding() {
        if (++count > limit) {
          excess =
              "more than "
                  + limit
                  + " rows would have to be held; look for patterns that share no variable";
        }
        check();
        return super.moveToNextBinding();
      }
    };
  }

  private final class Executor extends OpExecutor {
    private final Set<Op> feeders = Collections.newSetFromMap(new IdentityHashMap<>());

    Executor(ExecutionContext context) {
      super(context);
    }

    @Override
    protected QueryIterator exec(Op op, QueryIterator input) {
      if (op instanceof OpOrder order) {
        feeders.add(order.getSubOp());
      } else if (op instanceof OpGroup group && holdsRows(group)) {
        feeders.add(group.getSubOp());
      }
      QueryIterator rows = super.exec(op, input);
      return op instanceof OpDistinct || feeders.contains(op) ? counted(rows) : rows;
    }
  }
}
