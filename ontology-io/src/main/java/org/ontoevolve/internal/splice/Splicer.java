package org.ontoevolve.internal.splice;

/**
 * Edits the text of a file in one syntax as its owner would. It finds the blocks that a change
 * touches by a quick scan and parses only those, so that a reader need not keep positions.
 */
public interface Splicer {
  /**
   * The edits that change the lines of the changed statements, and no others.
   *
   * @param text the whole file, known to be well formed, with LF for each line ending
   * @throws CannotSplice if the file is laid out in a way that forbids it
   */
  Splice splice(String text, FileChange change);

  /**
   * The edits that write each touched block anew, for when {@link #splice} fails or does not read
   * back as intended.
   *
   * @throws CannotSplice if only the whole file can be written anew
   */
  Splice rewriteBlocks(String text, FileChange change);
}
