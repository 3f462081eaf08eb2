package org.ontoevolve.internal.mergetext;

import java.util.List;

/** The bytes of a merged file, in our syntax, encoding and line endings. */
public final class MergedText {
  private final byte[] bytes;
  private final List<String> notes;

  private MergedText(byte[] bytes, List<String> notes) {
    this.bytes = bytes;
    this.notes = List.copyOf(notes);
  }

  /**
   * Writes a merge.
   *
   * @throws org.ontoevolve.error.InputException if our syntax cannot hold the result
   */
  public static MergedText of(TextMerge merge) {
    MergeWriter writer = new MergeWriter(merge);
    return new MergedText(writer.bytes(), writer.notes());
  }

  /** The file's content. The array is not a copy. */
  public byte[] bytes() {
    return bytes;
  }

  /** What a reader should know of the text, such as a comment that both sides changed. */
  public List<String> notes() {
    return notes;
  }
}
