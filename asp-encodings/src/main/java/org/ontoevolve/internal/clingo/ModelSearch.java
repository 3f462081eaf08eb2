package org.ontoevolve.internal.clingo;

import static org.ontoevolve.internal.clingo.ClingoErrors.check;
import static org.ontoevolve.internal.clingo.LibClingo.NULL;
import static org.ontoevolve.internal.clingo.LibClingo.SHOW_TYPE_SHOWN;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ontoevolve.internal.time.Deadline;
import org.ontoevolve.internal.time.DeadlineAlarm;

/**
 * One search, run on the calling thread, which pulls the models and keeps the last.
 *
 * <p>An interrupt reads solver state that clingo replaces between searches. So the alarm is armed
 * only while a solve handle is open, when that state stands still and the control cannot be freed.
 */
final class ModelSearch {
  private final long control;
  private final int @Nullable [] watched;
  private long @Nullable [] shown;
  private long[] cost = {};

  private ModelSearch(long control, int @Nullable [] watched) {
    this.watched = watched;
    this.control = control;
  }

  static SolveResult run(long control, int[] assumed, int @Nullable [] watched, Deadline deadline) {
    while (!deadline.expired()) {
      ModelSearch search = new ModelSearch(control, watched);
      int result = search.solve(assumed, deadline);
      // An interrupt that just missed the end of an earlier search is queued by clingo, and stops
      // the next one as it starts. That uses it up, so trying again succeeds.
      if (!interrupted(result) || deadline.expired()) {
        return search.answer(result);
      }
    }
    return SolveResult.withoutModel(SolveStatus.UNKNOWN);
  }

  private int solve(int[] assumed, Deadline deadline) {
    long[] handle = new long[1];
    check(
        LibClingo.clingo_control_solve(
            control, LibClingo.SOLVE_MODE_YIELD, assumed, assumed.length, NULL, NULL, handle));
    try {
      DeadlineAlarm alarm = deadline.onExpiry(() -> LibClingo.clingo_control_interrupt(control));
      try (alarm) {
        return pullModels(handle[0]);
      }
    } finally {
      check(LibClingo.clingo_solve_handle_close(handle[0]));
    }
  }

  private int pullModels(long handle) {
    for (long model = nextModel(handle); model != NULL; model = nextModel(handle)) {
      keep(model);
    }
    int[] result = new int[1];
    check(LibClingo.clingo_solve_handle_get(handle, result));
    return result[0];
  }

  private static long nextModel(long handle) {
    long[] model = new long[1];
    check(LibClingo.clingo_solve_handle_resume(handle));
    check(LibClingo.clingo_solve_handle_model(handle, model));
    return model[0];
  }

  /** Copies a model without decoding it, since a better one may follow. */
  private void keep(long model) {
    shown = watched == null ? symbols(model) : positions(model, watched);
    long[] size = new long[1];
    check(LibClingo.clingo_model_cost_size(model, size));
    cost = new long[(int) size[0]];
    check(LibClingo.clingo_model_cost(model, cost, cost.length));
  }

  private static long[] symbols(long model) {
    long[] size = new long[1];
    check(LibClingo.clingo_model_symbols_size(model, SHOW_TYPE_SHOWN, size));
    long[] symbols = new long[(int) size[0]];
    check(LibClingo.clingo_model_symbols(model, SHOW_TYPE_SHOWN, symbols, symbols.length));
    return symbols;
  }

  private static long[] positions(long model, int[] atoms) {
    IntList positions = new IntArrayList();
    byte[] holds = new byte[1];
    for (int i = 0; i < atoms.length; i++) {
      check(LibClingo.clingo_model_is_true(model, atoms[i], holds));
      if (holds[0] != 0) {
        positions.add(i);
      }
    }
    return ClingoSymbols.numbers(positions.toIntArray());
  }

  private SolveResult answer(int result) {
    boolean proven = (result & LibClingo.SOLVE_RESULT_EXHAUSTED) != 0 && !interrupted(result);
    if (shown == null) {
      return SolveResult.withoutModel(proven ? SolveStatus.UNSATISFIABLE : SolveStatus.UNKNOWN);
    }
    List<Long> sums = new ArrayList<>(cost.length);
    for (long sum : cost) {
      sums.add(sum);
    }
    SolveStatus outcome = proven || sums.isEmpty() ? SolveStatus.OPTIMAL : SolveStatus.SATISFIABLE;
    return new SolveResult(outcome, ClingoSymbols.decode(shown), sums);
  }

  private static boolean interrupted(int result) {
    return (result & LibClingo.SOLVE_RESULT_INTERRUPTED) != 0;
  }
}
