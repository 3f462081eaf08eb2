package org.ontoevolve.internal.inplace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ontoevolve.internal.format.SourceFile;
import org.ontoevolve.internal.rdf.Document;
import org.ontoevolve.internal.rdf.Patch;
import org.ontoevolve.internal.splice.FileChange;

/** Edits of one file that come from no knowledge base, and may be written to any place. */
public final class SingleFileEdits {
  private SingleFileEdits() {}

  /** A file with a patch of its document spliced into its text. */
  public static EditedFile spliced(SourceFile source, Document document, Patch patch) {
    byte[] bytes = source.bytes();
    if (patch.equals(Patch.EMPTY)) {
      return new EditedFile(bytes, bytes, List.of(), List.of());
    }
    FileChange change = new FileChange(document, patch);
    return new FileEditor(source.path().toString(), bytes, source.syntax(), change).edit();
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
