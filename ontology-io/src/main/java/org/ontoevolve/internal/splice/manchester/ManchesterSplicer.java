package org.ontoevolve.internal.splice.manchester;

import java.util.List;
import org.ontoevolve.internal.splice.CannotSplice;
import org.ontoevolve.internal.splice.FileChange;
import org.ontoevolve.internal.splice.Splice;
import org.ontoevolve.internal.splice.Splicer;
import org.ontoevolve.internal.splice.TextSpan;

/** Edits Manchester syntax: an axiom is a list item in the frame of a term, or of two terms. */
public final class ManchesterSplicer implements Splicer {
  /** The kind of a name can depend on any frame, so the excerpt is the whole text. */
  @Override
  public Splice splice(String text, FileChange change) {
    return new Splice(
        new FrameEditor(text, change).edits(), List.of(new TextSpan(0, text.length())));
  }

  @Override
  public Splice rewriteBlocks(String text, FileChange change) {
    throw new CannotSplice("its frames cannot be edited one by one");
  }
}
