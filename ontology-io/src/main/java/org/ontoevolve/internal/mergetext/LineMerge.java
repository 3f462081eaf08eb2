package org.ontoevolve.internal.mergetext;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.DiffAlgorithmListener;
import com.github.difflib.algorithm.myers.MyersDiff;
import com.github.difflib.patch.DeltaType;
import java.util.ArrayList;
import java.util.Comparator;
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
    return changes(old, now).stream()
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
