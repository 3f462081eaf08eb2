package org.ontoevolve.internal.splice.turtle;

import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;

/** Edits Turtle and TriG. */
public final class TurtleSplicer implements Splicer {
  @Override
  public Splice splice(String text, FileChange change) {
    return new TurtleRevision(text, change, true).splice();
  }

  @Override
  public Splice rewriteBlocks(String text, FileChange change) {
    return new TurtleRevision(text, change, false).splice();
  }
}
