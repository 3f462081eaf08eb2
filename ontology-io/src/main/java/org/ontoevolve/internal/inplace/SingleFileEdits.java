package org.ontoevolve.internal.inplace;

import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.rdf.Syntax;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.TextEdit;

/** Edits of one file that come from no knowledge base, and may be written to any place. */
public final class SingleFileEdits {
  private SingleFileEdits() {}

  /**
   * A file after a patch that puts some IRIs in the place of others. The names alone are exchanged
   * if that reads back as intended and repeats no statement; else the patch is spliced in.
   */
  public static EditedFile renamed(
      SourceFile source, Document document, Patch patch, Map<String, String> iris) {
    String name = source.path().toString();
    Syntax syntax = source.syntax();
    byte[] bytes = source.bytes();
    FileChange change = new FileChange(document, patch);
    boolean repeats = patch.added().size() < patch.deleted().size();
    if (!repeats || Splicers.of(syntax).isEmpty()) {
      StoredText stored = new StoredText(name, bytes);
      List<TextEdit> edits =
          new IriRenaming(syntax, document.prefixes(), iris).edits(stored.text());
      EditedFile file = stored.apply(edits);
      if (!edits.isEmpty() && new ReadBack(name, syntax, change).fault(file.bytes()).isEmpty()) {
        return file;
      }
    }
    return new FileEditor(name, bytes, syntax, change).edit();
  }

  /** An edit that is quick to show if each line of the result comes from that line of the file. */
  public static EditedFile lineByLine(byte[] before, byte[] after) {
    List<ByteEdit> edits = new ArrayList<>();
    int from = 0;
    int to = 0;
    while (from < before.length || to < after.length) {
      ByteEdit line = new ByteEdit(from, lineEnd(before, from), to, lineEnd(after, to));
      if (!Arrays.equals(before, from, line.oldEnd(), after, to, line.newEnd())) {
        edits.add(line);
      }
      from = line.oldEnd();
      to = line.newEnd();
    }
    return new EditedFile(before, after, edits, List.of());
  }

  /** The edit between any two texts, found by comparing all their lines. */
  public static EditedFile between(byte[] before, byte[] after) {
    int[] from = DiffHunks.lineStarts(before);
    int[] to = DiffHunks.lineStarts(after);
    List<ByteEdit> edits =
        new MyersDiffWithLinearSpace<ByteBuffer>()
            .computeDiff(lines(before, from), lines(after, to), null).stream()
                .map(
                    it ->
                        new ByteEdit(
                            from[it.startOriginal],
                            from[it.endOriginal],
                            to[it.startRevised],
                            to[it.endRevised]))
                .toList();
    return new EditedFile(before, after, edits, List.of());
  }

  private static List<ByteBuffer> lines(byte[] bytes, int[] starts) {
    return IntStream.range(1, starts.length)
        .mapToObj(line -> ByteBuffer.wrap(bytes, starts[line - 1], starts[line] - starts[line - 1]))
        .toList();
  }

  private static int lineEnd(byte[] bytes, int start) {
    int at = start;
    while (at < bytes.length && bytes[at] != '\n') {
      at++;
    }
    return Math.min(at + 1, bytes.length);
  }

  /** The edit of one of several files, as a patch for {@code git apply}. */
  public static String diff(Path file, List<Path> all, EditedFile edit) {
    List<Path> real = all.stream().map(InPlaceEdit::realPath).toList();
    return GitDiff.of(GitDiff.pathOf(InPlaceEdit.realPath(file), real), edit);
  }
}
