package org.ontoevolve.internal.mergetext;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ontoevolve.internal.splice.TextEdit;
import org.ontoevolve.internal.splice.TextSpan;

/** Compares and merges texts by their lines, as git does. */
final class LineMerge {
  /** The time of a comparison grows with the square of the differences. */
  private static final int MOST_DIFFERENCES = 2500;

  private LineMerge() {}

  /** The text with the edits of both sides, unless two different ones touch. */
  static Optional<String> clean(String base, String ours, String theirs) {
    List<TextEdit> edits = new ArrayList<>(edits(base, ours));
    edits.addAll(edits(base, theirs));
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    StringBuilder merged = new StringBuilder();
    int copied = -1;
    for (TextEdit edit : edits.stream().distinct().toList()) {
      if (edit.span().start() <= copied) {
        return Optional.empty();
      }
      merged.append(base, Math.max(0, copied), edit.span().start()).append(edit.replacement());
      copied = edit.span().end();
    }
    return Optional.of(merged.append(base, Math.max(0, copied), base.length()).toString());
  }

  /** The edits of whole lines that turn one text into another, in order. */
  static List<TextEdit> edits(String from, String to) {
    List<String> old = lines(from);
    List<String> now = lines(to);
    int[] starts = new int[old.size() + 1];
    for (int line = 0; line < old.size(); line++) {
      starts[line + 1] = starts[line] + old.get(line).length();
    }
    return compacted(changes(old, now), old, now).stream()
        .map(
            change ->
                new TextEdit(
                    new TextSpan(starts[change.startOriginal], starts[change.endOriginal]),
                    String.join("", now.subList(change.startRevised, change.endRevised))))
        .toList();
  }

  /** The differences in order. If they are too many, all is one difference. */
  static List<Change> changes(List<String> from, List<String> to) {
    try {
      List<Change> changes =
          new ArrayList<>(new MyersDiff<String>().computeDiff(from, to, new DifferenceLimit()));
      changes.sort(Comparator.comparingInt(change -> change.startOriginal));
      return changes;
    } catch (CancellationException tooMany) {
      return List.of(new Change(DeltaType.CHANGE, 0, from.size(), 0, to.size()));
    }
  }

  /**
   * Moves each run of lines that only come or only go as git does: up if it can join the change
   * before it, and else as far down as equal lines allow.
   */
  private static List<Change> compacted(List<Change> changes, List<String> old, List<String> now) {
    Deque<Change> done = new ArrayDeque<>();
    for (int at = 0; at < changes.size(); at++) {
      Change change = changes.get(at);
      while (!done.isEmpty()) {
        Change last = done.getLast();
        int gap = change.startOriginal - last.endOriginal;
        if (room(change, old, now, -1, gap) < gap) {
          break;
        }
        done.removeLast();
        change =
            new Change(
                DeltaType.CHANGE,
                last.startOriginal,
                change.endOriginal - gap,
                last.startRevised,
                change.endRevised - gap);
      }
      int next = at + 1 < changes.size() ? changes.get(at + 1).startOriginal : old.size();
      int down = room(change, old, now, 1, next - change.endOriginal);
      done.add(
          new Change(
              DeltaType.CHANGE,
              change.startOriginal + down,
              change.endOriginal + down,
              change.startRevised + down,
              change.endRevised + down));
    }
    return List.copyOf(done);
  }

  /** How many lines, up to a limit, a change can move in a direction and give the same text. */
  private static int room(
      Change change, List<String> old, List<String> now, int direction, int limit) {
    boolean comes = change.startOriginal == change.endOriginal;
    if (!comes && change.startRevised != change.endRevised) {
      return 0;
    }
    List<String> lines = comes ? now : old;
    int offset = direction < 0 ? -1 : 0;
    int start = (comes ? change.startRevised : change.startOriginal) + offset;
    int end = (comes ? change.endRevised : change.endOriginal) + offset;
    int moved = 0;
    while (moved < limit
        && lines.get(start + direction * moved).equals(lines.get(end + direction * moved))) {
      moved++;
    }
    return moved;
  }

  private static List<String> lines(String text) {
    List<String> lines = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end) {
      end = text.indexOf('\n', start) + 1;
      lines.add(text.substring(start, end));
    }
    return lines;
  }

  private static final class DifferenceLimit implements DiffAlgorithmListener {
    @Override
    public void diffStart() {}

    @Override
    public void diffStep(int differences, int most) {
      if (differences > MOST_DIFFERENCES) {
        throw new CancellationException();
      }
    }

    @Override
    public void diffEnd() {}
  }
}
