package org.ontoevolve.internal.inplace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The hunks of a unified diff. The edits tell which lines to compare, so a small edit of a large
 * file is cheap. Lines are bytes that end in LF, as they are to git.
 */
final class DiffHunks {
  private static final int CONTEXT = 3;

  /** Comparing so many lines line by line may take seconds; more are shown as replaced. */
  private static final int MOST_COMPARED = 20_000;

  /** Some old lines that became some new ones, by their numbers from 0. */
  private record LineChange(int oldStart, int oldEnd, int newStart, int newEnd) {}

  /** Bytes with the offset of each line, and of their end. */
  private static final class ByteLines {
    private final byte[] bytes;
    private final int[] starts;

    ByteLines(byte[] bytes) {
      this.bytes = bytes;
      starts = lineStarts(bytes);
    }

    int size() {
      return starts.length - 1;
    }

    /** The line that an offset is in. One past the end counts as in the last line. */
    int lineAt(int offset) {
      int found = Arrays.binarySearch(starts, offset);
      return Math.max(0, Math.min(size() - 1, found < 0 ? ~found - 1 : found));
    }

    String line(int number) {
      return new String(bytes, starts[number], starts[number + 1] - starts[number], ISO_8859_1);
    }

    List<String> lines(int start, int end) {
      return IntStream.range(start, end).mapToObj(this::line).toList();
    }
  }

  private final ByteLines before;
  private final ByteLines after;
  private final List<LineChange> changes = new ArrayList<>();
  private final StringBuilder out = new StringBuilder();

  DiffHunks(EditedFile file) {
    before = new ByteLines(file.bytesBefore());
    after = new ByteLines(file.bytes());
    regions(file.edits()).forEach(this::compare);
    for (int first = 0, next = 1; first < changes.size(); next++) {
      if (next == changes.size()
          || changes.get(next).oldStart() - changes.get(next - 1).oldEnd() > 2 * CONTEXT) {
        hunk(changes.subList(first, next));
        first = next;
      }
    }
  }

  /** The offset of each line, and of the end. */
  static int[] lineStarts(byte[] bytes) {
    return IntStream.rangeClosed(0, bytes.length)
        .filter(at -> at == 0 || at == bytes.length || bytes[at - 1] == '\n')
        .toArray();
  }

  byte[] bytes() {
    return out.toString().getBytes(ISO_8859_1);
  }

  /** Each region starts a line early, since an edit at the end may change the last line's break. */
  private List<LineChange> regions(List<ByteEdit> edits) {
    List<LineChange> regions = new ArrayList<>();
    for (ByteEdit edit : edits) {
      int oldStart = Math.max(0, before.lineAt(edit.oldStart()) - 1);
      int oldEnd = Math.min(before.size(), before.lineAt(edit.oldEnd()) + 1);
      int newEnd = oldEnd == before.size() ? after.size() : after.lineAt(edit.newEnd()) + 1;
      LineChange last = regions.isEmpty() ? null : regions.get(regions.size() - 1);
      if (last != null && oldStart <= last.oldEnd()) {
        regions.set(
            regions.size() - 1, new LineChange(last.oldStart(), oldEnd, last.newStart(), newEnd));
      } else {
        int shift = last == null ? 0 : last.newEnd() - last.oldEnd();
        regions.add(new LineChange(oldStart, oldEnd, oldStart + shift, newEnd));
      }
    }
    return regions;
  }

  private void compare(LineChange region) {
    int oldStart = region.oldStart();
    int newStart = region.newStart();
    int oldEnd = region.oldEnd();
    int newEnd = region.newEnd();
    while (oldStart < oldEnd
        && newStart < newEnd
        && before.line(oldStart).equals(after.line(newStart))) {
      oldStart++;
      newStart++;
    }
    while (oldStart < oldEnd
        && newStart < newEnd
        && before.line(oldEnd - 1).equals(after.line(newEnd - 1))) {
      oldEnd--;
      newEnd--;
    }
    if (oldEnd - oldStart + newEnd - newStart > MOST_COMPARED) {
      changes.add(new LineChange(oldStart, oldEnd, newStart, newEnd));
      return;
    }
    for (Change change :
        new MyersDiffWithLinearSpace<String>()
            .computeDiff(before.lines(oldStart, oldEnd), after.lines(newStart, newEnd), null)) {
      add(
          new LineChange(
              oldStart + change.startOriginal,
              oldStart + change.endOriginal,
              newStart + change.startRevised,
              newStart + change.endRevised));
    }
  }

  /** Changes that touch are joined, so that all their old lines come before their new ones. */
  private void add(LineChange change) {
    int last = changes.size() - 1;
    if (last >= 0 && changes.get(last).oldEnd() == change.oldStart()) {
      LineChange earlier = changes.get(last);
      changes.set(
          last,
          new LineChange(earlier.oldStart(), change.oldEnd(), earlier.newStart(), change.newEnd()));
    } else {
      changes.add(change);
    }
  }

  private void hunk(List<LineChange> near) {
    LineChange first = near.get(0);
    LineChange last = near.get(near.size() - 1);
    int lead = Math.min(CONTEXT, first.oldStart());
    int trail = Math.min(CONTEXT, before.size() - last.oldEnd());
    out.append("@@ -").append(range(first.oldStart() - lead, last.oldEnd() + trail));
    out.append(" +").append(range(first.newStart() - lead, last.newEnd() + trail)).append(" @@\n");
    int shown = first.oldStart() - lead;
    for (LineChange change : near) {
      print(' ', before.lines(shown, change.oldStart()));
      print('-', before.lines(change.oldStart(), change.oldEnd()));
      print('+', after.lines(change.newStart(), change.newEnd()));
      shown = change.oldEnd();
    }
    print(' ', before.lines(shown, shown + trail));
  }

  private static String range(int start, int end) {
    return (start == end ? start : start + 1) + "," + (end - start);
  }

  private void print(char sign, List<String> lines) {
    for (String line : lines) {
      out.append(sign)
          .append(line)
          .append(line.endsWith("\n") ? "" : "\n\\ No newline at end of file\n");
    }
  }
}
