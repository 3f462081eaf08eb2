package org.ontoevolve.internal.inplace;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** The bytes of a file before and after a change. */
public final class EditedFile {
  private static final int CHUNK = 1 << 16;

  private final byte[] before;
  private final byte[] after;
  private final List<ByteEdit> edits;
  private final List<String> notes;

  EditedFile(byte[] before, byte[] after, List<ByteEdit> edits, List<String> notes) {
    this.before = before;
    this.after = after;
    this.edits = List.copyOf(edits);
    this.notes = List.copyOf(notes);
  }

  /** The new content. The array is not a copy. */
  public byte[] bytes() {
    return after;
  }

  /** Why more than the changed statements was rewritten, if it was. */
  public List<String> notes() {
    return notes;
  }

  public boolean isChanged() {
    return !Arrays.equals(before, after);
  }

  /** Writes in pieces, since one large write would pass through a native buffer as large. */
  void writeTo(OutputStream out) throws IOException {
    for (int at = 0; at < after.length; at += CHUNK) {
      out.write(after, at, Math.min(CHUNK, after.length - at));
    }
  }

  byte[] bytesBefore() {
    return before;
  }

  /** In ascending order. The bytes between them are the same on both sides. */
  List<ByteEdit> edits() {
    return edits;
  }

  EditedFile withNote(String note) {
    return new EditedFile(before, after, edits, List.of(note));
  }
}
