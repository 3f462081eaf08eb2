package org.ontoevolve.internal.clingo;

import com.sun.jna.Callback;
import com.sun.jna.CallbackReference;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;

/**
 * Records the ground rules and minimize statements that gringo passes to the solver. Atoms and
 * literals are numbered as in {@link ClingoBackend}. The minimize statements come when a search
 * starts.
 */
final class GroundObserver {
  /** More than the fields of {@code clingo_ground_program_observer_t} in any version. */
  private static final int FIELDS = 32;

  private static final int RULE_FIELD = 3;
  private static final int WEIGHT_RULE_FIELD = 4;
  private static final int MINIMIZE_FIELD = 5;

  /** {@code head :- body.}, or with the head in braces if it is a choice. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and only read.
  record Rule(boolean choice, int[] head, int[] body) {
    boolean isFact() {
      return !choice && head.length == 1 && body.length == 0;
    }
  }

  /** One element of a minimize statement. */
  record Cost(int priority, int literal, int weight) {}

  interface RuleCallback extends Callback {
    byte invoke(byte choice, long head, long headSize, long body, long bodySize, long data);
  }

  interface WeightRuleCallback extends Callback {
    byte invoke(byte choice, long head, long headSize, int bound, long body, long size, long data);
  }

  interface MinimizeCallback extends Callback {
    byte invoke(int priority, long weightedLiterals, long size, long data);
  }

  private final List<Rule> rules = new ArrayList<>();
  private final List<Cost> costs = new ArrayList<>();
  private boolean sawAggregate;

  // JNA frees the native stub of a callback that is collected, so these live as long as this does.
  private final RuleCallback onRule =
      (choice, head, headSize, body, bodySize, data) -> {
        rules.add(new Rule(choice != 0, read(head, headSize), read(body, bodySize)));
        return LibClingo.TRUE;
      };
  private final WeightRuleCallback onWeightRule =
      (choice, head, headSize, bound, body, size, data) -> {
        sawAggregate = true;
        return LibClingo.TRUE;
      };
  private final MinimizeCallback onMinimize =
      (priority, weightedLiterals, size, data) -> {
        int[] pairs = read(weightedLiterals, 2 * size);
        for (int i = 0; i < pairs.length; i += 2) {
          costs.add(new Cost(priority, pairs[i], pairs[i + 1]));
        }
        return LibClingo.TRUE;
      };

  /** This as a {@code clingo_ground_program_observer_t}. */
  long[] struct() {
    long[] struct = new long[FIELDS];
    struct[RULE_FIELD] = address(onRule);
    struct[WEIGHT_RULE_FIELD] = address(onWeightRule);
    struct[MINIMIZE_FIELD] = address(onMinimize);
    return struct;
  }

  List<Rule> rules() {
    return rules;
  }

  List<Cost> costs() {
    return costs;
  }

  /** Whether there was a weight rule, which {@link #rules()} leaves out. */
  boolean sawAggregate() {
    return sawAggregate;
  }

  private static long address(Callback callback) {
    return Pointer.nativeValue(CallbackReference.getFunctionPointer(callback));
  }

  private static int[] read(long address, long size) {
    return size == 0 ? new int[0] : new Pointer(address).getIntArray(0, (int) size);
  }
}
