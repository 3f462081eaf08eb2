package org.ontoevolve.internal.shapes;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of results in {@link ShapeResult#ORDER}. It is a randomized search tree, so a
 * changed list shares all but a few nodes with the old one, and their difference is found without
 * looking at what they share.
 */
public final class ResultTree extends AbstractList<ShapeResult> {
  private static final class Branch {
    final @Nullable Branch left;
    final ShapeResult result;
    final @Nullable Branch right;
    final int size;

    Branch(@Nullable Branch left, ShapeResult result, @Nullable Branch right) {
      this.left = left;
      this.result = result;
      this.right = right;
      this.size = sizeOf(left) + 1 + sizeOf(right);
    }
  }

  private final @Nullable Branch root;

  private ResultTree(@Nullable Branch root) {
    this.root = root;
  }

  static ResultTree of(List<ShapeResult> sorted) {
    return new ResultTree(balanced(sorted, 0, sorted.size()));
  }

  @Override
  public int size() {
    return sizeOf(root);
  }

  @Override
  public ShapeResult get(int index) {
    int rest = index;
    for (Branch branch = root; branch != null; ) {
      int left = sizeOf(branch.left);
      if (rest == left) {
        return branch.result;
      }
      branch = rest < left ? branch.left : branch.right;
      rest -= rest < left ? 0 : left + 1;
    }
    throw new IndexOutOfBoundsException(index);
  }

  /** The run of results for which a comparison with something sought gives 0. */
  List<ShapeResult> run(ToIntFunction<ShapeResult> comparison) {
    return subList(countBelow(comparison, 0), countBelow(comparison, 1));
  }

  /** This list with other sorted results in the place of a {@link #run}. */
  ResultTree replace(ToIntFunction<ShapeResult> comparison, List<ShapeResult> sorted) {
    int from = countBelow(comparison, 0);
    int to = countBelow(comparison, 1);
    if (subList(from, to).equals(sorted)) {
      return this;
    }
    Branch middle = balanced(sorted, 0, sorted.size());
    return new ResultTree(join(join(head(root, from), middle), tail(root, to)));
  }

  /** The results that only an older list has, and those that only this one has. */
  @SuppressWarnings("ReferenceEquality") // A shared branch is the very same one.
  public ShapeValidator.ResultChanges since(ResultTree older) {
    List<ShapeResult> ended = new ArrayList<>();
    List<ShapeResult> begun = new ArrayList<>();
    Deque<Branch> old = new ArrayDeque<>();
    Deque<Branch> now = new ArrayDeque<>();
    push(old, older.root);
    push(now, root);
    while (!old.isEmpty() || !now.isEmpty()) {
      Branch was = old.peek();
      Branch is = now.peek();
      if (was == is) {
        old.pop();
        now.pop();
      } else if (sizeOf(was) > 1 || sizeOf(is) > 1) {
        open(sizeOf(was) > sizeOf(is) ? old : now);
      } else {
        int order =
            was == null ? 1 : is == null ? -1 : ShapeResult.ORDER.compare(was.result, is.result);
        if (order == 0) {
          old.pop();
          now.pop();
        } else {
          (order < 0 ? ended : begun).add((order < 0 ? old : now).pop().result);
        }
      }
    }
    return new ShapeValidator.ResultChanges(List.copyOf(ended), List.copyOf(begun));
  }

  private static void open(Deque<Branch> stack) {
    Branch branch = stack.pop();
    push(stack, branch.right);
    push(stack, new Branch(null, branch.result, null));
    push(stack, branch.left);
  }

  private static void push(Deque<Branch> stack, @Nullable Branch branch) {
    if (branch != null) {
      stack.push(branch);
    }
  }

  private int countBelow(ToIntFunction<ShapeResult> comparison, int limit) {
    int count = 0;
    for (Branch branch = root; branch != null; ) {
      boolean below = comparison.applyAsInt(branch.result) < limit;
      count += below ? sizeOf(branch.left) + 1 : 0;
      branch = below ? branch.right : branch.left;
    }
    return count;
  }

  private static int sizeOf(@Nullable Branch branch) {
    return branch == null ? 0 : branch.size;
  }

  private static @Nullable Branch balanced(List<ShapeResult> sorted, int from, int to) {
    int middle = (from + to) >>> 1;
    return from == to
        ? null
        : new Branch(
            balanced(sorted, from, middle), sorted.get(middle), balanced(sorted, middle + 1, to));
  }

  private static @Nullable Branch head(@Nullable Branch branch, int count) {
    if (branch == null || count == branch.size) {
      return branch;
    }
    int left = sizeOf(branch.left);
    return count <= left
        ? head(branch.left, count)
        : new Branch(branch.left, branch.result, head(branch.right, count - left - 1));
  }

  private static @Nullable Branch tail(@Nullable Branch branch, int skipped) {
    if (branch == null || skipped == 0) {
      return branch;
    }
    int left = sizeOf(branch.left);
    return skipped > left
        ? tail(branch.right, skipped - left - 1)
        : new Branch(tail(branch.left, skipped), branch.result, branch.right);
  }

  /** Chance decides only the form of the tree, and keeps it shallow. */
  private static @Nullable Branch join(@Nullable Branch first, @Nullable Branch second) {
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return ThreadLocalRandom.current().nextInt(first.size + second.size) < first.size
        ? new Branch(first.left, first.result, join(first.right, second))
        : new Branch(join(first, second.left), second.result, second.right);
  }
}
